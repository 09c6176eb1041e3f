namespace MoistAir.Samples.Sounding;

/// <summary>What every format comes down to: a header whose names end in units, and rows of as many cells.</summary>
internal sealed record Table(Row Header, Row[] Rows)
{
    /// <summary>Refuses a file in which a table starts on more than one line. The lines are counted from 0.</summary>
    public static void RequireOne(int[] starts)
    {
        if (starts.Length > 1)
        {
            throw new InvalidDataException($"the file holds several soundings ({starts.Length}), the second from line {starts[1] + 1}; "
                + "put each in a file of its own");
        }
    }

    public Level[] Levels(Action<string> warn)
    {
        Column[] columns = [FindColumn(Quantity.Pressure), FindColumn(Quantity.Temperature), FindColumn(Humidity())];
        if (Rows is [])
        {
            throw Header.Error("no data rows follow this header");
        }

        if (Array.Find(Rows, row => row.Cells.Length != Header.Cells.Length) is Row ragged)
        {
            throw ragged.Error($"the header has {Header.Cells.Length} cells separated by '{Header.Separator}', but this row has "
                + $"{ragged.Cells.Length}; look for a missing or extra separator, a comma inside a number or an unclosed quote");
        }

        Column[] spares = columns[2].Quantity == Quantity.DewPoint ? Columns(Quantity.RelativeHumidity) : [];
        var notation = Notation.Of(Rows.SelectMany(row => columns.Concat(spares).Select(column => row.Cells[column.Index])));
        return DewPoints.Levels([.. Rows.Select(row => Read(row, columns, spares, notation))], warn);
    }

    /// <summary>The spares are the relative humidities beside a dew point. They need be valid only in a row that has none.</summary>
    private Reading Read(Row row, Column[] columns, Column[] spares, Notation notation)
    {
        double[] values = [.. columns.Select(column => column.Read(row, notation))];
        if (columns[2].Quantity == Quantity.RelativeHumidity)
        {
            return new(row, values[0], values[1], double.NaN, values[2]);
        }

        bool isNeeded = double.IsNaN(values[2]) && spares.Any(spare => !spare.IsBlank(row));
        return new(row, values[0], values[1], values[2], isNeeded
            ? FindColumn(Quantity.RelativeHumidity).Read(row, notation)
            : spares.FirstOrDefault()?.Peek(row, notation) ?? double.NaN);
    }

    /// <summary>The dew point, unless the relative humidity alone is there, or alone has a unit.</summary>
    private Quantity Humidity() =>
        new[] { Quantity.DewPoint, Quantity.RelativeHumidity }.MaxBy(quantity => Header.Cells.Max(cell =>
            quantity.UnitOf(cell) is not null ? 2 : quantity.IsNamed(cell) ? 1 : 0))!;

    private Column[] Columns(Quantity quantity) => [.. Header.Cells.Index()
        .Where(cell => quantity.UnitOf(cell.Item) is not null)
        .Select(cell => new Column(cell.Index, cell.Item, quantity, quantity.UnitOf(cell.Item)!))];

    private Column FindColumn(Quantity quantity)
    {
        string advice = $"name it like '{quantity.Name} ({quantity.Units[0].Symbol})', with one of the units "
            + string.Join(", ", quantity.Units.Select(unit => unit.Symbol));
        return Columns(quantity) switch
        {
            [var column] => column,
            [var one, var other, ..] => throw Header.Error($"'{one.Name}' and '{other.Name}' are both the {quantity.Name}; remove one"),
            _ when Array.Find(Header.Cells, quantity.IsNamedWithoutUnit) is string bare =>
                throw Header.Error($"'{bare}' has no unit; {advice}"),
            _ => throw Header.Error($"no {quantity.Name} column with a known unit among '{string.Join("', '", Header.Cells)}'; {advice}"
                + (quantity == Quantity.DewPoint ? ", or give 'relative humidity (%)'" : "")),
        };
    }

    private sealed record Column(int Index, string Name, Quantity Quantity, Unit Unit)
    {
        public bool IsBlank(Row row) => Cell(row).ToUpperInvariant() is "" or "NAN" or "NA" or "N/A" or "#N/A";

        /// <summary>The value without any check, or NaN if it is no number.</summary>
        public double Peek(Row row, Notation notation) => notation.TryParse(Cell(row), out double value) ? Unit.ToSI(value) : double.NaN;

        public double Read(Row row, Notation notation)
        {
            string cell = Cell(row);
            if (IsBlank(row))
            {
                return double.NaN;
            }

            if (!notation.TryParse(cell, out double value))
            {
                throw row.Error($"{Name} is '{cell}', which is not a number {notation.Explain(cell)}");
            }

            // −99.9 °C is within the range, but in a file it is far more often a fill value than a reading.
            double si = Unit.ToSI(value);
            return value is -999 ? double.NaN
                : value is -99.9 or -99.99 ? throw row.Error($"{Name} is {cell}, a common fill value; leave a missing value empty")
                : si >= Quantity.Min && si <= Quantity.Max ? si
                : throw row.Error($"{Name} is {cell}, outside {Unit.FromSI(Quantity.Min):G6} to {Unit.FromSI(Quantity.Max):G6} "
                    + $"{Unit.Symbol}; check the unit, and leave a missing value empty instead of a fill value");
        }

        private string Cell(Row row) => Unit.Symbol == "%" ? row.Cells[Index].TrimEnd('%', ' ') : row.Cells[Index];
    }
}
