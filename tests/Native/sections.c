/* Every kernel on seeded, random sections: the bits are those of a dense call, and nothing else is touched. Each array lies between
 * pages that fault. Under Valgrind's memcheck, reading a byte between its elements is an error too. */
#define _GNU_SOURCE
#include "every_kernel.h"

#include <sys/mman.h>
#include <valgrind/memcheck.h>

enum { RANK = 3, MAX_ARRAYS = 2 * MAX_INPUTS + MAX_RESULTS, PAGE = 4096, FILL = 0xA5 };

typedef struct section {
    char *pages, *start, *dense; /* The elements of dense are those of the section, side by side. */
    size_t bytes;
    int64_t strides[RANK];
} section;

static int64_t extents[RANK], n;
static section arrays[MAX_ARRAYS];
static int array_count;

static char *element(const section *s, int64_t i)
{
    char *place = s->start;
    for (int axis = 0; axis < RANK; i /= extents[axis++])
        place += i % extents[axis] * s->strides[axis];
    return place;
}

/* Each axis may be dense, have a halo, be reversed or, in an input, be spread. The axes may lie in another order. */
static void draw_strides(section *s, int element_bytes, bool may_spread)
{
    int64_t step = element_bytes * (draw(4) ? 1 : 2 + draw(2));
    for (int i = 0, first = draw(6) ? 0 : 1; i < RANK; i++) {
        int axis = (first + i) % RANK;
        s->strides[axis] = may_spread && draw(6) == 0 ? 0 : draw(6) ? step : -step;
        step *= extents[axis] + draw(3);
    }
}

static void *add_section(const kernel *k, void *dense, bool is_input, bool may_spread)
{
    section *s = arrays + array_count++;
    draw_strides(s, k->bytes, may_spread);
    int64_t below = 0, reach = k->bytes;
    for (int axis = 0; axis < RANK; axis++) {
        reach += llabs(s->strides[axis]) * (extents[axis] - 1);
        below += s->strides[axis] < 0 ? -s->strides[axis] * (extents[axis] - 1) : 0;
    }
    s->bytes = (size_t)(reach + PAGE - 1) / PAGE * PAGE;
    s->pages = (char *)mmap(NULL, s->bytes + 2 * PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0) + PAGE;
    EXPECT(mprotect(s->pages, s->bytes, PROT_READ | PROT_WRITE) == 0);
    s->start = s->pages + below + (draw(2) ? (int64_t)s->bytes - reach : 0);
    s->dense = dense;

    memset(s->pages, FILL, s->bytes);
    VALGRIND_MAKE_MEM_NOACCESS(s->pages, s->bytes);
    for (int64_t i = 0; i < n; i++) {
        VALGRIND_MAKE_MEM_DEFINED(element(s, i), k->bytes);
        if (is_input)
            memcpy(element(s, i), s->dense + i * k->bytes, (size_t)k->bytes);
    }
    for (int64_t i = 0; is_input && i < n; i++) /* Where it is spread, the last value has replaced the others. */
        memcpy(s->dense + i * k->bytes, element(s, i), (size_t)k->bytes);
    return s->start;
}

/* Tells whether the section holds what its dense twin does, and nothing else. */
static bool check_and_free(const kernel *k, section *s)
{
    bool is_right = true;
    VALGRIND_MAKE_MEM_DEFINED(s->pages, s->bytes);
    for (int64_t i = 0; i < n; i++)
        is_right &= memcmp(element(s, i), s->dense + i * k->bytes, (size_t)k->bytes) == 0;
    for (int64_t i = 0; i < n; i++)
        memset(element(s, i), FILL, (size_t)k->bytes);
    for (size_t i = 0; i < s->bytes; i++)
        is_right &= s->pages[i] == (char)FILL;
    munmap(s->pages - PAGE, s->bytes + 2 * PAGE);
    return is_right;
}

static void compare(const kernel *k, const int64_t shape[RANK], int threads)
{
    memcpy(extents, shape, sizeof extents);
    n = extents[0] * extents[1] * extents[2];
    array_count = 0;
    arguments dense = dense_call(k, (int)n);
    char *derivative = has_derivatives(k) && draw(2) ? calloc((size_t)n, (size_t)k->bytes) : NULL;
    bool is_in_place = draw(3) == 0;
    int kept = draw(k->results), asking = draw(k->inputs);
    if (derivative || is_in_place)
        keep_one_result(k, &dense, kept);
    dense.inputs[asking].f64.derivative = (void *)derivative;

    arguments strided = dense;
    int64_t strides[MAX_ARRAYS][RANK];
    int listed = 0;
    for (int input = 0; input < k->inputs; input++) {
        void *values = (void *)dense.inputs[input].f64.values;
        strided.inputs[input].f64.values = add_section(k, values, true, !is_in_place || input > 0);
        memcpy(strides[listed++], arrays[input].strides, sizeof *strides);
    }
    for (int result = 0; result < k->results; result++) {
        if (!dense.results.pointers[result])
            continue;
        strided.results.pointers[result] = is_in_place ? arrays[0].start : add_section(k, dense.results.pointers[result], false, false);
        memcpy(strides[listed++], arrays[is_in_place ? 0 : array_count - 1].strides, sizeof *strides);
    }
    if (is_in_place)
        arrays[0].dense = dense.results.pointers[kept];
    if (derivative) {
        strided.inputs[asking].f64.derivative = add_section(k, derivative, false, false);
        memcpy(strides[listed++], arrays[array_count - 1].strides, sizeof *strides);
    }

    moistair_execution execution = {.size = sizeof execution, .max_threads = threads, .check_ranges = draw(4) == 0};
    moistair_sections sections = {.rank = RANK, .arrays = listed, .extents = extents, .strides = *strides, .execution = &execution};
    strided.execution = moistair_on_sections(&sections);
    SUCCEEDS(k->call(&dense));
    SUCCEEDS(k->call(&strided));
    for (int i = 0; i < array_count; i++)
        if (EXPECT(check_and_free(k, arrays + i)))
            fprintf(stderr, "  array %d of %s, on %d by %d by %d\n", i, k->name, (int)extents[0], (int)extents[1], (int)extents[2]);
    free(derivative);
    free_call(&dense);
}

