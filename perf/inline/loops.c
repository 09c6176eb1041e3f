/* The default output in plain loops. They do the jobs of ClausiusClapeyron in peer.c and of two_steps in hosts.c. */
#include "thermo.h"

void c_pressure(const double *const *in, double *restrict out, long n)
{
    const double *restrict t = in[0];
    for (long i = 0; i < n; i++)
        out[i] = thermo_saturation_pressure(t[i]);
}

void c_condensate(const double *const *in, double *restrict out, long n)
{
    const double *restrict theta = in[0], *restrict qt = in[2], p = in[1][0], exner = pow(p * 1e-5, 8.314462618 / 0.02897 / 1005);
    for (long i = 0; i < n; i++)
        out[i] = thermo_condensate(theta[i] * exner, p, qt[i]);
}
