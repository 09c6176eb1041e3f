using static MoistAir.Kernels.Teos10.Cell;
using static MoistAir.Kernels.Teos10.Natural;
using static MoistAir.Kernels.Teos10.Standard;

namespace MoistAir.Kernels.Teos10;

/// <summary>The variables of the state that a problem solves for.</summary>
[Flags]
internal enum Unknowns
{
    Temperature = 1,
    Pressure = 2,
    Composition = 4,
}

/// <summary>A set of equations for the state. As a stage, it writes Newton's step for each of its unknowns.</summary>
internal interface IProblem : ISheetStage
{
    static abstract Unknowns Unknowns { get; }

    /// <summary>What the step needs of the gas.</summary>
    static abstract Detail Detail { get; }
}

/// <summary>
/// Newton's method on the state and both densities at once (A45 to A47), so that nothing iterates inside an iteration. An
/// element stops moving with its first negligible step, whatever its neighbours do. One that never does, or ends out of range, is NaN.
/// </summary>
internal static class Equilibrium
{
    public const double Curved = 4;

    private const int MaxSteps = 40;

    /// <summary>
    /// A relative step this small leaves an error below its square, near the rounding of the liquid's Gibbs function. The equations
    /// curve more in temperature and density than in pressure and composition, so those steps count <see cref="Curved"/> times.
    /// </summary>
    private const double Negligible = 1e-6;

    /// <summary>Finds the density of the gas at the state's T, P and A. <see cref="Gas.AtTemperature"/> comes first.</summary>
    [MethodImpl(Hot)]
    public static void SolveDensity(Sheet sheet)
    {
        sheet.Run<Begin>();
        for (int step = 0; step < MaxSteps && sheet.Any(Active); step++)
        {
            Gas.Evaluate(sheet, Detail.Mechanical);
            sheet.Run<CloseGap>();
        }

        sheet.Run(new End(new(Validity.MinGas, Validity.MaxGas)));
    }

    /// <summary>
    /// Solves a problem from the state in the sheet. If the temperature is given, its functions are evaluated once, to the
    /// <paramref name="detail"/> that the caller wants afterwards.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Solve<P>(Sheet sheet, P problem, Condensate condensate, Detail detail) where P : struct, IProblem
    {
        sheet.Run<Begin>();
        condensate.Start(sheet);
        if (!Moves<P>(Unknowns.Temperature))
        {
            AtTemperature(sheet, condensate, detail);
        }

        for (int step = 0; step < MaxSteps && sheet.Any(Active); step++)
        {
            Evaluate<P>(sheet, condensate, P.Detail);
            sheet.Run(problem);
            sheet.Run<Move<P>>();
            condensate.Follow(sheet);
            sheet.Run<FollowGas>();
        }

        sheet.Run(new End(condensate.Range));
    }

    /// <summary>Evaluates gas and condensate at the state in the sheet, during or after the solution of a problem.</summary>
    [MethodImpl(Hot)]
    public static void Evaluate<P>(Sheet sheet, Condensate condensate, Detail detail) where P : struct, IProblem
    {
        if (Moves<P>(Unknowns.Temperature))
        {
            AtTemperature(sheet, condensate, detail);
        }

        Gas.Evaluate(sheet, detail);
        condensate.Evaluate(sheet);
        sheet.Run<Latency>();
    }

    /// <summary>Makes the whole state NaN where a condition fails.</summary>
    [MethodImpl(Inline)]
    public static void Require<V>(Cells<V> s, V condition) where V : struct, ILane<V>
    {
        for (Cell cell = Temperature; cell <= TotalAir; cell++)
        {
            s[cell] = V.Require(condition, s[cell]);
        }
    }

    /// <summary>Sets the composition from the mole fraction of vapor, but never to more vapor than there is water.</summary>
    [MethodImpl(Inline)]
    public static void SetVapor<V>(Cells<V> s, V moleFraction, V where) where V : struct, ILane<V>
    {
        V x = V.Min(1, moleFraction), vapor = x * Ra, q = vapor / V.Fma(1 - x, Rw, vapor), w = s[TotalAir], isCloudy = q < 1 - w;
        s[GasHumidity] = V.Select(where, V.Select(isCloudy, q, 1 - w), s[GasHumidity]);
        s[AirFraction] = V.Select(where, V.Select(isCloudy, 1 - q, w), s[AirFraction]);
    }

    /// <summary>The mole fraction x of vapor, as the ideal gases have it.</summary>
    [MethodImpl(Inline)]
    public static V MoleFraction<V>(Cells<V> s) where V : struct, ILane<V> => s[GasHumidity] * Rw / Gas.GasConstant(s);

