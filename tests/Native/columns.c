/* What a kernel of whole columns accepts and refuses. Parity and sections.c compare its values. */
#include "expect.h"

#include <math.h>

#define column moistair_column_f64
#define value moistair_value_f64
#define water moistair_vertical_precipitable_water_f64
#define LEVELS(...) (moistair_levels){__VA_ARGS__}
#define PARCEL(...) &(moistair_lifted_parcel){__VA_ARGS__}
#define LIST(...) (const int64_t[]){__VA_ARGS__}
#define ON(...) moistair_on_sections(&(moistair_sections){.size = 0, __VA_ARGS__})

static const double p[4] = {1e5, 9e4, 7e4, 5e4}, t[4] = {300, 292, 279, 262}, q[4] = {0.016, 0.012, 0.005, 0.001};

static void a_result_has_one_element_for_each_column(void)
{
    double w[3] = {-1, -1, -1};
    SUCCEEDS(water(4, column(p), value(0.00981), LEVELS(2, 1), w, NULL, NULL));
    EXPECT(fabs(w[0] - 10) < 1e-12 && fabs(w[1] - 20) < 1e-12 && w[2] == -1);
    SUCCEEDS(water(4, column(p), value(0.00981), LEVELS(2, 2), w, NULL, NULL));
    EXPECT(fabs(w[0] - 30) < 1e-12 && fabs(w[1] - 40) < 1e-12 && w[2] == -1);
    SUCCEEDS(water(0, column(NULL), column(NULL), LEVELS(2, 1), NULL, NULL, NULL));
}

static void bad_dense_calls_are_refused(void)
{
    double w[4] = {0}, slope[4] = {0};
    REFUSES("count of levels is 0", water(4, column(p), column(q), LEVELS(0, 0), w, NULL, NULL));
    REFUSES("count of levels is 1", water(4, column(p), column(q), LEVELS(1, 1), w, NULL, NULL));
    REFUSES("count of levels is 4294967298", water(4, column(p), column(q), LEVELS((1LL << 32) + 2, 1), w, NULL, NULL));
    REFUSES("stride of levels is 0", water(4, column(p), column(q), LEVELS(2, 0), w, NULL, NULL));
    REFUSES("no multiple", water(4, column(p), column(q), LEVELS(3, 1), w, NULL, NULL));
    REFUSES("no multiple", water(4, column(p), column(q), LEVELS(5, 1), w, NULL, NULL));
    REFUSES("no array", water(4, value(1e5), value(0), LEVELS(4, 1), w, NULL, NULL));
    REFUSES("derivative", water(4, column(p), moistair_with_derivative_f64(column(q), slope), LEVELS(4, 1), w, NULL, NULL));
    REFUSES("overlaps", water(4, column(p), column(w), LEVELS(4, 1), w, NULL, NULL));
    REFUSES("destination is a null", water(4, column(p), column(q), LEVELS(4, 1), NULL, NULL, NULL));
    EXPECT(w[0] == 0 && slope[0] == 0);
}

static void a_parcel_is_checked(void)
{
    double cape = -1, surface_based;
    const size_t size = sizeof(moistair_lifted_parcel);
    moistair_convective_energy_results_f64 results = {.size = sizeof results, .cape = &cape};
#define LIFT(parcel) moistair_vertical_convection_f64(4, column(t), column(p), column(q), LEVELS(4, 1), &results, parcel, NULL, NULL)
    REFUSES("parcel->size is 0", LIFT(PARCEL(.kind = MOISTAIR_SURFACE_BASED)));
    REFUSES("parcel->size is 16", LIFT(PARCEL(.size = 16)));
    REFUSES("parcel->kind is 3", LIFT(PARCEL(.size = size, .kind = 3)));
    FAILS(MOISTAIR_OUT_OF_RANGE, "depth", LIFT(PARCEL(.size = size, .kind = MOISTAIR_MIXED_LAYER)));
    FAILS(MOISTAIR_OUT_OF_RANGE, "depth", LIFT(PARCEL(.size = size, .kind = MOISTAIR_MOST_UNSTABLE, .depth = NAN)));
    EXPECT(cape == -1);
    SUCCEEDS(LIFT(PARCEL(.size = size)));
    surface_based = cape;
    EXPECT(LIFT(NULL) == MOISTAIR_OK && cape == surface_based && cape > 100);
}

