/* Measures how much stack each kernel takes, by how much of a painted one it changes, and holds it to the figure in docs/native.md. */
#define _GNU_SOURCE
#include "every_kernel.h"

#include <pthread.h>

enum { STACK = 1 << 20, PAINT = 0xA5, N = 74 * LEVELS, PROMISED_KB = 256 };

static _Alignas(4096) char stack[STACK];
static const kernel *measured;
static bool on_sections;
static char *top;

static void call_with_every_surface(arguments *call, int arrays)
{
    int64_t extents[] = {LEVELS, call->n / LEVELS}, strides[2 * MAX_INPUTS + MAX_RESULTS][2];
    for (int i = 0; i < arrays; i++)
        strides[i][0] = 2 * measured->bytes, strides[i][1] = LEVELS * strides[i][0];
    moistair_execution execution = {.size = sizeof execution};
    moistair_sections sections = {.rank = 2, .arrays = arrays, .extents = extents, .strides = *strides, .execution = &execution};
    call->execution = on_sections ? moistair_on_sections(&sections) : &execution;
    for (execution.check_ranges = 0; execution.check_ranges < 2; execution.check_ranges++)
        for (call->surface = surfaces; call->surface < surfaces + COUNT(surfaces); call->surface++) {
            call->parcel = parcels + (call->surface - surfaces);
            measured->call(call); /* Refusals take stack too. */
        }
}

static void *call_in_every_way(void *constants)
{
    static double derivative[N];
    top = __builtin_frame_address(0);
    arguments call = dense_call(measured, N);
    SUCCEEDS(measured->call(&call));
    add_extremes(measured, &call);
    call.n = N / 2;
    for (int formula = 0; formula < COUNT(formulas); formula++) {
        SUCCEEDS(moistair_constants_set_formula(constants, formulas[formula]));
        call.constants = constants;
        int inputs = measured->inputs;
        for (int i = 0; i < LAYER_INPUTS; i++)
            inputs += call.layer.inputs[i].values != NULL;
        arguments with_derivative = call;
        keep_one_result(measured, &with_derivative, 0);
        with_derivative.inputs[0].f64.derivative = derivative;
        call_with_every_surface(&call, inputs + measured->results);
        call_with_every_surface(&with_derivative, inputs + 2);
    }
    free_call(&call);
    return NULL;
}

static int kilobytes_taken(moistair_constants *constants)
{
    pthread_t thread;
    pthread_attr_t attributes;
    memset(stack, PAINT, STACK);
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, stack, STACK);
    EXPECT(pthread_create(&thread, &attributes, call_in_every_way, constants) == 0 && pthread_join(thread, NULL) == 0);
    char *lowest = stack;
    while (*lowest == (char)PAINT)
        lowest++;
    return (int)(top - lowest + 1023) / 1024;
}

static void measure(const char *family, bool is_teos10, moistair_constants *constants)
{
    int least = STACK, most = 0;
    for (measured = kernels; measured < kernels + COUNT(kernels); measured++) {
        if (is_named(measured, "teos10_") != is_teos10)
            continue;
        int taken = kilobytes_taken(constants);
        least = taken < least ? taken : least;
        most = taken > most ? taken : most;
    }
    printf("%s, %s: %d to %d KB of stack\n", family, on_sections ? "on sections" : "dense", least, most);
    EXPECT(0 < least && least <= most && most <= PROMISED_KB);
}

int main(void)
{
    moistair_constants *constants;
    SUCCEEDS(moistair_constants_create("Default", &constants));
    for (int i = 0; i < 2; i++) {
        on_sections = i;
        measure("TEOS-10", true, constants);
        measure("Other kernels", false, constants);
    }
    return failures != 0;
}
