namespace MoistAir.Inline;

/// <summary>A function of one number, as polynomials side by side.</summary>
internal sealed record Curve(Piece[] Pieces)
{
    public double Error => Pieces.Max(piece => piece.Error);

    /// <summary>Writes the curve into a function. Several pieces get a function each, with this name and a number.</summary>
    public Expression Write(Function f, Variable argument, string name)
    {
        if (Pieces is [var only])
        {
            return only.Value(only.Polynomial(f, argument));
        }

        bool isAllRoots = Pieces.All(piece => piece.Form == Form.Root);
        Expression value = PieceValue(0);
        for (int i = 1; i < Pieces.Length; i++)
        {
            Expression below = f.Let($"below{i}", value);
            Knot knot = Pieces[i].Interval.Low;
            value = knot.BelongsBelow
                ? Helpers.BySign.Of(knot.At - argument, PieceValue(i), below)
                : Helpers.BySign.Of(argument - knot.At, below, PieceValue(i));
        }

        return isAllRoots ? Helpers.Power16.Of(value) : value;

        Expression PieceValue(int index)
        {
            Piece piece = Pieces[index];
            string span = $"{Text.Short(piece.Interval.From)} to {Text.Short(piece.Interval.To)}";
            string summary = $"{(piece.Form == Form.Root ? "The 16th root of " : "")}{f.Name}, for {argument.Name} from {span}.";
            var part = new Function($"{name}_{index + 1}", summary, [argument.Name], body => piece.Polynomial(body, argument));
            return isAllRoots ? part.Of(argument) : piece.Value(part.Of(argument));
        }
    }
}
