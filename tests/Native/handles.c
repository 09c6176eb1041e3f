/* Many sets of constants at once, and then as many as fit. Faults in the runtime's collector come and go, so CI repeats this. */
#include "expect.h"

#include <stdlib.h>

enum { CHANGES = 4000, TOO_MANY = 1 << 20 };

static moistair_constants *handles[TOO_MANY];

static double gravity_of(int i) { return 5 + i * 1e-6; }

/* A kernel that reads the set, so that whatever the library derives from it is there too. */
static moistair_status static_energy(int i, double *energy)
{
    const moistair_input_f64 t = moistair_value_f64(200), z = moistair_value_f64(1000), q = moistair_value_f64(0);
    return moistair_energy_approximate_moist_static_energy_f64(1, t, z, q, energy, handles[i], NULL);
}

static moistair_status add(int i)
{
    double energy;
    moistair_status status = moistair_constants_create("Default", &handles[i]);
    if (status == MOISTAIR_OK)
        status = moistair_constants_set(handles[i], "Gravity", gravity_of(i));
    return status == MOISTAIR_OK ? static_energy(i, &energy) : status;
}

static void check_and_destroy(int count)
{
    for (int i = 0; i < count && !failures; i++) {
        if (!handles[i])
            continue;
        double energy = 0;
        SUCCEEDS(static_energy(i, &energy));
        double error = energy - (1005 * 200 + 1000 * gravity_of(i));
        EXPECT(error > -1e-6 && error < 1e-6);
        SUCCEEDS(moistair_constants_destroy(handles[i]));
        handles[i] = NULL;
    }
}

static void keep_alive(int count)
{
    for (int i = 0; i < count && !failures; i++)
        SUCCEEDS(add(i));
    for (int i = CHANGES - 1; i >= 0 && !failures; i--)
        SUCCEEDS(moistair_constants_set(handles[count - 1], "Gravity", gravity_of(count - 1) + i));
    check_and_destroy(count);
}

/* Each round fills the gaps that the one before has left all over the heap. */
static void run_out(void)
{
    int count = 0;
    for (int round = 0; round < 8 && !failures; round++) {
        for (int i = 0; i < count; i++)
            if (rand() % 8 < round) {
                SUCCEEDS(moistair_constants_destroy(handles[i]));
                handles[i] = NULL;
            }

        int i = -1;
        moistair_status status = MOISTAIR_OK;
        while (status == MOISTAIR_OK && ++i < TOO_MANY)
            status = handles[i] ? MOISTAIR_OK : add(i);
        FAILS(MOISTAIR_FAILED, "no memory for more constants", status);
        if (failures)
            return;
        SUCCEEDS(moistair_constants_destroy(handles[i]));
        handles[i] = NULL;
        count = i > count ? i : count;
        REFUSES("none of", moistair_constants_get(NULL, "Nothing", &(double){0}));
    }
    check_and_destroy(count);
    keep_alive(1000);
}

/* Murphy-Koop takes the most polynomials, which are fitted only when a kernel needs them. */
static void use_all_that_fit(void)
{
    int count = 0;
    moistair_status status = MOISTAIR_OK;
    while (status == MOISTAIR_OK && count < TOO_MANY && (status = moistair_constants_create("Default", &handles[count])) == MOISTAIR_OK)
        status = moistair_constants_set_formula(handles[count++], "MurphyKoop");
    FAILS(MOISTAIR_FAILED, "no memory for more constants", status);

    const moistair_input_f64 t = moistair_value_f64(260), p = moistair_value_f64(9e4), q = moistair_value_f64(1e-3);
    const moistair_surface phases[] = {{.kind = MOISTAIR_LIQUID}, {.kind = MOISTAIR_ICE}};
    double result;
    for (int i = 0; i < 2 * count && !failures; i++) {
        SUCCEEDS(moistair_humidity_wet_bulb_temperature_f64(1, t, p, q, &result, &phases[i % 2], handles[i / 2], NULL));
        SUCCEEDS(moistair_humidity_dew_point_f64(1, p, q, &result, &phases[i % 2], handles[i / 2], NULL));
        SUCCEEDS(moistair_droplet_continuum_vapor_diffusivity_f64(1, t, p, &result, handles[i / 2], NULL));
    }
    for (int i = 0; i < count; i++)
        SUCCEEDS(moistair_constants_destroy(handles[i]));
}

int main(int count, char **arguments)
{
    if (count != 2)
        return fprintf(stderr, "usage: handles COUNT|all\n"), 2;
    if (strcmp(arguments[1], "all") == 0) {
        run_out();
        use_all_that_fit();
    } else
        keep_alive(atoi(arguments[1]));
    return failures != 0;
}