static void bad_sections_are_refused(void)
{
    double cells[4][2] = {{0}}, w[2] = {0}, slope[4];
    const moistair_execution *dense = ON(.rank = 2, .arrays = 3, .extents = LIST(2, 2), .strides = LIST(8, 16, 8, 16, 8, INT64_MIN));
    REFUSES("not one axis", water(4, column(p), column(q), LEVELS(4, 1), w, NULL, dense));
    REFUSES("derivative", water(4, column(p), moistair_with_derivative_f64(column(q), slope), LEVELS(2, 2), w, NULL, dense));
    REFUSES("overlaps specific_humidity", water(4, column(p), column(*cells), LEVELS(2, 2), &cells[1][1], NULL, dense));
    REFUSES("overlaps itself", water(4, column(p), column(q), LEVELS(2, 2), w, NULL,
        ON(.rank = 2, .arrays = 3, .extents = LIST(2, 2), .strides = LIST(8, 16, 8, 16, 0, 8))));
    EXPECT(w[0] == 0 && cells[1][1] == 0);

    cells[1][1] = -1;
    SUCCEEDS(water(4, column(p), column(*cells), LEVELS(4, 1), &cells[1][1], NULL,
        ON(.rank = 1, .arrays = 3, .extents = LIST(4), .strides = LIST(8, 16, 0))));
    EXPECT(cells[1][1] == 0);
}

static void a_range_error_in_the_last_piece_names_its_element_and_writes_nothing(void)
{
    enum { ROWS = 3000, WIDTH = 6 };
    static double humidity[ROWS][4][WIDTH], w[ROWS][WIDTH];
    humidity[ROWS - 1][2][3] = 16;
    w[0][0] = -1;
    moistair_execution checked = {.size = sizeof checked, .max_threads = 2, .check_ranges = 1};
    const moistair_execution *on_interior =
        ON(.rank = 3, .arrays = 3, .extents = LIST(5, 4, ROWS), .strides = LIST(0, 0, 0, 8, 48, 192, 8, 0, 48), .execution = &checked);
    FAILS(MOISTAIR_OUT_OF_RANGE, "[59993] is 16",
        water(5 * 4 * ROWS, moistair_broadcast_f64(p, 4, 5), column(**humidity), LEVELS(4, 5), *w, NULL, on_interior));
    FAILS(MOISTAIR_OUT_OF_RANGE, "[71991] is 16",
        water(WIDTH * 4 * ROWS, moistair_broadcast_f64(p, 4, WIDTH), column(**humidity), LEVELS(4, WIDTH), *w, NULL, &checked));
    EXPECT(w[0][0] == -1);
}

#define water_in moistair_vertical_precipitable_water_in_layer_f64
#define LAYER(...) &(moistair_layer_f64){.size = sizeof(moistair_layer_f64), __VA_ARGS__}

static void a_layer_counts_in_columns(void)
{
    const double bottoms[2] = {9.5e4, 6e4};
    const moistair_input_f64 humidity = value(0.00981);
    double w[2];
    SUCCEEDS(water_in(4, column(p), humidity, LEVELS(2, 1), NULL, w, NULL, NULL));
    EXPECT(fabs(w[0] - 10) < 1e-12 && fabs(w[1] - 20) < 1e-12);
    SUCCEEDS(water_in(4, column(p), humidity, LEVELS(2, 1), LAYER(.bottom_pressure = column(bottoms), .top_pressure = value(5.5e4)), w,
        NULL, NULL));
    EXPECT(fabs(w[0] - 5) < 1e-12 && fabs(w[1] - 5) < 1e-12);

    /* On sections, a broadcast counts in columns too. The stride along the levels is not used. */
    SUCCEEDS(water_in(4, column(p), humidity, LEVELS(2, 1), LAYER(.bottom_pressure = moistair_broadcast_f64(bottoms, 2, 1)), w, NULL,
        ON(.rank = 2, .arrays = 4, .extents = LIST(2, 2), .strides = LIST(8, 16, 0, 0, 0, 0, 0, 8))));
    EXPECT(fabs(w[0] - 5) < 1e-12 && fabs(w[1] - 10) < 1e-12);
    SUCCEEDS(water_in(4, column(p), humidity, LEVELS(2, 1), LAYER(.top_pressure = column(bottoms)), w, NULL,
        ON(.rank = 2, .arrays = 4, .extents = LIST(2, 2), .strides = LIST(8, 16, 0, 0, INT64_MIN, 8, 0, 8))));
    EXPECT(fabs(w[0] - 5) < 1e-12 && fabs(w[1] - 10) < 1e-12);
}

