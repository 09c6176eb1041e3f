/* A host that holds 900 MB loads the library and uses it. Prints how much address space that took. */
#define _GNU_SOURCE
#include "expect.h"

#include <dlfcn.h>
#include <stdlib.h>

enum { N = 1 << 20 };

static long status_of_process(const char *format)
{
    char line[256];
    long number = 0;
    FILE *status = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, status))
        sscanf(line, format, &number);
    fclose(status);
    return number;
}

static double megabytes(void) { return status_of_process("VmSize: %ld") * 1024 / 1e6; }

int main(int count, char **arguments)
{
    double *field = malloc(900000000), before = megabytes();
    void *library = count == 3 && field ? dlopen(arguments[1], RTLD_NOW) : NULL;
    if (!library)
        return fprintf(stderr, "usage: address_space LIBRARY MAX_THREADS, with 900 MB to spare\n"), 2;
    __typeof__(moistair_saturation_vapor_pressure_f64) *vapor_pressure;
    __typeof__(moistair_teos10_humid_air_relative_humidity_f64) *relative_humidity;
    *(void **)&vapor_pressure = dlsym(library, "moistair_saturation_vapor_pressure_f64");
    *(void **)&relative_humidity = dlsym(library, "moistair_teos10_humid_air_relative_humidity_f64");

    moistair_execution execution = {.size = sizeof execution, .max_threads = atoi(arguments[2])};
    for (int i = 0; i < N; i++)
        field[i] = 280;
    SUCCEEDS(relative_humidity(N, moistair_column_f64(field), moistair_value_f64(1e5), moistair_value_f64(0.995), field + N, NULL, 0,
                               &execution));
    for (int i = 0; i < 100000; i++) /* These fill the library's heap several times. */
        EXPECT(vapor_pressure(-1, moistair_column_f64(field), field, NULL, NULL, NULL) == MOISTAIR_INVALID_ARGUMENT);
    SUCCEEDS(vapor_pressure(N, moistair_column_f64(field), field, NULL, NULL, &execution));
    EXPECT(field[N - 1] > 990 && field[N - 1] < 992);

    double taken = megabytes() - before;
    long workers = status_of_process("Threads: %ld") - 2; /* The host has one thread, and the runtime an idle one. */
    printf("With %ld workers, the library holds %.0f MB of address space.\n", workers, taken);
    EXPECT(execution.max_threads > 1 || workers == 0);
    EXPECT(taken > 0 && taken < 400 + 70 * workers);
    return failures != 0;
}
