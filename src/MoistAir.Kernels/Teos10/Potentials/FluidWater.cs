using static MoistAir.Kernels.Teos10.Column;
using static MoistAir.Kernels.Teos10.Residual;
using static MoistAir.Kernels.Teos10.Thermal;

namespace MoistAir.Kernels.Teos10;

/// <summary>
/// The Helmholtz function of liquid water and vapor, F = Rw T φ(δ, τ): IAPWS-95, Wagner and Pruß (2002), doi:10.1063/1.1461829.
/// Terms 55 and 56 describe the critical point and are left out; they stay below 1e-35 up to 473 K.
/// </summary>
internal static class FluidWater
{
    public const double CriticalTemperature = 647.096, CriticalDensity = 322;

    /// <summary>Up to this δ and this temperature, the virial series of the vapor is exact to rounding.</summary>
    public const double ThinDelta = 4e-4, ThinTemperature = 440;

    /// <summary>The ideal part, IAPWS R6-95(2018) table 1, with n1 and n2 to the digits of Feistel et al. (2008).</summary>
    private const double N1 = -8.32044648374969, N2 = 6.68321052759323, N3 = 3.00632;

    private static readonly Mode[] Modes =
    [
        new(0.012436, 1.28728967 * CriticalTemperature), new(0.97315, 3.53734222 * CriticalTemperature),
        new(1.2795, 7.74073708 * CriticalTemperature), new(0.96956, 9.24437796 * CriticalTemperature),
        new(0.24873, 27.5075105 * CriticalTemperature),
    ];

    /// <summary>Terms 1 to 51 of table 2, as (c, d, t, n).</summary>
    private static readonly Term[] Terms =
    [
        new(0, 1, -0.5, 0.012533547935523), new(0, 1, 0.875, 7.8957634722828), new(0, 1, 1, -8.7803203303561),
        new(0, 2, 0.5, 0.31802509345418), new(0, 2, 0.75, -0.26145533859358), new(0, 3, 0.375, -0.0078199751687981),
        new(0, 4, 1, 0.0088089493102134),
        new(1, 1, 4, -0.66856572307965), new(1, 1, 6, 0.20433810950965), new(1, 1, 12, -6.6212605039687e-5),
        new(1, 2, 1, -0.19232721156002), new(1, 2, 5, -0.25709043003438), new(1, 3, 4, 0.16074868486251),
        new(1, 4, 2, -0.040092828925807), new(1, 4, 13, 3.9343422603254e-7), new(1, 5, 9, -7.5941377088144e-6),
        new(1, 7, 3, 5.6250979351888e-4), new(1, 9, 4, -1.5608652257135e-5), new(1, 10, 11, 1.1537996422951e-9),
        new(1, 11, 4, 3.6582165144204e-7), new(1, 13, 13, -1.3251180074668e-12), new(1, 15, 1, -6.2639586912454e-10),
        new(2, 1, 7, -0.10793600908932), new(2, 2, 1, 0.017611491008752), new(2, 2, 9, 0.22132295167546),
        new(2, 2, 10, -0.40247669763528), new(2, 3, 10, 0.58083399985759), new(2, 4, 3, 0.0049969146990806),
        new(2, 4, 7, -0.031358700712549), new(2, 4, 10, -0.74315929710341), new(2, 5, 10, 0.4780732991548),
        new(2, 6, 6, 0.020527940895948), new(2, 6, 10, -0.13636435110343), new(2, 7, 10, 0.014180634400617),
        new(2, 9, 1, 0.0083326504880713), new(2, 9, 2, -0.029052336009585), new(2, 9, 3, 0.038615085574206),
        new(2, 9, 4, -0.020393486513704), new(2, 9, 8, -0.0016554050063734), new(2, 10, 6, 0.0019955571979541),
        new(2, 10, 9, 1.5870308324157e-4), new(2, 12, 8, -1.638856834253e-5),
        new(3, 3, 16, 0.043613615723811), new(3, 4, 22, 0.034994005463765), new(3, 4, 23, -0.076788197844621),
        new(3, 5, 23, 0.022446277332006),
        new(4, 14, 10, -6.2689710414685e-5),
        new(6, 3, 50, -5.5711118565645e-10), new(6, 6, 44, -0.19905718354408), new(6, 6, 46, 0.31777497330738),
        new(6, 6, 50, -0.11841182425981),
    ];

    /// <summary>Terms 52 to 54 of table 2, as (t, n, β, γ).</summary>
    private static readonly Gaussian[] Gaussians =
        [new(0, -31.306260323435, 150, 1.21), new(1, 31.546140237781, 150, 1.21), new(4, -2521.3154341695, 250, 1.25)];

    private static readonly PowerTerms VaporTerms = new(Terms, Power);

    /// <summary>In the liquid δ exceeds 2.6, where terms 47 to 54 stay below 1e-20 up to 400 K and 1e-14 up to 473 K.</summary>
    public static PowerTerms LiquidTerms { get; } = new(Terms[..46], Power);

    /// <summary>Below 275 K, term 48 makes the vapor unstable before it reaches <see cref="ThinDelta"/>, and ever sooner.</summary>
    public static VirialSeries Series { get; } = new(Vapor, Terms, Power, ThinDelta, CriticalTemperature / 275);

