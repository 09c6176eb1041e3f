/* The native library against three kinds of saturation adjustment that models have, called as they would call it: on the rows or the
   levels of a field with halos. The models' loops stop near 1e-3 K and check no range.
   The argument is the seconds that each race takes. A line gives its name, and then for a cumulus sky (1 % of the points are cloudy)
   and a stratocumulus one (16 %) the best ns per point of the model's loop and of the library. It fails if the two disagree. */
#include <moistair.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <tgmath.h>
#include <time.h>

enum { NX = 64, NY = 32, NZ = 32, HALO = 2, ROW = NX + 2 * HALO, LEVEL = ROW * (NY + 2 * HALO), SIZE = LEVEL * NZ };
#define RD (8.314462618 / 0.02897)
#define RV (8.314462618 / 0.018015)
#define EPS (RD / RV)
#define LV 2500800.0
#define HEATING (LV / 1005)
#define INTERIOR(k) ((k) * LEVEL + HALO * ROW + HALO)
#define EACH_LEVEL(k) for (int k = 0; k < NZ; k++)
#define EACH_ROW(k, row) for (int j = 0, row = INTERIOR(k); j < NY; j++, row += ROW)
#define EACH_POINT(k, i) EACH_ROW(k, row) for (int i = row; i < row + NX; i++)

/* Weak, so that an earlier library without it can be timed, through the kernel that computes the Exner function itself. */
#define with_exner moistair_condensation_from_potential_temperature_and_exner_f64
__attribute__((weak)) moistair_status with_exner(
    int64_t, moistair_input_f64, moistair_input_f64, moistair_input_f64, moistair_input_f64, const moistair_cloudy_air_results_f64 *,
    const moistair_surface *, const moistair_constants *, const moistair_execution *);

static double theta[SIZE], water[SIZE], theirs[SIZE], ours[SIZE], pressure[NZ], exner[NZ], table[2001];
static float t32[SIZE], p32[SIZE], vapor32[SIZE], liquid32[SIZE], theirs32[3][SIZE], ours32[3][SIZE];

static inline double humidity(double e, double p) { return EPS * e / (p - (1 - EPS) * e); }

static inline double flatau(double temperature)
{
    double t = fmax(temperature - 273.16, -80.0);
    return 611.583699 + t * (44.4606896 + t * (1.43177157 + t * (2.64224321e-2 + t * (2.99291081e-4 + t * (2.03154182e-6
        + t * (7.02620698e-9 + t * (3.79534310e-12 - t * 3.21582393e-14)))))));
}

static inline double looked_up(double t)
{
    double place = (t - 150) * 5;
    int i = (int)place;
    return table[i] + (place - i) * (table[i + 1] - table[i]);
}

/* As in MicroHH: a test for clear air, then Newton's method point by point. */
static void newton(void)
{
    EACH_LEVEL(k) EACH_POINT(k, i) {
        double tl = theta[i] * exner[k], t = tl, qs = humidity(flatau(t), pressure[k]);
        for (int step = 0; water[i] > qs && step < 10; step++) {
            double change = (tl + HEATING * (water[i] - qs) - t) / (1 + HEATING * LV / RV * qs / (t * t));
            t += change;
            qs = humidity(flatau(t), pressure[k]);
            if (fabs(change) < 1e-5 * t)
                break;
        }
        theirs[i] = fmax(water[i] - qs, 0.0);
    }
}

/* As in DALES's fast scheme: Murphy-Koop from a table, two linearised steps, and none on a level that cannot hold cloud. */
static void two_steps(void)
{
    EACH_LEVEL(k) {
        double coldest = 1e9, wettest = 0, p = pressure[k], pi = exner[k];
        EACH_POINT(k, i)
            coldest = fmin(coldest, theta[i]), wettest = fmax(wettest, water[i]);
        int is_clear = wettest <= humidity(looked_up(coldest * pi), p);
        EACH_ROW(k, row) _Pragma("GCC ivdep") for (int i = row; i < row + NX; i++) {
            double t = theta[i] * pi, cloud = 0;
            _Pragma("GCC unroll 2") for (int step = 0; step < 2 && !is_clear; step++) {
                double qs = humidity(looked_up(t), p);
                double more = fmax((water[i] - cloud - qs) * t * t / (t * t + HEATING * LV / RV * qs), -cloud);
                cloud += more;
                t += HEATING * more;
            }
            theirs[i] = cloud;
        }
    }
}

