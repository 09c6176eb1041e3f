/* The C ABI as a host uses and misuses it. Parity/ compares the values of every kernel. */
#define _GNU_SOURCE
#include "expect.h"

#include <fenv.h>
#include <math.h>
#include <omp.h>

#define column moistair_column_f64
#define value moistair_value_f64
#define broadcast moistair_broadcast_f64
#define vapor_pressure moistair_saturation_vapor_pressure_f64
#define adjust moistair_saturation_adjustment_from_enthalpy_f64

/* Binaries depend on these for good. */
_Static_assert(sizeof(moistair_input_f64) == 48 && sizeof(moistair_input_f32) == 48, "inputs are passed by value");
_Static_assert(sizeof(moistair_surface) == 32 && sizeof(moistair_magnus_curve) == 32, "these carry no size");
_Static_assert(offsetof(moistair_execution, max_threads) == 8 && offsetof(moistair_execution, check_ranges) == 12, "members stay put");

static const double t[4] = {273.16, 280, 290, 300};

static int near(double actual, double expected) { return fabs(actual - expected) <= 1e-12 * fabs(expected); }

static void inputs_take_every_form(void)
{
    const double levels[2] = {1e5, 5e4};
    double theta[4], slope[4], in_place[2] = {273.16, 20};
    SUCCEEDS(moistair_adiabatic_potential_temperature_f64(
        4, moistair_with_derivative_f64(column(t), slope), broadcast(levels, 2, 2), theta, NULL, NULL));
    EXPECT(near(theta[1], 280) && near(theta[2], 290 * pow(2, 8.314462618 / 0.02897 / 1005)) && near(slope[3], theta[3] / 300));

    SUCCEEDS(vapor_pressure(2, column(in_place), in_place, NULL, NULL, NULL));
    EXPECT(near(in_place[0], 611.657) && isnan(in_place[1]));

    float oxygen;
    SUCCEEDS(moistair_trace_gas_oxygen_partial_pressure_f32(1, moistair_value_f32(1e5f), &oxygen, NULL));
    EXPECT(fabsf(oxygen - 20900) < 0.01f);
    SUCCEEDS(vapor_pressure(0, column(NULL), NULL, NULL, NULL, NULL));
}

static void bad_arguments_write_nothing(void)
{
    double es[5] = {0};
    REFUSES("temperature is a null", vapor_pressure(4, column(NULL), es, NULL, NULL, NULL));
    REFUSES("temperature is a null", vapor_pressure(4, broadcast(NULL, 1, 1), es, NULL, NULL, NULL));
    REFUSES("destination is a null", vapor_pressure(4, column(t), NULL, NULL, NULL, NULL));
    REFUSES("negative", vapor_pressure(-1, column(t), es, NULL, NULL, NULL));
    FAILS(MOISTAIR_TOO_LONG, "4294967300", vapor_pressure((1LL << 32) + 4, column(t), es, NULL, NULL, NULL));
    REFUSES("temperature.layout", vapor_pressure(4, (moistair_input_f64){0}, es, NULL, NULL, NULL));
    REFUSES("repeat of 0", vapor_pressure(4, broadcast(t, 2, 0), es, NULL, NULL, NULL));
    REFUSES("count of 4294967298", vapor_pressure(4, broadcast(t, (1LL << 32) + 2, 1), es, NULL, NULL, NULL));
    REFUSES("multiple", vapor_pressure(4, broadcast(t, 3, 1), es, NULL, NULL, NULL));
    REFUSES("overlaps", vapor_pressure(4, column(es), es + 1, NULL, NULL, NULL));
    REFUSES("surface->kind is 6", vapor_pressure(4, column(t), es, &(moistair_surface){.kind = 6}, NULL, NULL));
    FAILS(MOISTAIR_OUT_OF_RANGE, "fraction",
          vapor_pressure(4, column(t), es, &(moistair_surface){.kind = MOISTAIR_MIXED, .liquid_fraction = 1.5}, NULL, NULL));

    moistair_execution execution = {.max_threads = 2};
    REFUSES("execution->size", vapor_pressure(4, column(t), es, NULL, NULL, &execution));
    execution = (moistair_execution){.size = sizeof execution, .max_threads = -1};
    REFUSES("max_threads", vapor_pressure(4, column(t), es, NULL, NULL, &execution));
    execution = (moistair_execution){.size = sizeof execution, .check_ranges = 1};
    FAILS(MOISTAIR_OUT_OF_RANGE, "°C", vapor_pressure(4, value(20), es, NULL, NULL, &execution));

    moistair_adjusted_air_results_f64 none = {.size = sizeof none};
    REFUSES("results is a null", adjust(4, value(4e4), value(9e4), value(0.01), NULL, NULL, NULL, NULL));
    REFUSES("no result", adjust(4, value(4e4), value(9e4), value(0.01), &none, NULL, NULL, NULL));
    EXPECT(memcmp(es, (double[5]){0}, sizeof es) == 0);
}

