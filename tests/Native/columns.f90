! Kernels of whole columns: dim, parcels and sections. Each call is held to the bits of the C function on dense copies.
program columns
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: sp => real32, dp => real64, int64, error_unit
  use moistair
  implicit none

  integer, parameter :: nx = 37, ny = 9, nz = 30
  integer :: failures = 0, i, j, k
  real(dp), dimension(0:nx + 1, 0:ny + 1, nz) :: t, q, p
  real(dp) :: profile(1, 1, nz), cape(0:nx + 1, 0:ny + 1), expected(nx, ny)

  profile(1, 1, :) = [(1e5_dp - 3e3_dp * k, k = 0, nz - 1)]
  t = -1
  q = -1
  p = -1
  do concurrent (k = 1:nz, j = 1:ny, i = 1:nx)
    p(i, j, k) = profile(1, 1, k)
    t(i, j, k) = max(215.0_dp, (298 + 0.1_dp * i) * (p(i, j, k) / 1e5_dp)**0.19_dp)
    q(i, j, k) = (0.016_dp + 2e-4_dp * j) * (p(i, j, k) / 1e5_dp)**3 * merge(1.15_dp, 1.0_dp, k == 3)
  end do
  expected = cape_from_c(0, 0.0_dp, 0)

  call any_axis_and_any_section()
  call parcels_reach_the_kernel()
  call profiles_and_empty_fields()
  call bad_calls_are_refused()
  call a_layer_has_its_known_values()
  call layers_on_sections()
  call bad_layers_are_refused()
  if (failures > 0) error stop