/* An array of a call on columns has the field's shape, or one element for each column. */
static void take_shape(const int64_t shape[RANK], int vertical, bool has_levels)
{
    memcpy(extents, shape, sizeof extents);
    extents[vertical] = has_levels ? shape[vertical] : 1;
    n = extents[0] * extents[1] * extents[2];
}

/* A layer and most results have an extent of 1 along the vertical axis, and a stride there that must not be used. */
static void compare_columns(const kernel *k, const int64_t shape[RANK], int vertical, int threads)
{
    moistair_levels levels = {shape[vertical], 1};
    for (int axis = 0; axis < vertical; axis++)
        levels.stride *= shape[axis];
    take_shape(shape, vertical, true);
    array_count = 0;
    arguments dense = dense_call_on(k, (int)n, levels);
    dense.parcel = parcels + draw(COUNT(parcels));
    if (dense.parcel->kind == MOISTAIR_LARGEST_CAPE && levels.count > 100) /* Its work grows with the square of the levels. */
        dense.parcel = parcels;
    if (draw(3) == 0)
        keep_one_result(k, &dense, draw(k->results));

    arguments strided = dense;
    for (int input = 0; input < k->inputs; input++)
        strided.inputs[input].f64.values = add_section(k, (void *)dense.inputs[input].f64.values, true, true);
    take_shape(shape, vertical, false);
    for (int input = 0; input < LAYER_INPUTS; input++)
        if (dense.layer.inputs[input].values)
            strided.layer.inputs[input].values = add_section(k, (void *)dense.layer.inputs[input].values, true, true);
    int first_result = array_count;
    take_shape(shape, vertical, k->has_result_per_level);
    for (int result = 0; result < k->results; result++)
        if (dense.results.pointers[result])
            strided.results.pointers[result] = add_section(k, dense.results.pointers[result], false, false);
    int64_t strides[MAX_ARRAYS][RANK];
    for (int i = 0; i < array_count; i++)
        memcpy(strides[i], arrays[i].strides, sizeof *strides);

    moistair_execution execution = {.size = sizeof execution, .max_threads = threads, .check_ranges = draw(4) == 0};
    moistair_sections sections = {.rank = RANK, .arrays = array_count, .extents = shape, .strides = *strides, .execution = &execution};
    strided.execution = moistair_on_sections(&sections);
    SUCCEEDS(k->call(&dense));
    SUCCEEDS(k->call(&strided));
    for (int i = array_count - 1; i >= 0; i--) {
        take_shape(shape, vertical, i < k->inputs || (i >= first_result && k->has_result_per_level));
        if (EXPECT(check_and_free(k, arrays + i)))
            fprintf(stderr, "  array %d of %s, with %d levels on axis %d\n", i, k->name, (int)levels.count, vertical);
    }
    free_call(&dense);
}

/* From one column to several pieces of them, and columns that are longer than a piece. */
static void compare_columns_of_every_shape(const kernel *k, bool is_brief)
{
    static const int64_t shapes[][RANK] = {{1, 9, 1}, {5, 4, 3}, {17, 9, 40}, {70, 11, 37}, {2, 2, 40000}};
    for (int trial = 0; trial < (is_brief ? 3 : 2 * COUNT(shapes)); trial++)
        for (int vertical = 0; vertical < RANK; vertical++)
            if (shapes[trial % COUNT(shapes)][vertical] > 1)
                compare_columns(k, shapes[trial % COUNT(shapes)], vertical, 1);
    if (!is_brief)
        compare_columns(k, (int64_t[]){131, 53, 50}, draw(RANK), 3);
}

int main(int count, char **options)
{
    /* An emulator takes fewer trials of each shape, and the large fields of columns with one cheap kernel only. */
    bool is_emulated = count > 1 && strcmp(options[1], "--emulated") == 0;

    /* Rows from one element to several buffers, around the lengths of vectors. */
    static const int64_t shapes[][RANK] = {
        {1, 1, 1}, {1, 7, 3}, {3, 1, 5}, {5, 4, 3}, {12, 60, 1}, {17, 9, 4}, {64, 11, 2},
        {97, 3, 2}, {255, 3, 2}, {256, 2, 2}, {2100, 2, 1}};
    for (const kernel *k = kernels; k < kernels + COUNT(kernels); k++) {
        if (is_on_columns(k)) {
            compare_columns_of_every_shape(k, RUNNING_ON_VALGRIND || (is_emulated && !strstr(k->name, "precipitable_water_f")));
            continue;
        }
        for (int trial = 0; trial < (RUNNING_ON_VALGRIND ? 2 : (is_emulated ? 1 : 4) * COUNT(shapes)); trial++)
            compare(k, shapes[RUNNING_ON_VALGRIND ? draw(COUNT(shapes) - 1) : trial % COUNT(shapes)], 1);
        if (!RUNNING_ON_VALGRIND)
            compare(k, draw(2) ? (int64_t[]){37, 31, 30} : (int64_t[]){301, 23, 5}, 3);
    }
    return failures != 0;
}