static void structs_of_other_versions_work(void)
{
    double temperature = 0, vapor = 0;
    moistair_adjusted_air_results_f64 older = {
        .size = offsetof(moistair_adjusted_air_results_f64, vapor), .temperature = &temperature, .vapor = &vapor};
    SUCCEEDS(adjust(1, value(4e4), value(9e4), value(0.01), &older, NULL, NULL, NULL));
    EXPECT(temperature > 273 && vapor == 0);

    struct { moistair_execution known; int64_t unknown; } newer = {.known.size = sizeof newer};
    SUCCEEDS(vapor_pressure(1, column(t), &vapor, NULL, NULL, &newer.known));
    newer.unknown = 1;
    REFUSES("this version", vapor_pressure(1, column(t), &vapor, NULL, NULL, &newer.known));
}

static void constants_change_by_name(void)
{
    moistair_constants *constants = NULL;
    double x;
    REFUSES("Pyrcel", moistair_constants_create("Mars", &constants));
    REFUSES("preset is a null", moistair_constants_create(NULL, &constants));
    REFUSES("constants is a null", moistair_constants_create("Default", NULL));
    SUCCEEDS(moistair_constants_create("Pyrcel", &constants));

    SUCCEEDS(moistair_constants_set(constants, "DryAir.HeatCapacity", 981));
    EXPECT(moistair_constants_get(constants, "DryAdiabaticLapseRate", &x) == MOISTAIR_OK && near(x, 0.01));
    EXPECT(moistair_constants_get(constants, "DryAir.MolarMass", &x) == MOISTAIR_OK && x == 0.0289);
    EXPECT(moistair_constants_get(NULL, "DryAir.HeatCapacity", &x) == MOISTAIR_OK && x == 1005);
    FAILS(MOISTAIR_OUT_OF_RANGE, "Gravity", moistair_constants_set(constants, "Gravity", NAN));
    REFUSES("none of", moistair_constants_set(constants, "MolarMassRatio", 0.6));
    REFUSES("constants is a null", moistair_constants_set(NULL, "Gravity", 3.7));
    REFUSES("value is a null", moistair_constants_get(constants, "Gravity", NULL));
    REFUSES("name is a null", moistair_constants_set_formula(constants, NULL));
    REFUSES("liquid is a null", moistair_constants_set_magnus(constants, NULL, NULL));

    const moistair_surface ice = {.kind = MOISTAIR_ICE};
    REFUSES("no ice curve", vapor_pressure(1, value(270), &x, &ice, constants, NULL));
    SUCCEEDS(moistair_constants_set_formula(constants, "Tetens"));
    EXPECT(vapor_pressure(1, value(273.15), &x, &ice, constants, NULL) == MOISTAIR_OK && near(x, 610));
    SUCCEEDS(moistair_constants_set_magnus(
        constants, &(moistair_magnus_curve){600, 17, 240, 273}, &(moistair_magnus_curve){590, 22, 270, 272}));
    EXPECT(vapor_pressure(1, value(283), &x, NULL, constants, NULL) == MOISTAIR_OK && near(x, 600 * exp(17.0 * 10 / 250)));
    EXPECT(vapor_pressure(1, value(252), &x, &ice, constants, NULL) == MOISTAIR_OK && near(x, 590 * exp(22.0 * -20 / 250)));

    SUCCEEDS(moistair_constants_destroy(constants));
    SUCCEEDS(moistair_constants_destroy(NULL));
    REFUSES("destroyed", moistair_constants_destroy(constants));
    REFUSES("destroyed", vapor_pressure(1, value(280), &x, NULL, constants, NULL));

    /* It stays refused while later handles take its place. */
    for (int i = 0; i < 100; i++) {
        moistair_constants *later;
        SUCCEEDS(moistair_constants_create("Default", &later));
        REFUSES("destroyed", vapor_pressure(1, value(280), &x, NULL, constants, NULL));
        SUCCEEDS(vapor_pressure(1, value(280), &x, NULL, later, NULL));
        SUCCEEDS(moistair_constants_destroy(later));
    }
}

