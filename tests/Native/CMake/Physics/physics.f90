subroutine print_vapor_pressure()
  use moistair
  implicit none
  real(kind(1d0)) :: es
  if (saturation_vapor_pressure(273.16d0, es) /= moistair_ok) error stop
  print '(f0.3)', es
end subroutine
