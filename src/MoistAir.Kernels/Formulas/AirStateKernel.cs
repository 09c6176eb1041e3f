using static MoistAir.Kernels.Ranges.Quantity;

namespace MoistAir.Kernels.Formulas;

/// <summary>Eight properties of a parcel from one reading of its inputs, one range check and one es.</summary>
internal readonly struct AirStateKernel(SurfaceCurve curve) : IKernel
{
    public static Signature Inputs { [MethodImpl(Inline)] get => Signature.Of(Temperature, Pressure, Vapor, Liquid, Ice); }

    public static Resources Resources => Resources.ManySteps;

    [MethodImpl(Inline)]
    public void Run(ref Batch batch)
    {
        var (t, p, qv, ql, qi) = batch.Inputs;
        Coefficients c = curve.Coefficients;
        batch.FindInvalid<AirStateKernel>();
        batch.Write(Result.GasConstant, new GasConstantKernel(c), qv, ql, qi);
        batch.Write(Result.HeatCapacity, new HeatCapacityKernel(c), qv, ql, qi);
        batch.Write(Result.Density, new DensityKernel(c), t, p, qv, ql, qi);
        batch.Write(Result.VirtualTemperature, new VirtualTemperatureKernel(c), t, qv, ql, qi);
        if (batch.Wants(Result.PotentialTemperature))
        {
            Block logPressure = batch.Map(new LogRatio(c.OverP0), p);
            batch.Write(Result.PotentialTemperature, new DerivedLast<PotentialTemperatureKernel>(new(c)), t, p, logPressure);
        }

        curve.Fit();
        if (batch.Wants(Result.SaturationVaporPressure) || batch.Wants(Result.SaturationSpecificHumidity)
            || batch.Wants(Result.RelativeHumidity))
        {
            Block es = curve.Pressure(ref batch, t);
            batch.Write(Result.SaturationVaporPressure, default(Identity), es);
            batch.Write(Result.SaturationSpecificHumidity, new CloudySaturationHumidity(c), es, p, ql, qi);
            batch.Write(Result.RelativeHumidity, new CloudyRelativeHumidity(c), es, p, qv, ql, qi);
        }
    }

    /// <summary>(1 − ql − qi) q(es).</summary>
    private readonly struct CloudySaturationHumidity(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (es, p, ql, qi) = x;
            return (1 - (ql + qi)) * SpecificHumidityKernel.Of(p, es, c);
        }
    }

    /// <summary>p qv Rv/(Rm es).</summary>
    private readonly struct CloudyRelativeHumidity(Coefficients c) : IFormula
    {
        [MethodImpl(Inline)]
        public V Evaluate<V>(Row<V> x) where V : struct, IPack<V>
        {
            var (es, p, qv, ql, qi) = x;
            var q = new Water<V>(qv, ql, qi);
            return p * q.Vapor * c.Rv / (q.GasConstant(c) * es);
        }
    }
}
