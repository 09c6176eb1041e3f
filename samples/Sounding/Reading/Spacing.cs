using System.Text.RegularExpressions;

namespace MoistAir.Samples.Sounding;

/// <summary>Cuts lines into columns that are apart by spaces, as a line of names lays them out.</summary>
internal sealed partial class Spacing
{
    private readonly Match[] _names;

    // Under names with single spaces between them, a value lines up only by chance.
    private readonly bool _isAligned;

    private Spacing(string header, Regex name) => (_names, _isAligned) = (name.Matches(header).ToArray(), header.Trim().Contains("  "));

    public string[] Names => [.. _names.Select(name => name.Value)];

    [GeneratedRegex(@"\S+")]
    private static partial Regex Word { get; }

    /// <summary>Words with single spaces between them, as in "Dew point".</summary>
    [GeneratedRegex(@"\S+( \S+)*")]
    private static partial Regex Phrase { get; }

    /// <summary>A word, with any unit in brackets after it.</summary>
    [GeneratedRegex(@"\S+( [(\[][^)\]]*[)\]])?")]
    private static partial Regex WordAndUnit { get; }

    public static Spacing OfWords(string header) => new(header, Word);

    /// <summary>Every way in which the line may be a header.</summary>
    public static Spacing[] Of(string header) => [new(header, Phrase), new(header, WordAndUnit)];

    /// <summary>A missing value is blank, so in a row with gaps each value belongs to the name that it lines up with.</summary>
    public Row Cut(int line, string text) => TryCut(line, text) ?? throw new Row(line, ' ', []).Error(
        _isAligned && Word.Matches(text).FirstOrDefault(word => !_names.Any(name => End(name) == End(word))) is Match stray
            ? $"'{stray.Value}' does not line up with a column's name; save the table with its spaces unchanged"
            : $"the header has {_names.Length} names, but this row has {Word.Count(text)} cells; write a missing value as NaN");

    public Row? TryCut(int line, string text)
    {
        Match[] words = Word.Matches(text).ToArray(), phrases = Phrase.Matches(text).ToArray();
        Match?[]? cells = words.Length == _names.Length ? words
            : phrases.Length == _names.Length ? phrases
            : _isAligned ? LineUp(words, End) ?? LineUp(words, word => word.Index)
            : null;
        return cells is null ? null : new(line, ' ', [.. cells.Select(cell => cell?.Value ?? "")]);
    }

    private static int End(Match word) => word.Index + word.Length;

    private Match?[]? LineUp(Match[] words, Func<Match, int> edge) => words.All(word => _names.Any(name => edge(name) == edge(word)))
        ? [.. _names.Select(name => Array.Find(words, word => edge(word) == edge(name)))]
        : null;
}