    [MethodImpl(Inline)]
    private static bool Moves<P>(Unknowns unknown) where P : struct, IProblem => (P.Unknowns & unknown) != 0;

    private static void AtTemperature(Sheet sheet, Condensate condensate, Detail detail)
    {
        Gas.AtTemperature(sheet, detail);
        condensate.AtTemperature(sheet);
    }

    /// <summary>Changes the gas density by a relative step, and retires the elements that have converged or become NaN.</summary>
    [MethodImpl(Inline)]
    private static void Compress<V>(Cells<V> s, V step, V otherSteps) where V : struct, ILane<V>
    {
        V size = V.Fma(V.Abs(step), Curved, otherSteps), active = s[Active];
        s[CompressionFactor] /= 1 + (V.Require(LaneMath.IsNumber(size), Clamp<V>(step, -0.25, 0.25)) & active);
        s[Active] = active & (size > Negligible);
    }

    private readonly struct Begin : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            s[CompressionFactor] = 1;
            s[Active] = LaneMath.IsNumber(s[Temperature] + s[Pressure] + s[AirFraction]);
        }
    }

    private readonly struct CloseGap : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V> => Compress(s, s[Gap], 0);
    }

    /// <summary>The saturation condition μ = gC, and the latency operator Λ[y] = yV − A yV_A − yC (5.61, 5.62).</summary>
    private readonly struct Latency : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            s[Imbalance] = s[Vapor + Part.Potential] - s[CondensatePotential];
            s[LatentEntropy] = s[Vapor + Part.Enthalpy] - s[CondensatePotential] - s[CondensateEntropy];
            s[LatentVolume] = s[Vapor + Part.Stiffness] * s[Softness] / V.Fma(s[Density], s[Gap], s[Density]) - s[CondensateVolume];
        }
    }

    /// <summary>Takes the problem's steps in the elements still active, and leaves in their columns what was really taken.</summary>
    private readonly struct Move<P> : ISheetStage where P : struct, IProblem
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            V active = s[Active], t = 0, p = 0, change = 0, size = 0;
            if (Moves<P>(Unknowns.Temperature))
            {
                t = s[TemperatureStep] & active;
                s[Temperature] *= Exp(t);
                size += Curved * V.Abs(t);
            }

            if (Moves<P>(Unknowns.Pressure))
            {
                const double Ceiling = Validity.MaxPressure * (1 + 2 * Validity.Grace);
                V before = s[Pressure], after = V.Min(Ceiling, before * Exp(Clamp<V>(s[PressureStep], -2, 2) & active));
                s[Pressure] = after;
                p = 2 * (after - before) / (after + before);
                size += V.Abs(p);
            }

            if (Moves<P>(Unknowns.Composition))
            {
                V before = s[GasHumidity], step = Clamp<V>(s[VaporStep], -2, 2), wasCloudy = s[AirFraction] > s[TotalAir];
                SetVapor(s, MoleFraction(s) * Exp(step), active);
                change = s[GasHumidity] - before;

                // A step that evaporates the last droplets was worked out for the wrong side of the kink, so it is never the last.
                size += V.Select(s[AirFraction] > s[TotalAir], V.Abs(step), wasCloudy & 1);
            }

            s[TemperatureStep] = t;
            s[PressureStep] = p;
            s[HumidityChange] = change;
            s[StepSize] = size;
        }
    }

    /// <summary>The compression factor already follows an ideal gas, so only the departure from one is left to step.</summary>
    private readonly struct FollowGas : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            V softness = s[Softness], change = s[HumidityChange], formerConstant = V.Fma(change, Ra - Rw, Gas.GasConstant(s));
            V byHumidity = (Rw - Ra) / formerConstant - (s[Vapor + Part.Stiffness] - s[Air + Part.Stiffness]) * softness;
            V byPressure = V.Fma(s[Work], softness, -1), byTemperature = 1 - s[Expansion];
            V step = V.Fma(byPressure, s[PressureStep], V.Fma(byTemperature, s[TemperatureStep], V.Fma(byHumidity, change, s[Gap])));
            Compress(s, step, s[StepSize]);
        }
    }

    private readonly struct End(TemperatureRange range) : ISheetStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Cells<V> s) where V : struct, ILane<V>
        {
            const double Under = 1 - Validity.Grace, Over = 1 + Validity.Grace;
            V t = s[Temperature], p = s[Pressure];
            V inRange = (t >= range.Min * Under) & (t <= range.Max * Over) & (p >= Validity.MinPressure * Under) & (p <= Validity.MaxPressure * Over);
            Require(s, inRange & !s[Active] & LaneMath.IsNumber(s[CompressionFactor] + s[AirFraction]));
        }
    }
}