static void gas_constants_change_one_molar_mass(void)
{
    moistair_constants *constants;
    double before, x;
    SUCCEEDS(moistair_constants_create("Default", &constants));
    SUCCEEDS(moistair_constants_get(constants, "Vapor.MolarMass", &before));
    SUCCEEDS(moistair_constants_set(constants, "DryAirGasConstant", 287.04));
    EXPECT(moistair_constants_get(constants, "Vapor.MolarMass", &x) == MOISTAIR_OK && x == before);
    SUCCEEDS(moistair_constants_set(constants, "VaporGasConstant", 461.5));
    FAILS(MOISTAIR_OUT_OF_RANGE, "VaporGasConstant", moistair_constants_set(constants, "VaporGasConstant", 0));
    FAILS(MOISTAIR_OUT_OF_RANGE, "DryAirGasConstant", moistair_constants_set(constants, "DryAirGasConstant", NAN));
    EXPECT(moistair_constants_get(constants, "DryAirGasConstant", &x) == MOISTAIR_OK && near(x, 287.04));
    EXPECT(moistair_constants_get(constants, "MolarMassRatio", &x) == MOISTAIR_OK && near(x, 287.04 / 461.5));
    SUCCEEDS(moistair_constants_destroy(constants));
}

static void polynomials_are_copied_and_formulas_combine(void)
{
    const moistair_surface ice = {.kind = MOISTAIR_ICE};
    double a[] = {600, 40, 1}, x;
    moistair_constants *own, *tetens;
    SUCCEEDS(moistair_constants_create("Default", &own));
    SUCCEEDS(moistair_constants_create("Default", &tetens));
    SUCCEEDS(moistair_constants_set_formula(tetens, "Tetens"));
#define CURVE(...) &(moistair_polynomial_curve){__VA_ARGS__}
    SUCCEEDS(moistair_constants_set_polynomial(own, CURVE(a, 3, 273, 260, 300), CURVE(a, 2, 272, 260, 280)));
    REFUSES("liquid is a null", moistair_constants_set_polynomial(own, NULL, NULL));
    REFUSES("ice->coefficients is a null", moistair_constants_set_polynomial(own, CURVE(a, 2, 273, 260, 300), CURVE(NULL, 2, 1, 1, 2)));
    REFUSES("liquid->count is -1", moistair_constants_set_polynomial(own, CURVE(a, -1, 273, 260, 300), NULL));
    REFUSES("2 to 13", moistair_constants_set_polynomial(own, CURVE(a, 1, 273, 260, 300), NULL));
    REFUSES("at 250 K", moistair_constants_set_polynomial(own, CURVE(a, 3, 273, 250, 300), NULL));
    a[0] = 700;
    EXPECT(vapor_pressure(1, value(283), &x, NULL, own, NULL) == MOISTAIR_OK && near(x, 1100));
    EXPECT(vapor_pressure(1, value(270), &x, &ice, own, NULL) == MOISTAIR_OK && near(x, 520));

    SUCCEEDS(moistair_constants_set_polynomial(own, CURVE(a, 3, 273, 260, 300), NULL));
    REFUSES("no ice curve", moistair_constants_combine_formulas(own, tetens, own));
    SUCCEEDS(moistair_constants_combine_formulas(own, own, tetens));
    SUCCEEDS(moistair_constants_destroy(tetens));
    REFUSES("ice was not made", moistair_constants_combine_formulas(own, NULL, tetens));
    REFUSES("constants is a null", moistair_constants_combine_formulas(NULL, own, own));
    EXPECT(vapor_pressure(1, value(283), &x, NULL, own, NULL) == MOISTAIR_OK && near(x, 1200));
    EXPECT(vapor_pressure(1, value(273.15), &x, &ice, own, NULL) == MOISTAIR_OK && near(x, 610));
    SUCCEEDS(moistair_constants_destroy(own));
}