/* As in WRF's Kessler scheme: one linearised step in float. */
static void one_step(void)
{
    EACH_LEVEL(k) EACH_POINT(k, i) {
        float u = 1 / (t32[i] - 29.65f), e = 611.2f * exp(17.67f * (t32[i] - 273.15f) * u), v = 1 / (p32[i] - e), rs = (float)EPS * e * v;
        float more = fmax((vapor32[i] - rs) / (1 + p32[i] * v * rs * (float)(17.67 * 243.5 * HEATING) * u * u), -liquid32[i]);
        theirs32[0][i] = t32[i] + (float)HEATING * more;
        theirs32[1][i] = vapor32[i] - more;
        theirs32[2][i] = liquid32[i] + more;
    }
}

static void check(moistair_status status)
{
    if (status != MOISTAIR_OK) {
        fprintf(stderr, "%s\n", moistair_last_error());
        exit(1);
    }
}

static void condense(int n, int k, int at, const moistair_constants *constants, const moistair_execution *execution)
{
    static const moistair_surface ramp = {MOISTAIR_LINEAR_RAMP, 0, 253, 268};
    moistair_cloudy_air_results_f64 results = {sizeof results, .condensate = ours + at};
    moistair_input_f64 thl = moistair_column_f64(theta + at), p = moistair_value_f64(pressure[k]), qt = moistair_column_f64(water + at);
    check(with_exner ? with_exner(n, thl, moistair_value_f64(exner[k]), p, qt, &results, &ramp, constants, execution)
                     : moistair_condensation_from_potential_temperature_f64(n, thl, p, qt, &results, &ramp, constants, execution));
}

static void by_rows_of_16(const moistair_constants *constants)
{
    EACH_LEVEL(k) EACH_ROW(k, row) for (int at = row; at < row + NX; at += 16)
        condense(16, k, at, constants, NULL);
}

static void by_rows(const moistair_constants *constants)
{
    EACH_LEVEL(k) EACH_ROW(k, row)
        condense(NX, k, row, constants, NULL);
}

static void by_levels(const moistair_constants *constants)
{
    static const int64_t extents[] = {NX, NY}, strides[] = {8, 8 * ROW, 8, 8 * ROW, 8, 8 * ROW, 8, 8 * ROW, 8, 8 * ROW};
    moistair_sections sections = {.rank = 2, .arrays = with_exner ? 5 : 4, .extents = extents, .strides = strides};
    EACH_LEVEL(k)
        condense(NX * NY, k, INTERIOR(k), constants, moistair_on_sections(&sections));
}

static void by_rows_in_float(const moistair_constants *constants)
{
    EACH_LEVEL(k) EACH_ROW(k, row) {
        moistair_cloudy_ratios_results_f32 results = {
            sizeof results, .temperature = ours32[0] + row, .vapor_ratio = ours32[1] + row, .liquid_ratio = ours32[2] + row};
        check(moistair_condensation_from_mixing_ratios_f32(NX, moistair_column_f32(t32 + row), moistair_column_f32(p32 + row),
            moistair_column_f32(vapor32 + row), moistair_column_f32(liquid32 + row), moistair_value_f32(0),
            &results, NULL, constants, NULL));
    }
}

