! Array sections as inputs, results and derivatives. Each call is held to the bits of a dense call on copies.
module grid
  use, intrinsic :: iso_fortran_env, only: sp => real32, dp => real64
  implicit none
  type :: cell
    real(dp) :: t = 290, es = -1, slope = -1
    real(sp) :: t4 = 290, es4 = -1
  end type
  type(cell), target :: cells(6), plane(3, 2)
  real(dp), pointer :: t(:), es(:), slope(:), backward(:), two_slopes(:), t_plane(:, :), es_plane(:, :)
  real(sp), pointer :: t4(:), es4(:)
contains
  ! The pointers are associated in another program unit than uses them, since gfortran passes a copy where it has seen that done.
  subroutine associate_pointers()
    t => cells%t
    es => cells%es
    slope => cells%slope
    backward => cells(6:2:-2)%t
    two_slopes => cells(3:4)%slope
    t_plane => plane%t
    es_plane => plane%es
    t4 => cells%t4
    es4 => cells%es4
  end subroutine
end module

program sections
  use, intrinsic :: iso_fortran_env, only: error_unit
  use grid
  use moistair
  implicit none

  integer :: failures = 0, i
  real(dp) :: field(0:71, -1:8, 5), out(0:71, -1:8, 5), other(70, 9, 10)

  field = reshape([(240 + 0.02_dp * i, i = 1, size(field))], shape(field))
  call halos_strides_and_reversed_axes()
  call profiles_and_several_results()
  call pointers_to_components()
  call pointers_in_whole_columns()
  call components_by_name()
  call shared_elements()
  call other_ranks_and_empty_sections()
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

  elemental logical function same(one, another)
    real(dp), intent(in) :: one, another
    same = all(transfer(one, [0]) == transfer(another, [0]))
  end function

  impure elemental real(dp) function es_of(temperature)
    real(dp), value :: temperature
    call ok(saturation_vapor_pressure(temperature, es_of))
  end function

  impure elemental real(dp) function slope_of(temperature)
    real(dp), value :: temperature
    real(dp) :: unused
    call ok(saturation_vapor_pressure(temperature, unused, d_temperature=slope_of))
  end function

  subroutine compare(claim, temperature, pressure, derivative)
    character(len=*), intent(in) :: claim
    real(dp), intent(in) :: temperature(:, :, :)
    real(dp), intent(inout) :: pressure(:, :, :), derivative(:, :, :)
    call ok(saturation_vapor_pressure(temperature, pressure, d_temperature=derivative))
    call expect(claim, all(same(pressure, es_of(temperature)) .and. same(derivative, slope_of(temperature))))
    pressure = -1
    derivative = -1
  end subroutine

  subroutine halos_strides_and_reversed_axes()
    out = -1
    other = -1
    call compare('an interior', field(1:70, 0:7, :), out(1:70, 0:7, :), other(:, :8, :5))
    call compare('part of a block', field(0:11, :7, :), out(5:16, 0:, :), other(1:12, :, 6:))
    call compare('strides', field(::2, ::3, ::2), out(1::2, 1:4, 3:), other(:36, 2::2, ::4))
    call compare('reversed axes', field(70:1:-1, 0:, :), out(1:70, 8:0:-1, :), other(:, :, 10:1:-2))
    call compare('one row', field(3:3, 0:, 2:2), out(9:9, :7, 5:5), other(1:1, :, 1:1))
    call expect('nothing outside the sections is written', all(same(out, -1.0_dp)) .and. all(same(other, -1.0_dp)))
  end subroutine

  subroutine profiles_and_several_results()
    real(dp) :: p(2, 1, 5), copy(70, 8, 5), density(70, 8, 5), theta(70, 8, 5)
    p = reshape([(1e5_dp - 5e3_dp * i, i = 1, 10)], shape(p))
    copy = field(1:70, 0:7, :)
    call ok(mixture_state(copy, p(2:2, :, :) + 0, 0.01_dp, 0.0_dp, 0.0_dp, density_out=density, potential_temperature_out=theta))
    call ok(mixture_state(field(1:70, 0:7, :), p(2:2, :, :), 0.01_dp, 0.0_dp, 0.0_dp, &
      density_out=out(1:70, 0:7, :), potential_temperature_out=other(:, 2:, ::2), max_threads=2, check_ranges=.true.))
    call expect('a strided profile', all(same(out(1:70, 0:7, :), density) .and. same(other(:, 2:, ::2), theta)))
    out = -1
    call ok(mixture_density(field(1:70, 0:7, :), p(2:2, :, :) + 0, 0.01_dp, 0.0_dp, 0.0_dp, other(:, :8, :5)))
    call ok(mixture_density(copy, p(2:2, :, :), 0.01_dp, 0.0_dp, 0.0_dp, density))
    call expect('a dense profile', all(same(other(:, :8, :5), density)))
    call ok(mixture_total_water(p(2:2, :, :) * 1e-7_dp, copy * 1e-5_dp, 0.0_dp, density))
    other(:, 2:, ::2) = copy * 1e-5_dp
    call ok(mixture_total_water(p(2:2, :, :) * 1e-7_dp, other(:, 2:, ::2), 0.0_dp, theta))
    call expect('a dense profile before a section', all(same(theta, density) .and. theta > 0))
  end subroutine

  subroutine pointers_to_components()
    real(sp) :: dense4(6)
    call associate_pointers()
    cells%t = field(1:6, 1, 1)
    cells%t4 = real(cells%t, sp)
    plane%t = field(1:3, 1:2, 2)
    call ok(saturation_vapor_pressure(t, es, d_temperature=slope))
    call expect('pointers', all(same(cells%es, es_of(cells%t)) .and. same(cells%slope, slope_of(cells%t))))
    call ok(saturation_vapor_pressure(backward, es(1:3)))
    call expect('a pointer to a section', all(same(cells%es, es_of(field([6, 4, 2, 4, 5, 6], 1, 1)))))
    call ok(saturation_vapor_pressure(t_plane, es_plane))
    call expect('pointers of rank 2', all(same(plane%es, es_of(field(1:3, 1:2, 2))) .and. same(plane%slope, -1.0_dp)))
    call ok(saturation_vapor_pressure(real(field(1:6, 1, 1), sp), dense4))
    call ok(saturation_vapor_pressure(t4, es4))
    call expect('single precision', all(same(real(cells%es4, dp), real(dense4, dp))))
    call refused('overlaps', saturation_vapor_pressure(t, es, d_temperature=es))
    call expect('the inputs stay', all(same(cells%t, field(1:6, 1, 1))))
    call ok(saturation_vapor_pressure(t, t))
    call expect('a pointer in place', all(same(cells%t, es_of(field(1:6, 1, 1)))))
  end subroutine

  subroutine pointers_in_whole_columns()
    real(dp) :: p(3, 2), q(3, 2), water(2), expected(2)
    call associate_pointers()
    p = spread([1e5_dp, 8e4_dp, 6e4_dp], 2, 2)
    q = field(1:3, 1:2, 2) * 1e-5_dp
    plane%t = p
    plane%es = q
    call ok(vertical_precipitable_water(p, q, expected, dim=1))
    call ok(vertical_precipitable_water(t_plane, es_plane, water, dim=1))
    call expect('pointers as columns', all(same(water, expected) .and. water > 0))
    cells = cell()
    call ok(vertical_precipitable_water(p, q, two_slopes, dim=1))
    call expect('a pointer for the results of columns', all(same(cells%slope, [-1.0_dp, -1.0_dp, expected, -1.0_dp, -1.0_dp])))
    call expect('its neighbours stay', all(same(cells%t, 290.0_dp) .and. same(cells%es, -1.0_dp)))
  end subroutine

  subroutine components_by_name()
    type(cell) :: row(5)
    row%t = field(1:5, 1, 1)
    call ok(saturation_vapor_pressure(row%t, row%es, d_temperature=row%slope))
    call expect('components', all(same(row%es, es_of(field(1:5, 1, 1))) .and. same(row%slope, slope_of(row%t))))
  end subroutine

  subroutine shared_elements()
    out = field
    call refused('destination overlaps temperature', saturation_vapor_pressure(out(1:70, :, :), out(2:71, :, :)))
    call refused('destination overlaps temperature', saturation_vapor_pressure(out(1:70, :, :), out(70:1:-1, :, :)))
    call refused('destination overlaps temperature', saturation_vapor_pressure(out(0:35, :, :), out(0::2, :, :)))
    call refused('destination overlaps temperature', saturation_vapor_pressure(out(1:70, 1:1, 1:1), out(1:70, :, :)))
    out(70, 7, 5) = 20
    call refused('temperature[2799] is 20', &
      saturation_vapor_pressure(out(1:70, 0:7, :), out(1:70, 0:7, :), check_ranges=.true.))
    out(70, 7, 5) = field(70, 7, 5)
    call expect('a refused call writes nothing', all(same(out, field)))

    call ok(saturation_vapor_pressure(out(0::2, :, :), out(1::2, :, :)))
    call expect('interleaved', all(same(out(1::2, :, :), es_of(field(0::2, :, :))) .and. same(out(0::2, :, :), field(0::2, :, :))))
    out = field
    call ok(saturation_vapor_pressure(out(1:70, 0:7, :), out(1:70, 0:7, :)))
    call expect('in place', all(same(out(1:70, 0:7, :), es_of(field(1:70, 0:7, :)))) .and. count(same(out, field)) == 800)
  end subroutine

  subroutine other_ranks_and_empty_sections()
    real(dp) :: deep(3, 2, 2, 2, 2, 2, 3), before(3, 2, 2, 2, 2, 2, 3)
    real(dp), allocatable :: negative(:, :)
    before = reshape(field, shape(before))
    deep = -1
    call ok(saturation_vapor_pressure(before(:2, :, 2:1:-1, :, :, :, ::2), deep(2:, :, :, :, 2:1:-1, :, :2)))
    call expect('rank 7', all(same(deep(2:, :, :, :, 2:1:-1, :, :2), es_of(before(:2, :, 2:1:-1, :, :, :, ::2)))))
    allocate (negative(-3:-1, -2:-1), source=field(1:3, 1:2, 1))
    call ok(saturation_vapor_pressure(negative, negative))
    call expect('negative bounds', all(same(negative, es_of(field(1:3, 1:2, 1)))))
    out = -1
    i = 5
    call ok(saturation_vapor_pressure(field(i:2, :, :), out(i:4, :, :)))
    call ok(saturation_vapor_pressure(field(1:70, :, i:4), out(1:70, :, i:1)))
    call ok(saturation_vapor_pressure(field(:, :, i:4) + 1, out(:, :, i:4)))
    call expect('empty sections', all(same(out, -1.0_dp)))
  end subroutine
end program
