/* Every function in a plain loop. The columns are in the order of Point and of Results. */
#include "thermo.h"
#include "thermo.h" /* Its guard must work. */

#define X(column) x[(long)column * n + i]
#define LOOP(column, value) for (long i = 0; i < n; i++) y[(long)column * n + i] = (value);

#ifdef __cplusplus
extern "C"
#endif
void evaluate(int n, const REAL *__restrict x, REAL *__restrict y)
{
    LOOP(0, thermo_saturation_pressure(X(0)))
    LOOP(1, thermo_saturation_pressure_slope(X(0)))
    LOOP(2, thermo_liquid_fraction(X(0)))
    LOOP(3, thermo_saturation_humidity(X(0), X(1)))
    LOOP(4, thermo_saturation_humidity_slope(X(0), X(1)))
    LOOP(5, thermo_saturation_ratio(X(0), X(1)))
    LOOP(6, thermo_saturation_pressure_over_liquid(X(0)))
#ifdef HAS_ICE
    LOOP(7, thermo_saturation_pressure_over_ice(X(0)))
#endif
    LOOP(8, thermo_dew_point(X(2)))
    LOOP(9, thermo_condensate(X(3), X(1), X(4)))
    LOOP(10, thermo_condensate_ratio(X(3), X(1), X(5)))
    LOOP(11, thermo_liquid_at_density(X(6), X(7), X(8), X(9)))
}