static const struct race {
    const char *name, *formula;
    void (*model)(void), (*library)(const moistair_constants *);
} races[] = {
    {"Newton, rows of 16", "Flatau", newton, by_rows_of_16},
    {"Newton, rows of 64", "Flatau", newton, by_rows},
    {"Newton, levels", "Flatau", newton, by_levels},
    {"Murphy-Koop from a table, rows of 64", "MurphyKoop", two_steps, by_rows},
    {"Murphy-Koop from a table, levels", "MurphyKoop", two_steps, by_levels},
    {"One step in float, rows of 64", "Bolton", one_step, by_rows_in_float},
};

/* Clouds ten points wide cover a share of the levels from..to, just after a step has cooled them by 0.2 K. */
static void make_sky(int from, int to, double cover)
{
    srand48(5);
    EACH_LEVEL(k) EACH_ROW(k, row) for (int i = row, is_cloudy = 0; i < row + NX; i++) {
        is_cloudy = (i - row) % 10 ? is_cloudy : k >= from && k < to && drand48() < cover;
        double t = 298 - 0.6 * k + 0.5 * drand48(), cloud = is_cloudy * (1e-4 + 1.4e-3 * drand48());
        double vapor = humidity(flatau(t), pressure[k]) * (is_cloudy ? 1 : 0.7 + 0.2 * drand48());
        theta[i] = (t - HEATING * cloud) / exner[k], water[i] = vapor + cloud;
        t32[i] = t - 0.2, p32[i] = pressure[k], vapor32[i] = vapor / (1 - vapor), liquid32[i] = cloud;
        ours[i] = ours32[2][i] = -1;
    }
}

static moistair_constants *with_formula(const char *name)
{
    moistair_constants *constants;
    check(moistair_constants_create("Default", &constants));
    check(moistair_constants_set_formula(constants, name));
    return constants;
}

/* It compares bits, since -ffast-math assumes that there is no NaN. Those of a NaN exceed those of any positive number. */
static bool agree(double a, double b)
{
    volatile union { double value; uint64_t bits; } gap = {fabs(a - b)}, limit = {2e-5};
    return gap.bits <= limit.bits;
}

static double nanoseconds(void)
{
    struct timespec t;
    clock_gettime(CLOCK_MONOTONIC, &t);
    return t.tv_sec % 100000 * 1e9 + t.tv_nsec;
}

static void run(const struct race *race, double seconds)
{
    moistair_constants *constants = with_formula(race->formula);
    double model = 1e30, library = 1e30, end = nanoseconds() + 1e9 * seconds;
    do {
        double start = nanoseconds();
        race->model();
        double between = nanoseconds();
        race->library(constants);
        library = fmin(library, nanoseconds() - between);
        model = fmin(model, between - start);
    } while (nanoseconds() < end);

    EACH_LEVEL(k) EACH_POINT(k, i)
        if (!(race->model == one_step ? agree(theirs32[2][i], ours32[2][i]) : agree(theirs[i], ours[i]))) {
            fprintf(stderr, "%s: the results differ.\n", race->name);
            exit(1);
        }
    printf("\t%f\t%f", model / (NX * NY * NZ), library / (NX * NY * NZ));
    check(moistair_constants_destroy(constants));
}

int main(int count, char **arguments)
{
    double seconds = count > 1 ? atof(arguments[1]) : 0.5;
    EACH_LEVEL(k) {
        pressure[k] = 101500 * exp(-k / 90.0);
        exner[k] = pow(pressure[k] * 1e-5, RD / 1005);
    }

    moistair_constants *murphy_koop = with_formula("MurphyKoop");
    for (int i = 0; i < 1700; i++)
        check(moistair_saturation_vapor_pressure_f64(1, moistair_value_f64(150 + 0.2 * i), table + i, NULL, murphy_koop, NULL));

    for (const struct race *race = races; race < races + sizeof races / sizeof *races; race++) {
        printf("%s", race->name);
        make_sky(6, 19, 0.025);
        run(race, seconds);
        make_sky(7, 12, 1);
        run(race, seconds);
        printf("\n");
    }
}
