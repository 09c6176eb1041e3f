/* Run with a library that was built for instructions which this processor lacks. */
#include "expect.h"

int main(void)
{
    double es = -1;
    moistair_constants *constants = NULL;
    FAILS(MOISTAIR_WRONG_PROCESSOR, "x86-64-v4", moistair_constants_create("Default", &constants));
    FAILS(MOISTAIR_WRONG_PROCESSOR, "--instruction-set",
          moistair_saturation_vapor_pressure_f64(1, moistair_value_f64(280), &es, NULL, NULL, NULL));
    EXPECT(es == -1 && constants == NULL);
    EXPECT(strstr(moistair_version(), "x86-64-v4"));
    return failures != 0;
}
