// Every function in a GPU kernel. The first lines stand in for what the headers of a CUDA or HIP toolkit declare.
#define __host__ __attribute__((host))
#define __device__ __attribute__((device))
extern "C" {
__device__ double fabs(double), copysign(double, double), log(double);
__device__ float fabsf(float), copysignf(float, float), logf(float);
}

#include "thermo.h"

extern "C" __attribute__((global)) void evaluate(const REAL *x, REAL *y)
{
    *y = thermo_saturation_pressure(x[0]) + thermo_saturation_pressure_slope(x[0]) + thermo_liquid_fraction(x[0])
        + thermo_saturation_humidity(x[0], x[1]) + thermo_saturation_humidity_slope(x[0], x[1]) + thermo_saturation_ratio(x[0], x[1])
        + thermo_saturation_pressure_over_liquid(x[0]) + thermo_saturation_pressure_over_ice(x[0]) + thermo_dew_point(x[2])
        + thermo_condensate(x[3], x[1], x[4]) + thermo_condensate_ratio(x[3], x[1], x[5])
        + thermo_liquid_at_density(x[6], x[7], x[8], x[9]);
}