contains

  subroutine expect(claim, holds)
    character(len=*), intent(in) :: claim
    logical, intent(in) :: holds
    if (holds) return
    write (error_unit, '(a)') 'Failed: ' // claim // '. Latest message: ' // moistair_last_error()
    failures = failures + 1
  end subroutine

  subroutine ok(status)
    integer, intent(in) :: status
    call expect('a call succeeds', status == moistair_ok)
  end subroutine

  subroutine refused(words, status)
    character(len=*), intent(in) :: words
    integer, intent(in) :: status
    call expect(words, status /= moistair_ok .and. index(moistair_last_error(), words) > 0)
  end subroutine

  elemental logical function same(a, b)
    real(dp), intent(in) :: a, b
    same = transfer(a, 0_int64) == transfer(b, 0_int64)
  end function

  function cape_from_c(kind, depth, is_reversible) result(energy)
    integer, intent(in) :: kind, is_reversible
    real(dp), intent(in) :: depth
    real(dp), target :: energy(nx, ny), dense(nx, ny, nz, 3)
    type, bind(c) :: words2
      integer(c_int64_t) :: first, second
    end type
    type, bind(c) :: words6
      integer(c_int64_t) :: words(6)
    end type
    interface
      integer(c_int) function convection(n, t, p, q, levels, results, parcel, constants, execution) &
          bind(c, name='moistair_vertical_convection_f64')
        import
        integer(c_int64_t), value :: n, constants, execution
        type(words6), value :: t, p, q
        type(words2), value :: levels
        integer(c_int64_t), intent(in) :: results(2), parcel(4)
      end function
    end interface
    type(words6) :: inputs(3)
    integer :: input
    dense = reshape([t(1:nx, 1:ny, :), p(1:nx, 1:ny, :), q(1:nx, 1:ny, :)], shape(dense))
    do input = 1, 3
      inputs(input) = words6([integer(int64) :: 1, transfer(c_loc(dense(1, 1, 1, input)), 0_int64), 0, 0, 0, 0])
    end do
    call ok(convection(size(dense, kind=int64) / 3, inputs(1), inputs(2), inputs(3), words2(nz, nx * ny), &
      [16_int64, transfer(c_loc(energy), 0_int64)], [integer(int64) :: 32, kind, transfer(depth, 0_int64), is_reversible], &
      0_int64, 0_int64))
    call expect('every column is unstable', all(energy > 10))
  end function

  subroutine any_axis_and_any_section()
    real(dp) :: first(nz, nx, ny, 2), middle(nx, nz, ny, 2), plane(nx, ny), cin(ny, nx), one
    real(sp) :: single(nx, ny)
    cape = -1
    call ok(vertical_convection(t(1:nx, 1:ny, :), profile, q(1:nx, 1:ny, :), dim=3, cape_out=cape(1:nx, 1:ny), check_ranges=.true.))
    call expect('halos', all(same(cape(1:nx, 1:ny), expected)) .and. count(same(cape, -1.0_dp)) == size(cape) - nx * ny)
    call ok(vertical_convection(t(nx:1:-2, 1:ny, nz:1:-1), p(nx:1:-2, 1:ny, nz:1:-1), q(nx:1:-2, 1:ny, nz:1:-1), dim=3, &
      cape_out=plane(:19, :), max_threads=2))
    call expect('strides and reversed axes', all(same(plane(:19, :), expected(nx:1:-2, :))))

    first = reshape([t(1:nx, 1:ny, :), q(1:nx, 1:ny, :)], shape(first), order=[2, 3, 1, 4])
    call ok(vertical_convection(first(:, :, :, 1), reshape(profile, [nz, 1, 1]), first(:, :, :, 2), dim=1, cape_out=plane))
    call expect('the first axis', all(same(plane, expected)))
    middle = reshape([t(1:nx, 1:ny, :), q(1:nx, 1:ny, :)], shape(middle), order=[1, 3, 2, 4])
    plane = -1
    call ok(vertical_convection(middle(:, :, :, 1), reshape(profile, [1, nz, 1]), middle(:, :, :, 2), dim=2, cape_out=plane))
    call expect('the middle axis', all(same(plane, expected)))
    call refused('cin_out has another shape', vertical_convection(t, p, q, dim=3, cape_out=plane, cin_out=cin))

    call ok(vertical_convection(t(5, 4, :), profile(1, 1, :), q(5, 4, :), dim=1, cape_out=one))
    call expect('one column', same(one, expected(5, 4)))
    call ok(vertical_convection(real(t(1:nx, 1:ny, :), sp), real(profile, sp), real(q(1:nx, 1:ny, :), sp), dim=3, cape_out=single))
    call expect('single precision', all(abs(single - expected) < 3 + 0.003_dp * expected))
  end subroutine

  subroutine parcels_reach_the_kernel()
    call compare(cape_from_c(0, 0.0_dp, 1), reversible=.true.)
    call compare(expected, moistair_surface_based, .false.)
    call compare(cape_from_c(1, 1e4_dp, 0), moistair_mixed_layer())
    call compare(cape_from_c(1, 5e3_dp, 1), moistair_mixed_layer(5e3_dp), .true.)
    call compare(cape_from_c(2, 3e4_dp, 0), moistair_most_unstable())
    call compare(cape_from_c(2, 4e3_dp, 0), moistair_most_unstable(4e3_dp))
    call compare(cape_from_c(4, 3e4_dp, 0), moistair_largest_cape())
    call compare(cape_from_c(4, 4e3_dp, 1), moistair_largest_cape(4e3_dp), .true.)
  end subroutine

  subroutine compare(energy, parcel, reversible)
    real(dp), intent(in) :: energy(nx, ny)
    type(moistair_lifted_parcel), intent(in), optional :: parcel
    logical, intent(in), optional :: reversible
    call ok(vertical_convection(t(1:nx, 1:ny, :), profile, q(1:nx, 1:ny, :), dim=3, cape_out=cape(1:nx, 1:ny), &
      parcel=parcel, reversible=reversible))
    call expect('a parcel', all(same(cape(1:nx, 1:ny), energy)))
  end subroutine

  subroutine profiles_and_empty_fields()
    real(dp) :: water(3, 2), none(0, 2), no_field(0, 2, nz)
    call ok(vertical_precipitable_water(profile, 0.00981_dp, water, dim=3))
    call expect('inputs that are all spread', all(abs(water - 87) < 1e-10_dp))
    call ok(vertical_precipitable_water(profile, no_field, none, dim=3))
    call ok(vertical_precipitable_water(profile, q(1:0, 1:2, :), cape(1:0, 1:2), dim=3))
  end subroutine

  subroutine bad_calls_are_refused()
    cape = -1
    call refused('dim must be an axis', vertical_precipitable_water(p, q, cape, dim=0))
    call refused('dim must be an axis', vertical_precipitable_water(p, q, cape, dim=4))
    call refused('pressure does not fit', vertical_precipitable_water(p, q, cape, dim=1))
    call refused('pressure must have one axis more', vertical_precipitable_water(profile(1, 1, :), q, cape, dim=3))
    call refused('specific_humidity has another number of levels', vertical_precipitable_water(p, q(:, :, 2:), cape, dim=3))
    call refused('count of levels is 1', vertical_precipitable_water(p(:, :, :1), q(:, :, :1), cape, dim=3))
    call refused('count of levels is 0', vertical_precipitable_water(p(:, :, :0), q(:, :, :0), cape, dim=3))
    call refused('count of levels is 1', vertical_precipitable_water(1e5_dp, 0.01_dp, cape, dim=3))
    call refused('no result', vertical_convection(t, p, q, dim=3))
    call refused('depth', vertical_convection(t, p, q, dim=3, cape_out=cape, parcel=moistair_mixed_layer(-1.0_dp)))
    call refused('is -1', vertical_precipitable_water(p(1:, 1:ny, :), 0.01_dp, cape(1:, 1:ny), dim=3, check_ranges=.true.))
    call refused('overlaps', vertical_precipitable_water(p(1:nx, 1:ny, :), q(1:nx, 1:ny, :), q(1:nx, 1:ny, 1), dim=3))
    call expect('nothing is written', all(same(cape, -1.0_dp)) .and. all(q(1:nx, 1:ny, 1) < 0.02_dp))
  end subroutine

  subroutine a_layer_has_its_known_values()
    real(dp), parameter :: levels(9) = 100.0_dp * [1000, 925, 850, 700, 500, 400, 300, 200, 100]
    real(dp), parameter :: air(9) = 273.15_dp + 0.5_dp * [60, 47, 36, 16, -18, -40, -72, -110, -130]
    real(dp) :: vapor(9), ground, energy, lifted, water, depth, z(9), origin, arrival, six(6)
    call ok(humidity_specific_humidity_from_dew_point(levels, 273.15_dp + [21, 18, 13, -2, -24, -36, -50, -68, -85], vapor))
    call ok(humidity_specific_humidity_from_dew_point(9e4_dp, 288.15_dp, ground))
    call ok(vertical_convection_in_layer(air, levels, vapor, dim=1, bottom_pressure=9e4_dp, bottom_temperature=299.15_dp, &
      bottom_specific_humidity=ground, cape_out=energy, lifted_index_out=lifted))
    call expect('CAPE above the ground', abs(energy - 1345.1_dp) < 1.7_dp .and. abs(lifted + 4.122_dp) < 0.0025_dp)
    call ok(vertical_precipitable_water_in_layer(levels, vapor, water, dim=1, top_pressure=6e4_dp))
    call expect('water below a top', abs(water - 36.773_dp) < 5e-4_dp)
    call ok(vertical_thickness(air, levels, vapor, depth, dim=1, top_pressure=5e4_dp))
    call ok(vertical_heights(air, levels, vapor, z, dim=1))
    call expect('thickness and heights', abs(depth - 5744.767_dp) < 5e-4_dp .and. same(z(5), depth))
    call ok(vertical_downdraft(air, levels, vapor, dim=1, cape_out=energy, origin_pressure_out=origin, temperature_out=arrival))
    call expect('a downdraft', abs(energy - 796.3_dp) < 1.4_dp .and. same(origin, 7e4_dp) .and. abs(arrival - 290.6_dp) < 0.0025_dp)

    call ok(vertical_convection(air, levels, vapor, 1, six(1), six(2), six(3), six(4), six(5), six(6), moistair_surface_based, &
      origin_temperature_out=origin))
    call expect('the parcel follows six results', abs(six(1) - 2393.7_dp) < 2.2_dp .and. same(origin, air(1)))
  end subroutine

  subroutine layers_on_sections()
    real(dp) :: bottom(0:nx + 1, 0:ny + 1), z(0:nx + 1, 0:ny + 1, nz), dense(nx, ny, nz, 3), first(nz, nx, ny, 3)
    real(dp) :: plane(nx, ny), one(nz), none(0, 2), no_field(0, 2, nz)
    bottom = reshape([(1.02e5_dp - 50 * i, i = 1, size(bottom))], shape(bottom))
    dense(:, :, :, 1) = t(1:nx, 1:ny, :)
    dense(:, :, :, 2) = q(1:nx, 1:ny, :)
    call ok(vertical_heights(dense(:, :, :, 1), profile, dense(:, :, :, 2), dense(:, :, :, 3), dim=3, &
      bottom_pressure=bottom(1:nx, 1:ny) + 0, top_pressure=3e4_dp))
    call ok(vertical_heights(t(5, 4, :), profile(1, 1, :), q(5, 4, :), one, dim=1, &
      bottom_pressure=bottom(5, 4), top_pressure=3e4_dp))
    call expect('the heights of one column', all(same(dense(5, 4, :, 3), one)) .and. count(transfer(one, 0_int64, nz) > 0) > 15)

    z = -1
    call ok(vertical_heights(t(1:nx, 1:ny, :), profile, q(1:nx, 1:ny, :), z(1:nx, 1:ny, :), dim=3, &
      bottom_pressure=bottom(1:nx, 1:ny), top_pressure=3e4_dp))
    call expect('heights with halos', all(same(z(1:nx, 1:ny, :), dense(:, :, :, 3))) .and. all(same(z(0, :, :), -1.0_dp)))

    first = reshape(dense, shape(first), order=[2, 3, 1, 4])
    call ok(vertical_thickness(first(:, :, :, 1), reshape(profile, [nz, 1, 1]), first(:, :, :, 2), plane, dim=1, &
      bottom_pressure=bottom(1:nx, 1:ny), top_pressure=profile(1, 1, 20)))
    call expect('only the layer has a halo', all(same(plane, dense(:, :, 20, 3))))
    call ok(vertical_precipitable_water_in_layer(profile, no_field, none, dim=3, &
      bottom_pressure=bottom(1:0, 1:2), top_pressure=3e4_dp))
  end subroutine

  subroutine bad_layers_are_refused()
    real(dp) :: z(0:nx + 1, 0:ny + 1, nz)
    cape = -1
    z = -1
    call refused('top_pressure must be a scalar, or have the shape', &
      vertical_thickness(t, p, q, cape, dim=3, top_pressure=expected))
    call refused('top_pressure must be a scalar, or have one axis less', vertical_heights(t, p, q, z, dim=3, top_pressure=p))
    call refused('bottom_pressure must be a scalar', vertical_heights(t, p, q, z, dim=1, bottom_pressure=cape))
    call refused('without layer.BottomPressure', vertical_thickness(t, p, q, cape, dim=3, bottom_temperature=300.0_dp))
    call refused('overlaps', vertical_thickness(t, p, q, cape, dim=3, bottom_pressure=cape))
    call refused('dim must be an axis', vertical_heights(t, p, q, z, dim=4, top_pressure=cape))
    call refused('temperature has another rank', vertical_heights(t, p, q, cape, dim=2))
    call refused('no result', vertical_downdraft(t, p, q, dim=3, top_pressure=3e4_dp))
    call expect('nothing is written', all(same(cape, -1.0_dp)) .and. all(same(z, -1.0_dp)))
  end subroutine
end program