    /// <summary>The ideal part less ln δ, which vapor and liquid share.</summary>
    [MethodImpl(Hot)]
    public static void Ideal(Sheet sheet)
    {
        sheet.Run<IdealWithoutVibrations>();
        sheet.Run(new Vibrations(Modes, WaterIdeal));
    }

    /// <summary>The residual of the vapor at any density, into <see cref="TermSum"/>.</summary>
    [MethodImpl(Hot)]
    public static void DenseResidual(Sheet sheet)
    {
        VaporTerms.Evaluate(sheet, Vapor + Component.Delta);
        foreach (Gaussian gaussian in Gaussians)
        {
            sheet.Run(gaussian);
        }
    }

    /// <summary>The column that holds τ^t.</summary>
    private static Column Power(double t) => t switch
    {
        1 => WaterTau1,
        2 => WaterTau2,
        3 => WaterTau3,
        4 => WaterTau4,
        5 => WaterTau5,
        6 => WaterTau6,
        7 => WaterTau7,
        8 => WaterTau8,
        9 => WaterTau9,
        10 => WaterTau10,
        11 => WaterTau11,
        12 => WaterTau12,
        13 => WaterTau13,
        16 => WaterTau16,
        22 => WaterTau22,
        23 => WaterTau23,
        44 => WaterTau44,
        46 => WaterTau46,
        50 => WaterTau50,
        -0.5 => WaterTauMinus0_5,
        0.375 => WaterTau0_375,
        0.5 => WaterTau0_5,
        0.75 => WaterTau0_75,
        0.875 => WaterTau0_875,
        _ => throw new ArgumentOutOfRangeException(nameof(t)),
    };

    internal readonly struct RaiseTau : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V t1 = s[InverseTemperature] * CriticalTemperature, t2 = t1 * t1, t3 = t2 * t1, t4 = t2 * t2, t6 = t3 * t3, t8 = t4 * t4;
            s[WaterTau1] = t1;
            s[WaterTau2] = t2;
            s[WaterTau3] = t3;
            s[WaterTau4] = t4;
            s[WaterTau5] = t4 * t1;
            s[WaterTau6] = t6;
            s[WaterTau7] = t4 * t3;
            s[WaterTau8] = t8;
            s[WaterTau9] = t8 * t1;
            s[WaterTau10] = t8 * t2;
            s[WaterTau11] = t8 * t3;
            s[WaterTau12] = t8 * t4;
            s[WaterTau13] = t6 * t6 * t1;

            V t16 = t8 * t8, t22 = t16 * t6, t44 = t22 * t22;
            s[WaterTau16] = t16;
            s[WaterTau22] = t22;
            s[WaterTau23] = t22 * t1;
            s[WaterTau44] = t44;
            s[WaterTau46] = t44 * t2;
            s[WaterTau50] = t44 * t6;

            V half = V.Sqrt(t1), quarter = V.Sqrt(half), threeEighths = quarter * V.Sqrt(quarter);
            s[WaterTauMinus0_5] = half * s[Temperature] * (1 / CriticalTemperature);
            s[WaterTau0_375] = threeEighths;
            s[WaterTau0_5] = half;
            s[WaterTau0_75] = half * quarter;
            s[WaterTau0_875] = half * threeEighths;
        }
    }

    /// <summary>n1 + n2 τ + n3 ln τ.</summary>
    private readonly struct IdealWithoutVibrations : IStage
    {
        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            // ln(Tc/Tt), to which the sheet's logarithm of T/Tt is referred.
            const double LnTripleTau = 0.8624369565264082;
            V tau = s[WaterTau1];
            s[WaterIdeal + Value] = V.Fma(s[Log2Temperature], -N3 * Elementary.Ln2, V.Fma(tau, N2, N1 + N3 * LnTripleTau));
            s[WaterIdeal + Slope] = V.Fma(tau, N2, N3);
            s[WaterIdeal + Heat] = N3;
        }
    }

    /// <summary>Adds v = n δ³ τ^t exp(−20 (δ − 1)² − β (τ − γ)²) to the sum.</summary>
    private readonly struct Gaussian(int t, double n, double beta, double gamma) : IStage
    {
        private readonly Column _power = t == 0 ? default : Power(t);

        [MethodImpl(Inline)]
        public void Apply<V>(Row<V> s) where V : struct, IPack<V>
        {
            V delta = s[PowerTerms.DeltaTo(1)], tau = s[WaterTau1], x = delta - 1, y = tau - gamma;
            V v = Teos10Math.Exp(V.Max(-200, -20 * x * x - beta * y * y)) * s[PowerTerms.DeltaTo(3)] * n;
            v = t == 0 ? v : v * s[_power];

            // k = D ln v and m = Θ ln v.
            V k = 3 - 40 * delta * x, m = t - 2 * beta * tau * y;
            s[TermSum + Value] += v;
            s[TermSum + Slope] += v * m;
            s[TermSum + Heat] += v * (m - m * m + 2 * beta * tau * (tau + y));
            s[TermSum + D] += v * k;
            s[TermSum + DD] += v * (k * k - 40 * delta * (delta + x));
            s[TermSum + DSlope] += v * k * m;
        }
    }
}
