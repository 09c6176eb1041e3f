! Finds the cloud in a slice of air point by point, with a function that moistair-inline wrote, and compares it with the array kernel.
include 'thermo.f90' ! In this file, so that the compiler can inline it.

program cloud
  use, intrinsic :: iso_fortran_env, only: dp => real64
  use thermo
  use moistair ! Only for the comparison.
  implicit none

  integer, parameter :: nx = 256, nz = 60
  real(dp), parameter :: rd = 8.314462618_dp / 0.02897_dp, cpd = 1005 ! J/(kg K), as in the head of thermo.f90
  real(dp), parameter :: tolerance = 1e-3_dp ! K, the default of --temperature-tolerance
  real(dp), parameter :: warming = 2834000 / cpd ! Li/cpd: the most that a unit of condensate warms the air, in K

  real(dp), dimension(1, nz) :: pressure, exner
  real(dp), dimension(nx, nz) :: theta_l, total_water, condensate, reference
  real(dp) :: error
  integer :: i, k

  ! From 100 to 25 kPa, with more water from left to right.
  pressure(1, :) = [(1e5_dp - 7.5e4_dp * (k - 1) / (nz - 1), k = 1, nz)]
  exner = (pressure / 1e5_dp)**(rd / cpd)
  do concurrent (i = 1:nx, k = 1:nz)
    theta_l(i, k) = 295 + 0.6_dp * k
    total_water(i, k) = thermo_saturation_humidity(theta_l(i, k) * exner(1, k), pressure(1, k)) * (0.5_dp + 1.0_dp * i / nx)
  end do

  do concurrent (i = 1:nx, k = 1:nz)
    condensate(i, k) = thermo_condensate(theta_l(i, k) * exner(1, k), pressure(1, k), total_water(i, k))
  end do

  if (condensation_from_potential_temperature(theta_l, pressure, total_water, condensate_out=reference, &
    surface=moistair_linear_ramp(253.0_dp, 268.0_dp)) /= moistair_ok) error stop 'The array kernel refused the call.'
  error = warming * maxval(abs(condensate - reference))

  print '(a, f4.1, a, f4.2, a)', 'Cloud fills ', 100.0 * count(condensate > 0) / size(condensate), ' % of the slice, with up to ', &
    1000 * maxval(condensate), ' g/kg.'
  print '(a, es7.1, a)', 'The temperature that it implies is within ', error, ' K of the array kernel''s.'
  if (.not. all(warming * abs(condensate - reference) <= tolerance)) error stop 'That is beyond the tolerance.'
end program
