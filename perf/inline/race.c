/* Times the loops of loops.c and loops.f90 beside their baselines, and prints a table. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

#define RD (8.314462618 / 0.02897)
#define RV (8.314462618 / 0.018015)
#define WARMING (2500800.0 / 1005)

enum { LENGTH = 4096, POINTS_PER_RUN = 1 << 16, RUNNERS = 3 };

/* The struct that ClausiusClapeyron takes is a list of eleven columns, with the temperature first. */
typedef void loop(const double *const *in, double *restrict out, long n);
loop ClausiusClapeyron, c_pressure, fortran_pressure, two_steps, c_condensate, fortran_condensate;

static _Alignas(64) double temperature[LENGTH], theta[LENGTH], water[LENGTH], result[LENGTH];
static const double pressure = 9e4;
static const double *const for_pressure[11] = {temperature}, *const for_condensate[] = {theta, &pressure, water};

static double clausius_clapeyron(double t)
{
    const double dc = 1850.0 - 4181.0;
    return 611.657 * pow(t / 273.16, dc / RV) * exp((2500800 - dc * 273.15) / RV * (1 / 273.16 - 1 / t));
}

static double flatau(double temperature)
{
    const double t = temperature - 273.16;
    return 611.583699 + t * (44.4606896 + t * (1.43177157 + t * (2.64224321e-2 + t * (2.99291081e-4 + t * (2.03154182e-6
        + t * (7.02620698e-9 + t * (3.79534310e-12 - t * 3.21582393e-14)))))));
}

static double humidity(double e) { return RD / RV * e / (pressure - (1 - RD / RV) * e); }

static double exner(void) { return pow(pressure * 1e-5, RD / 1005); }

/* The worst error of the temperature that a loop's condensate implies, against bisection. */
static double error_in_kelvin(loop *run, double es(double))
{
    double worst = 0;
    run(for_condensate, result, LENGTH);
    for (int i = 0; i < LENGTH; i++) {
        double low = 0, high = water[i];
        for (int step = 0; step < 60; step++) {
            const double cloud = (low + high) / 2;
            *(water[i] - cloud > humidity(es(theta[i] * exner() + WARMING * cloud)) ? &low : &high) = cloud;
        }
        worst = isnan(result[i]) ? INFINITY : fmax(worst, WARMING * fabs(result[i] - low));
    }
    return worst;
}

static double nanoseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return 1e9 * now.tv_sec + now.tv_nsec;
}

static void race(const char *name, loop *const runners[RUNNERS], const double *const *in, long n, int rounds)
{
    double best[RUNNERS] = {INFINITY, INFINITY, INFINITY};
    for (int round = 0; round < rounds; round++)
        for (int k = 0; k < RUNNERS; k++) {
            const double start = nanoseconds();
            for (long done = 0; done < POINTS_PER_RUN; done += n)
                runners[k](in, result, n);
            best[k] = fmin(best[k], (nanoseconds() - start) / POINTS_PER_RUN);
        }
    printf("| `%s` | %ld | %.2f | %.2f | %.2f× | %.2f | %.2f× |\n",
        name, n, best[0], best[1], best[0] / best[1], best[2], best[0] / best[2]);
}

int main(int count, char **arguments)
{
    const int rounds = count > 1 ? atoi(arguments[1]) : 2000;
    srand48(2);
    for (int i = 0; i < LENGTH; i++) {
        const double t = 288 + 4 * drand48(), cloud = i / 10 % 2 ? 3e-3 * drand48() : 0;
        temperature[i] = 200 + 120 * drand48();
        theta[i] = (t - WARMING * cloud) / exner();
        water[i] = humidity(clausius_clapeyron(t)) * (cloud > 0 ? 1 : 0.6 + 0.35 * drand48()) + cloud;
    }

    puts("| Function | Points | Baseline, ns a point | C, ns | Speed | Fortran, ns | Speed |\n|---|--:|--:|--:|--:|--:|--:|");
    for (long n = 16; n <= LENGTH; n *= 256)
        race("saturation_pressure", (loop *[]){ClausiusClapeyron, c_pressure, fortran_pressure}, for_pressure, n, rounds);
    for (long n = 16; n <= LENGTH; n *= 256)
        race("condensate", (loop *[]){two_steps, c_condensate, fortran_condensate}, for_condensate, n, rounds);

    const double theirs = error_in_kelvin(two_steps, flatau);
    const double ours = fmax(error_in_kelvin(c_condensate, clausius_clapeyron), error_in_kelvin(fortran_condensate, clausius_clapeyron));
    printf("\nThe worst error of `condensate` is %.1e K, and that of the two steps %.1e K: %.0f times as much.\n",
        ours, theirs, theirs / ours);
    return !(100 * ours <= theirs);
}
