/* Prints a digest of each kernel's results and derivatives, for every formula, surface and parcel. Platforms must print the same. */
#include "every_kernel.h"

#include <inttypes.h>

enum { N = 29 * LEVELS };

static uint64_t digest;
static int finite_values;

static void add(uint64_t bits)
{
    digest = (digest ^ bits) * 0x9e3779b97f4a7c15u;
    digest ^= digest >> 29;
}

static void add_values(const kernel *k, const char *values)
{
    for (int i = 0; i < (is_on_columns(k) && !k->has_result_per_level ? N / LEVELS : N); i++) {
        union { double value; uint64_t bits; } x = {load(k, values + i * k->bytes)};
        add(x.bits);
        finite_values += isfinite(x.value) != 0;
    }
}

static void add_call(const kernel *k, const moistair_constants *constants, int surface)
{
    arguments call = dense_call(k, N);
    add_extremes(k, &call);
    call.constants = constants;
    call.surface = surfaces + surface;
    call.parcel = parcels + surface;
    call.choice = surface % 2;
    moistair_status status = k->call(&call);
    if (status != MOISTAIR_OK) /* Not every kernel takes every surface, and not every formula has an ice curve. */
        REFUSES(surface == MOISTAIR_LIQUID ? "no ice curve" : "", status);
    add(status);
    for (int result = 0; result < k->results; result++)
        add_values(k, call.results.pointers[result]);

    if (status == MOISTAIR_OK && has_derivatives(k)) {
        static double derivatives[MAX_INPUTS][N];
        keep_one_result(k, &call, draw(k->results));
        for (int input = 0; input < k->inputs; input++)
            call.inputs[input].f64.derivative = derivatives[input];
        if (k->call(&call) == MOISTAIR_OK)
            for (int input = 0; input < k->inputs; input++)
                add_values(k, (char *)derivatives[input]);
        else
            EXPECT(strstr(moistair_last_error(), "derivative"));
    }
    free_call(&call);
}

int main(void)
{
    moistair_constants *constants;
    SUCCEEDS(moistair_constants_create("Default", &constants));
    for (const kernel *k = kernels; k < kernels + COUNT(kernels); k++) {
        digest = finite_values = 0;
        for (int formula = 0; formula < COUNT(formulas); formula++) {
            SUCCEEDS(moistair_constants_set_formula(constants, formulas[formula]));
            for (int surface = 0; surface < COUNT(surfaces); surface++)
                add_call(k, constants, surface);
        }
        EXPECT(finite_values > N);
        printf("%s %016" PRIx64 "\n", k->name, digest);
    }
    return failures != 0;
}
