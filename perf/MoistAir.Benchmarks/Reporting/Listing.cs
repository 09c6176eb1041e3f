using System.Text.RegularExpressions;

namespace MoistAir.Benchmarks;

/// <summary>The vector instructions of one turn of a loop, per vector of results.</summary>
internal readonly record struct Turn(double Divisions, double Roots, double Others)
{
    /// <summary>On an Intel Xeon a division of eight doubles takes 16 cycles and a root 22, while two others run each cycle.</summary>
    public double Cycles => Math.Max(16 * Divisions + 22 * Roots, Others / 2);

    public double Instructions => Divisions + Roots + Others;
}

/// <summary>Reads x86 assembly code in Intel's syntax, from the JIT or from gcc.</summary>
internal static partial class Listing
{
    /// <summary>
    /// The way from a method's store of a result back to it. A branch on the data takes the shorter side, which leaves out the work for
    /// rare inputs. Any other takes the longer, as all but the first and last turns of a staggered loop do. So does the branch that ends
    /// such a loop at its limits. A loop that only searches starts from its test.
    /// </summary>
    public static Turn CommonPath(string method, int vectors)
    {
        string[] lines = [.. method.Split('\n').Select(line => line.Split(';')[0].Trim().ToLowerInvariant())];
        bool stopsAtLimits = Is(":stagger[") && Is("outside]");
        int store = Array.FindLastIndex(lines, (Is(":search[") ? TestsData() : StoresResult()).IsMatch);
        Turn turn = Follow(store + 1, default, [], testsData: false) ?? throw new InvalidDataException($"No loop in {lines[0]}");
        return new(turn.Divisions / vectors, turn.Roots / vectors, turn.Others / vectors);

        bool Is(string part) => lines[0].Contains(part, StringComparison.Ordinal);

        Turn? Follow(int line, Turn sum, HashSet<int> seen, bool testsData)
        {
            for (; line != store; line++)
            {
                if (line == lines.Length || lines[line] == "ret" || !seen.Add(line))
                {
                    return null;
                }

                string[] words = lines[line].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
                if (words is [['j', ..] jump, .., string label])
                {
                    int[] next = [Array.IndexOf(lines, label + ":"), .. jump == "jmp" ? [] : (int[])[line + 1]];
                    Turn?[] ways = [.. next.Select(to => Follow(to, sum, [.. seen], testsData: false)).Where(way => way is not null)];
                    return ways.MinBy(way => (testsData ? 1 : -1) * way?.Instructions);
                }

                testsData |= !stopsAtLimits && TestsData().IsMatch(lines[line]);
                sum = lines[line].StartsWith("vdiv", StringComparison.Ordinal) ? sum with { Divisions = sum.Divisions + 1 }
                    : lines[line].StartsWith("vsqrt", StringComparison.Ordinal) ? sum with { Roots = sum.Roots + 1 }
                    : Computes().IsMatch(lines[line]) ? sum with { Others = sum.Others + 1 }
                    : sum;
            }

            return sum;
        }
    }

    [GeneratedRegex("^(vp?test|k(or)?test|vp?movmsk)")]
    private static partial Regex TestsData();

    [GeneratedRegex(@"^vmov[ua]p[sd]\s+[xyz]mmword ptr \S*\[(?!r[sb]p)")]
    private static partial Regex StoresResult();

    /// <summary>Vector instructions but plain moves, loads and the zeroing of a register, which need no arithmetic unit.</summary>
    [GeneratedRegex(@"^v(?!zero|p?broadcast|mov(?!.*\{k)|p?xor\w*\s+(\w+), \1, \1)")]
    private static partial Regex Computes();
}