static void teos10_takes_a_definition_but_no_derivative(void)
{
    double wmo, cct, slope;
#define relative_humidity(temperature, result, definition) \
    moistair_teos10_humid_air_relative_humidity_f64(1, temperature, value(1e5), value(0.99), result, NULL, definition, NULL)
    SUCCEEDS(relative_humidity(value(300), &wmo, MOISTAIR_TEOS10_RELATIVE_HUMIDITY_DEFINITION_WMO));
    SUCCEEDS(relative_humidity(value(300), &cct, MOISTAIR_TEOS10_RELATIVE_HUMIDITY_DEFINITION_CCT));
    EXPECT(0.4 < wmo && wmo < cct && cct < 0.5);
    REFUSES("definition is 2", relative_humidity(value(300), &wmo, 2));
    REFUSES("derivative", relative_humidity(moistair_with_derivative_f64(value(300), &slope), &wmo, 0));
}

enum { THREADS = 4, PART = 100000, N = THREADS * PART };
static double enthalpy[N], expected[N], actual[N];

static moistair_status temperatures(int start, int n, double *field, int threads)
{
    moistair_adjusted_air_results_f64 air = {.size = sizeof air, .temperature = field + start};
    moistair_execution execution = {.size = sizeof execution, .max_threads = threads};
    return adjust(n, column(enthalpy + start), value(9e4), value(0.01), &air, NULL, NULL, &execution);
}

/* It runs first, so that the threads also race to start the runtime. */
static void threads_share_bits_but_not_messages(void)
{
    for (int i = 0; i < N; i++)
        enthalpy[i] = 1e4 + 0.1 * i;

#pragma omp parallel num_threads(THREADS)
    {
        int me = omp_get_thread_num();
        char mine[32];
        snprintf(mine, sizeof mine, "n is %d,", -1 - me);
        EXPECT(omp_get_num_threads() == THREADS && *moistair_last_error() == 0);
        SUCCEEDS(temperatures(me * PART, PART, actual, 1));

        /* Enough exceptions to make the collector stop the other threads. */
        for (int i = 0; i < 20000; i++)
            REFUSES(mine, temperatures(0, -1 - me, actual, 1));
#pragma omp barrier
        EXPECT(strstr(moistair_last_error(), mine));
    }

    SUCCEEDS(temperatures(0, N, expected, 1));
    EXPECT(expected[N - 1] > 273 && memcmp(actual, expected, sizeof actual) == 0);
    memset(actual, 0, sizeof actual);
    SUCCEEDS(temperatures(0, N, actual, INT32_MAX));
    EXPECT(memcmp(actual, expected, sizeof actual) == 0);
}

static void float_mode_of_the_host_is_set_aside(void)
{
    double bad[4] = {0, -1, INFINITY, 1e308};
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    fesetround(FE_UPWARD);
    SUCCEEDS(vapor_pressure(4, column(bad), bad, NULL, NULL, NULL));
    SUCCEEDS(temperatures(0, N, actual, INT32_MAX));
    volatile double one = 1, tiny = 1e-30, sum = one + tiny;
    fesetenv(FE_DFL_ENV);
    EXPECT(sum > 1 && isnan(bad[0]) && isnan(bad[3]) && memcmp(actual, expected, sizeof actual) == 0);
}

int main(void)
{
    threads_share_bits_but_not_messages();
    float_mode_of_the_host_is_set_aside();
    inputs_take_every_form();
    bad_arguments_write_nothing();
    structs_of_other_versions_work();
    constants_change_by_name();
    gas_constants_change_one_molar_mass();
    polynomials_are_copied_and_formulas_combine();
    teos10_takes_a_definition_but_no_derivative();
    EXPECT(strncmp(moistair_version(), MOISTAIR_VERSION " ", sizeof MOISTAIR_VERSION) == 0);
    return failures != 0;
}
