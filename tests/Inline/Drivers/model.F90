include 'thermo.f90'

subroutine find_cloud(n, tl, p, qt, cloud)
  use, intrinsic :: iso_c_binding
  use thermo
  implicit none
  integer, intent(in) :: n
  real(C_KIND), intent(in) :: tl(n), p(n), qt(n)
  real(C_KIND), intent(out) :: cloud(n)
  integer :: i

  do i = 1, n
    cloud(i) = thermo_condensate(tl(i), p(i), qt(i))
  end do
end subroutine
