namespace MoistAir.Kernels.Ranges;

/// <summary><see cref="RangeScan{T}"/> for a call on whole columns, which has a layer and may have fill values below its bottom.</summary>
internal static unsafe class LayerScan<T> where T : unmanaged, IFloatingPointIeee754<T>
{
    public static void Check(in Job job, int columns)
    {
        ReadOnlySpan<Quantity> quantities = [Quantity.Pressure, Quantity.Temperature, Quantity.SpecificHumidity, Quantity.Pressure];
        for (int s = 0; s < LayerSources.Count; s++)
        {
            ValidRanges.Description range = job.Ranges.Describe(quantities[s]);
            Source source = (*job.Layer)[s];
            if (RangeScan<T>.FirstOutside((T*)source.Values, source.Shape.Length, range) is >= 0 and var i)
            {
                throw RangeScan<T>.Refuse(range with { Name = $"layer.{(LayerInput)s}" }, i, ((T*)source.Values)[i], parameter: "layer");
            }
        }

        for (int s = 0; s < job.SourceCount; s++)
        {
            T* values = (T*)job.Sources[s].Values;
            int i = RangeScan<T>.FirstOutside(values, job.Sources[s].Shape.Length, job.Describe(s));
            if (i >= 0 && job.Inputs.At(s) != Quantity.Pressure && job.Layer->Has(LayerInput.BottomPressure))
            {
                i = FirstOutsideAboveGround(job, s, columns);
            }

            if (i >= 0)
            {
                throw RangeScan<T>.Refuse(job.Describe(s), i, values[i]);
            }
        }
    }

    /// <summary>The index of the first value out of range that serves a level which is not below the bottom, or −1.</summary>
    private static int FirstOutsideAboveGround(in Job job, int input, int columns)
    {
        Levels levels = job.Levels.GetValueOrDefault();
        Source source = job.Sources[input], pressure = job.Sources[job.SourceCount - 2];
        Source bottom = (*job.Layer)[(int)LayerInput.BottomPressure];
        T min = T.CreateChecked(job.Describe(input).Min), max = T.CreateChecked(job.Describe(input).Max);
        for (int element = 0; element < columns * levels.Count; element++)
        {
            T value = At(source, element);
            if ((value < min || value > max) && !(At(pressure, element) > At(bottom, levels.ColumnOf(element))))
            {
                return Index(source, element);
            }
        }

        return -1;
    }

    private static T At(in Source source, int element) => ((T*)source.Values)[Index(source, element)];

    private static int Index(in Source source, int element) =>
        source.Shape.Layout == Layout.Column ? element : element / source.Shape.Repeat % source.Shape.Length;
}
