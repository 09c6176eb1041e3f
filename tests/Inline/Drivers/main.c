/* Runs evaluate() on the columns in one file, and writes its columns to another. A third argument turns the traps on. */
#define _GNU_SOURCE
#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>

enum { INPUTS = 10, RESULTS = 12 };

void evaluate(int n, const REAL *x, REAL *y);

int main(int count, char **arguments)
{
    FILE *in = fopen(arguments[1], "rb"), *out = fopen(arguments[2], "wb");
    if (!in || !out || fseek(in, 0, SEEK_END))
        return 1;
    size_t n = (size_t)ftell(in) / (INPUTS * sizeof(REAL));
    REAL *x = calloc(n, INPUTS * sizeof(REAL)), *y = calloc(n, RESULTS * sizeof(REAL));
    rewind(in);
    if (fread(x, INPUTS * sizeof(REAL), n, in) != n)
        return 1;
    if (count > 3 && feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == -1)
        return 1;
    evaluate((int)n, x, y);
    return fwrite(y, RESULTS * sizeof(REAL), n, out) != n || fclose(out);
}
