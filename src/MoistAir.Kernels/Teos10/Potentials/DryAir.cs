using static MoistAir.Kernels.Teos10.Column;
using static MoistAir.Kernels.Teos10.Thermal;

namespace MoistAir.Kernels.Teos10;

/// <summary>The Helmholtz function of dry air, F = Ra T φ(δ, τ): Lemmon et al. (2000), doi:10.1063/1.1285884.</summary>
internal static class DryAir
{
    public const double ReducingTemperature = 132.6312, ReducingDensity = 10447.7 * Standard.AirMolarMass;

    /// <summary>Up to this δ, which is 2 kg/m³, the virial series is exact to rounding.</summary>
    public const double ThinDelta = 6.6e-3;

    /// <summary>The ideal part, as in IAPWS G8-10, whose n4 and n5 zero the entropy and enthalpy at 273.15 K and 101325 Pa.</summary>
    private const double N1 = 6.057194e-8, N2 = -2.10274769e-5, N3 = -1.58860716e-4, N4 = 9.7450251743948, N5 = 10.0986147428912,
        N6 = -1.9536342e-4, N7 = 2.490888032, N8 = 0.791309509, N9 = 0.212236768, N10 = -0.197938904,
        N11 = 25.36365, N12 = 16.90741, N13 = 87.31279;

    /// <summary>ln(τ) at the triple point of water, to which the sheet's logarithm of T/Tt is referred.</summary>
    private const double LnTripleTau = -0.7224853599007988;

    /// <summary>The last is n10 ln(2/3 + exp(n13 τ)), less the n10 n13 τ that joins n5 τ.</summary>
    private static readonly Mode[] Modes =
        [new(N8, N11 * ReducingTemperature), new(N9, N12 * ReducingTemperature), new(N10, N13 * ReducingTemperature, -2.0 / 3)];

    /// <summary>The residual part, as (c, d, t, n).</summary>
    private static readonly Term[] Terms =
    [
        new(0, 1, 0, 0.118160747229), new(0, 1, 0.33, 0.713116392079), new(0, 1, 1.01, -1.61824192067),
        new(0, 2, 0, 0.0714140178971), new(0, 3, 0, -0.0865421396646), new(0, 3, 0.15, 0.134211176704),
        new(0, 4, 0, 0.0112626704218), new(0, 4, 0.2, -0.0420533228842), new(0, 4, 0.35, 0.0349008431982),
        new(0, 6, 1.35, 1.64957183186e-4),
        new(1, 1, 1.6, -0.101365037912), new(1, 3, 0.8, -0.17381369097), new(1, 5, 0.95, -0.0472103183731),
        new(1, 6, 1.25, -0.0122523554253),
        new(2, 1, 3.6, -0.146629609713), new(2, 3, 6, -0.0316055879821), new(2, 11, 3.25, 2.33594806142e-4),
        new(3, 1, 3.5, 0.0148287891978), new(3, 3, 15, -0.00938782884667),
    ];

    private static readonly PowerTerms AllTerms = new(Terms, Power);

    public static VirialSeries Series { get; } = new(Air, Terms, Power, ThinDelta, ReducingTemperature / Validity.MinGas);

    /// <summary>The ideal part less ln δ.</summary>
    [MethodImpl(Hot)]
    public static void Ideal(Sheet sheet)
    {
        sheet.Run<IdealWithoutVibrations>();
        sheet.Run(new Vibrations(Modes, Air + Component.Ideal));
    }

    /// <summary>The residual at any density, into <see cref="TermSum"/>.</summary>
    [MethodImpl(Hot)]
    public static void DenseResidual(Sheet sheet) => AllTerms.Evaluate(sheet, Air + Component.Delta);

    /// <summary>The column that holds τ^t.</summary>
    private static Column Power(double t) => t switch
    {
        0 => AirTau0,
        0.15 => AirTau0_15,
        0.2 => AirTau0_2,
        0.33 => AirTau0_33,
        0.35 => AirTau0_35,
        0.8 => AirTau0_8,
        0.95 => AirTau0_95,
        1.01 => AirTau1_01,
        1.25 => AirTau1_25,
        1.35 => AirTau1_35,
        1.6 => AirTau1_6,
        3.25 => AirTau3_25,
        3.5 => AirTau3_5,
        3.6 => AirTau3_6,
        6 => AirTau6,
        15 => AirTau15,
        _ => throw new ArgumentOutOfRangeException(nameof(t)),
    };

    /// <summary>All powers from τ^0.01. A name such as p35 stands for τ^0.35.</summary>
    internal readonly struct RaiseTau : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V tau = s[InverseTemperature] * ReducingTemperature;
            V p01 = Teos10Math.SmallExp(V.Fma(s[Log2Temperature], -0.01 * Elementary.Ln2, 0.01 * LnTripleTau));
            V p02 = p01 * p01, p03 = p02 * p01, p05 = p03 * p02;
            V p10 = p05 * p05, p15 = p10 * p05, p20 = p10 * p10, p35 = p20 * p15, p25 = p20 * p05, p60 = p35 * p25, p80 = p60 * p20;
            V cube = tau * tau * tau, sixth = cube * cube;
            s[AirTau0] = 1;
            s[AirTau0_15] = p15;
            s[AirTau0_2] = p20;
            s[AirTau0_33] = p15 * p15 * p03;
            s[AirTau0_35] = p35;
            s[AirTau0_8] = p80;
            s[AirTau0_95] = p80 * p15;
            s[AirTau1_01] = tau * p01;
            s[AirTau1_25] = tau * p25;
            s[AirTau1_35] = tau * p35;
            s[AirTau1_6] = tau * p60;
            s[AirTau3_25] = cube * p25;
            s[AirTau3_5] = cube * p25 * p25;
            s[AirTau3_6] = cube * p60;
            s[AirTau6] = sixth;
            s[AirTau15] = sixth * sixth * cube;
        }
    }

    /// <summary>n1/τ³ + n2/τ² + n3/τ + n4 + n5 τ + n6 τ^1.5 + n7 ln τ.</summary>
    private readonly struct IdealWithoutVibrations : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            const double Linear = N5 + N10 * N13;
            V tau = s[InverseTemperature] * ReducingTemperature, x = s[Temperature] * (1 / ReducingTemperature), root = tau * V.Sqrt(tau);
            V value = V.Fma(x, V.Fma(x, V.Fma(x, N1, N2), N3), N4 + N7 * LnTripleTau);
            V slope = V.Fma(x, V.Fma(x, V.Fma(x, -3 * N1, -2 * N2), -N3), N7);
            V heat = V.Fma(x, V.Fma(x, V.Fma(x, -12 * N1, -6 * N2), -2 * N3), N7);
            s[Air + Component.Ideal + Value] = V.Fma(s[Log2Temperature], -N7 * Elementary.Ln2, V.Fma(tau, Linear, V.Fma(root, N6, value)));
            s[Air + Component.Ideal + Slope] = V.Fma(tau, Linear, V.Fma(root, 1.5 * N6, slope));
            s[Air + Component.Ideal + Heat] = V.Fma(root, -0.75 * N6, heat);
        }
    }
}