static void bad_layers_are_refused(void)
{
    double w[4] = {0}, slope[2];
    const moistair_execution *ways[] = {
        NULL, ON(.rank = 2, .arrays = 4, .extents = LIST(2, 2), .strides = LIST(8, 16, 8, 16, 8, 0, 8, 0))};
    for (int way = 0; way < 2; way++) {
#define WATER(layer) water_in(4, column(p), column(q), LEVELS(2, 2), layer, w, NULL, ways[way])
        REFUSES("layer->size is 0", WATER(&(moistair_layer_f64){.top_pressure = value(5e4)}));
        REFUSES("layer->size is 56", WATER(&(moistair_layer_f64){.size = 56}));
        REFUSES("layer->top_pressure.layout is 0", WATER(LAYER(.top_pressure.values = p)));
        REFUSES("layer->bottom_pressure is a null", WATER(LAYER(.bottom_pressure = column(NULL))));
        REFUSES("without layer.BottomPressure", WATER(LAYER(.bottom_temperature = value(300))));
        REFUSES("derivative", WATER(LAYER(.top_pressure = moistair_with_derivative_f64(value(5e4), slope))));
        REFUSES("overlaps layer", WATER(LAYER(.top_pressure = column(w + 1))));
    }
    REFUSES("sections->arrays is 4", water_in(4, column(p), column(q), LEVELS(2, 2), NULL, w, NULL, ways[1]));
    REFUSES("overlaps itself", moistair_vertical_heights_f64(4, column(t), column(p), column(q), LEVELS(2, 2), NULL, w, NULL,
        ON(.rank = 2, .arrays = 4, .extents = LIST(2, 2), .strides = LIST(8, 16, 8, 16, 8, 16, 8, 0))));
    EXPECT(w[0] == 0 && w[1] == 0);
}

static void a_checked_layer_names_its_column_and_lets_fill_values_below_it_pass(void)
{
    enum { COLUMNS = 20000 };
    static double humidity[COLUMNS][4], bottoms[COLUMNS], w[COLUMNS];
    for (int i = 0; i < COLUMNS; i++)
        humidity[i][0] = -9999, bottoms[i] = 9.5e4;
    moistair_execution checked = {.size = sizeof checked, .check_ranges = 1};
    const moistair_execution *ways[] = {&checked,
        ON(.rank = 2, .arrays = 4, .extents = LIST(4, COLUMNS), .strides = LIST(0, 0, 8, 32, 0, 8, 0, 8), .execution = &checked)};
    for (int way = 0; way < 2; way++) {
#define CHECK() water_in(4 * COLUMNS, moistair_broadcast_f64(p, 4, 1), column(*humidity), LEVELS(4, 1), \
    LAYER(.bottom_pressure = column(bottoms)), w, NULL, ways[way])
        w[0] = bottoms[COLUMNS - 1] = -1;
        FAILS(MOISTAIR_OUT_OF_RANGE, "layer.BottomPressure[19999] is -1", CHECK());
        bottoms[COLUMNS - 1] = 1e5;
        FAILS(MOISTAIR_OUT_OF_RANGE, "[79996] is -9999", CHECK());
        EXPECT(w[0] == -1);
        bottoms[COLUMNS - 1] = 9.5e4;
        SUCCEEDS(CHECK());
        EXPECT(w[0] == 0 && w[COLUMNS - 1] == 0);
    }
}

int main(void)
{
    a_result_has_one_element_for_each_column();
    bad_dense_calls_are_refused();
    a_parcel_is_checked();
    bad_sections_are_refused();
    a_range_error_in_the_last_piece_names_its_element_and_writes_nothing();
    a_layer_counts_in_columns();
    bad_layers_are_refused();
    a_checked_layer_names_its_column_and_lets_fill_values_below_it_pass();
    return failures != 0;
}
