! The loops of loops.c.
include 'thermo.f90'

subroutine fortran_pressure(in, out, n) bind(c)
  use, intrinsic :: iso_c_binding
  use thermo
  implicit none
  type(c_ptr), intent(in) :: in(1)
  integer(c_long), value :: n
  real(c_double), intent(out) :: out(n)
  real(c_double), pointer, contiguous :: t(:)
  integer(c_long) :: i

  call c_f_pointer(in(1), t, [n])
  do i = 1, n
    out(i) = thermo_saturation_pressure(t(i))
  end do
end subroutine

subroutine fortran_condensate(in, out, n) bind(c)
  use, intrinsic :: iso_c_binding
  use thermo
  implicit none
  type(c_ptr), intent(in) :: in(3)
  integer(c_long), value :: n
  real(c_double), intent(out) :: out(n)
  real(c_double), pointer, contiguous :: theta(:), pressure(:), qt(:)
  real(c_double) :: p, exner
  integer(c_long) :: i

  call c_f_pointer(in(1), theta, [n])
  call c_f_pointer(in(2), pressure, [1])
  call c_f_pointer(in(3), qt, [n])
  p = pressure(1)
  exner = (p * 1d-5)**(8.314462618d0 / 0.02897d0 / 1005)
  do i = 1, n
    out(i) = thermo_condensate(theta(i) * exner, p, qt(i))
  end do
end subroutine
