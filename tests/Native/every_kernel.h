/* Every export behind one signature, with inputs from the real atmosphere. `Parity table` writes every_kernel.inc. */
#include "expect.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))

enum { MAX_INPUTS = 12, MAX_RESULTS = 32, LAYER_INPUTS = 4, LEVELS = 7 };

typedef struct arguments {
    int64_t n;
    union { moistair_input_f64 f64; moistair_input_f32 f32; } inputs[MAX_INPUTS]; /* The two have one layout. */
    struct { size_t size; void *pointers[MAX_RESULTS]; } results;                 /* A destination is the first. */
    moistair_levels levels;
    struct { size_t size; moistair_input_f64 inputs[LAYER_INPUTS]; } layer;
    const moistair_surface *surface;
    const moistair_lifted_parcel *parcel;
    int32_t choice;
    const moistair_constants *constants;
    const moistair_execution *execution;
} arguments;

typedef struct kernel {
    const char *name;
    moistair_status (*call)(const arguments *);
    int bytes, inputs, results;
    int ordered; /* For a kernel of whole columns, which input is the pressure; otherwise -1. */
    bool has_layer, has_result_per_level;
    struct { double low, high; } ranges[MAX_INPUTS];
} kernel;

#include "every_kernel.inc"

static const moistair_surface surfaces[] = {
    {.kind = MOISTAIR_LIQUID},
    {.kind = MOISTAIR_ICE},
    {.kind = MOISTAIR_MIXED, .liquid_fraction = 0.3},
    {.kind = MOISTAIR_ICE_BELOW_FREEZING},
    {.kind = MOISTAIR_LINEAR_RAMP, .all_ice = 245, .all_liquid = 270},
    {.kind = MOISTAIR_QUADRATIC_RAMP, .all_ice = 245, .all_liquid = 270},
};

#define PARCEL(kind, is_reversible) {sizeof(moistair_lifted_parcel), kind, 2e4, is_reversible}
static const moistair_lifted_parcel parcels[COUNT(surfaces)] = {
    PARCEL(MOISTAIR_SURFACE_BASED, 0), PARCEL(MOISTAIR_MIXED_LAYER, 0), PARCEL(MOISTAIR_MOST_UNSTABLE, 0),
    PARCEL(MOISTAIR_LARGEST_CAPE, 1), PARCEL(MOISTAIR_MIXED_LAYER, 1), PARCEL(MOISTAIR_MOST_UNSTABLE, 1),
};

/* From 0 to limit - 1. The sequence is the same on every platform. */
static inline int draw(int limit)
{
    static uint64_t state = 1;
    state = state * 6364136223846793005u + 1442695040888963407u;
    return (int)((state >> 33) % (uint64_t)limit);
}

static inline double draw_input(const kernel *k, int input)
{
    return k->ranges[input].low + (k->ranges[input].high - k->ranges[input].low) * draw(1 << 30) / (1 << 30);
}

static inline void store(const kernel *k, void *place, double value)
{
    float single = (float)value;
    memcpy(place, k->bytes == 8 ? (void *)&value : (void *)&single, (size_t)k->bytes);
}

static inline double load(const kernel *k, const void *place) { return k->bytes == 8 ? *(const double *)place : *(const float *)place; }

static inline bool is_named(const kernel *k, const char *start) { return strncmp(k->name, start, strlen(start)) == 0; }

static inline bool is_on_columns(const kernel *k) { return k->ordered >= 0; }

static inline bool has_derivatives(const kernel *k)
{
    return !is_on_columns(k) && !is_named(k, "teos10_") && !is_named(k, "saturation_properties_");
}

/* Each level has a part of the range to itself. */
static inline double draw_on_level(const kernel *k, moistair_levels levels, int element)
{
    double high = k->ranges[k->ordered].high, depth = high - k->ranges[k->ordered].low;
    return high - depth * (double)(element / levels.stride % levels.count * 1024 + draw(1024)) / (double)(levels.count * 1024);
}

/* Any of the inputs that a layer may have together. Each has one value per column. */
static inline void draw_layer(const kernel *k, arguments *call, char *next)
{
    static const double lowest[LAYER_INPUTS] = {8e4, 280, 1e-3, 2e4}, step[LAYER_INPUTS] = {30, 0.03, 2e-5, 40};
    for (int input = 0; input < LAYER_INPUTS; input++) {
        bool needs_bottom = input == 1 || input == 2;
        if (draw(3) == 0 || (needs_bottom && !call->layer.inputs[0].values))
            continue;
        call->layer.inputs[input] = moistair_column_f64((void *)next);
        for (int i = 0; i < call->n / call->levels.count; i++, next += k->bytes)
            store(k, next, lowest[input] + step[input] * draw(1000));
    }
}

/* A call on dense arrays that sets every result. They are one block, which free_call releases. */
static inline arguments dense_call_on(const kernel *k, int n, moistair_levels levels)
{
    arguments call = {.n = n, .levels = levels, .layer.size = sizeof call.layer,
        .results.size = sizeof(void *) * (size_t)(1 + k->results)};
    char *next = calloc((size_t)(n * (k->inputs + k->results + LAYER_INPUTS)), (size_t)k->bytes);
    for (int input = 0; input < k->inputs; input++) {
        call.inputs[input].f64 = moistair_column_f64((void *)next);
        for (int i = 0; i < n; i++, next += k->bytes)
            store(k, next, input == k->ordered ? draw_on_level(k, levels, i) : draw_input(k, input));
    }
    for (int result = 0; result < k->results; result++, next += n * k->bytes)
        call.results.pointers[result] = next;
    if (k->has_layer)
        draw_layer(k, &call, next);
    return call;
}

static inline arguments dense_call(const kernel *k, int n) { return dense_call_on(k, n, (moistair_levels){LEVELS, 1}); }

/* One element in eight leaves the real atmosphere, for the far parts of the valid range and beyond; or one column in four. */
static inline void add_extremes(const kernel *k, const arguments *call)
{
    static const double factors[] = {0, -1, 1e-40, 1e-6, 0.01, 0.45, 0.7, 1.2, 1.6, 40, 1e3, INFINITY, NAN};
    for (int i = 0; i < call->n; i += is_on_columns(k) ? 4 * LEVELS + 1 : 8) {
        int input = draw(k->inputs);
        double value = draw_input(k, input);
        store(k, (char *)call->inputs[input].f64.values + i * k->bytes, value * factors[draw(COUNT(factors))]);
    }
}

static inline void free_call(const arguments *call) { free((void *)call->inputs[0].f64.values); }

/* A call with a derivative sets one result. */
static inline void keep_one_result(const kernel *k, arguments *call, int kept)
{
    for (int result = 0; result < k->results; result++)
        if (result != kept)
            call->results.pointers[result] = NULL;
}
