using System.Xml.Linq;

namespace MoistAir.Kernels.Tests;

/// <summary>The library's XML documentation, which users see in tooltips and the bindings repeat.</summary>
internal static class XmlDocs
{
    private static readonly XDocument Document = XDocument.Load(Path.Combine(AppContext.BaseDirectory, "MoistAir.Kernels.xml"));

    public static XElement Of(string method) => Document.Descendants("member")
        .Single(member => member.Attribute("name")!.Value.Split('`', '(')[0] == $"M:MoistAir.Kernels.{method}");
}
