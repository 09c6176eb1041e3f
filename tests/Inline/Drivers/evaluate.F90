include 'thermo.f90'

! Every function on whole arrays. The columns are in the order of Point and of Results.
subroutine evaluate(n, x, y) bind(c)
  use, intrinsic :: iso_c_binding
  use thermo
  implicit none
  integer(c_int), value :: n
  real(C_KIND), intent(in) :: x(n, 0:9)
  real(C_KIND), intent(inout) :: y(n, 0:11)

  y(:, 0) = thermo_saturation_pressure(x(:, 0))
  y(:, 1) = thermo_saturation_pressure_slope(x(:, 0))
  y(:, 2) = thermo_liquid_fraction(x(:, 0))
  y(:, 3) = thermo_saturation_humidity(x(:, 0), x(:, 1))
  y(:, 4) = thermo_saturation_humidity_slope(x(:, 0), x(:, 1))
  y(:, 5) = thermo_saturation_ratio(x(:, 0), x(:, 1))
  y(:, 6) = thermo_saturation_pressure_over_liquid(x(:, 0))
#ifdef HAS_ICE
  y(:, 7) = thermo_saturation_pressure_over_ice(x(:, 0))
#endif
  y(:, 8) = thermo_dew_point(x(:, 2))
  y(:, 9) = thermo_condensate(x(:, 3), x(:, 1), x(:, 4))
  y(:, 10) = thermo_condensate_ratio(x(:, 3), x(:, 1), x(:, 5))
  y(:, 11) = thermo_liquid_at_density(x(:, 6), x(:, 7), x(:, 8), x(:, 9))
end subroutine
