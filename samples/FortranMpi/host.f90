! A host model in miniature. It splits a 3-D field among the ranks by rows, brings it to saturation equilibrium, and derives
! density and relative humidity. The checksum does not depend on the number of ranks, because a result's bits depend on that
! element's inputs alone.
program host
  use, intrinsic :: iso_fortran_env, only: dp => real64, int64, error_unit
  use mpi_f08
  use moistair
  implicit none

  integer, parameter :: nx = 125, ny = 97, nz = 60, steps = 10
  real(dp), parameter :: layer_depth = 200 ! m

  real(dp), dimension(1, 1, nz) :: height, pressure ! With extents of 1, kernels spread them over the columns.
  real(dp), dimension(:, :, :), allocatable :: theta, total_water, temperature, vapor, liquid, ice, density, humidity
  real(dp) :: seconds
  integer :: rank, ranks, first_row, last_row, step

  call MPI_Init()
  call MPI_Comm_rank(MPI_COMM_WORLD, rank)
  call MPI_Comm_size(MPI_COMM_WORLD, ranks)
  first_row = rank * ny / ranks + 1
  last_row = (rank + 1) * ny / ranks
  allocate (theta(nx, first_row:last_row, nz))
  allocate (total_water, temperature, vapor, liquid, ice, density, humidity, mold=theta)

  call initialize()
  call thermodynamics() ! Untimed, because it is the first to touch the results' memory.
  call MPI_Barrier(MPI_COMM_WORLD)
  seconds = MPI_Wtime()
  do step = 1, steps
    theta = theta - 0.1_dp ! Cooling stands in for the model's dynamics.
    call thermodynamics()
  end do
  call MPI_Barrier(MPI_COMM_WORLD)
  seconds = MPI_Wtime() - seconds

  call report()
  call MPI_Finalize()

contains

  subroutine thermodynamics()
    type(moistair_surface) :: cloud
    cloud = moistair_linear_ramp(233.15_dp, 273.15_dp)
    call check(saturation_adjustment_from_liquid_ice_potential_temperature(theta, pressure, total_water, &
      temperature_out=temperature, vapor_out=vapor, liquid_out=liquid, ice_out=ice, surface=cloud))
    call check(mixture_state(temperature, pressure, vapor, liquid, ice, &
      density_out=density, relative_humidity_out=humidity, surface=cloud))
  end subroutine

  ! A stable atmosphere that dries with height, under a pattern of moist patches.
  subroutine initialize()
    integer :: i, j, k
    height(1, 1, :) = [((k - 0.5_dp) * layer_depth, k = 1, nz)]
    call check(adiabatic_hydrostatic_profile(height, 300.0_dp, 1e5_dp, pressure_out=pressure))
    do concurrent (k = 1:nz, j = first_row:last_row, i = 1:nx)
      theta(i, j, k) = 298 + 0.003_dp * height(1, 1, k) + 0.01_dp * mod(7 * i + 13 * j, 50)
      total_water(i, j, k) = (0.009_dp + 1e-4_dp * mod(i * j, 70)) * (1 - height(1, 1, k) / 13000)**3
    end do
  end subroutine

  subroutine report()
    integer(int64) :: checksum, cells(2)
    checksum = ieor(ieor(ieor(hash(temperature, 0), hash(vapor, 1)), ieor(hash(liquid, 2), hash(ice, 3))), &
      ieor(hash(density, 4), hash(humidity, 5)))
    cells = [count(liquid + ice > 0, kind=int64), count(density > 0 .and. humidity > 0, kind=int64)]
    call MPI_Allreduce(MPI_IN_PLACE, checksum, 1, MPI_INTEGER8, MPI_BXOR, MPI_COMM_WORLD)
    call MPI_Allreduce(MPI_IN_PLACE, cells, 2, MPI_INTEGER8, MPI_SUM, MPI_COMM_WORLD)
    if (cells(2) /= nx * ny * nz) error stop 'Some cells have no solution.'
    if (rank /= 0) return
    print '(4(a, i0), 2a)', 'field ', nx, ' x ', ny, ' x ', nz, ', ranks ', ranks, ', libmoistair ', moistair_version()
    print '(a, f0.1, a)', 'cloudy ', 100.0_dp * cells(1) / cells(2), ' % of cells'
    print '(a, f0.1, a)', 'throughput ', 1e-6_dp * steps * cells(2) / seconds, ' million cells/s'
    print '(a, z16.16)', 'checksum ', checksum
  end subroutine

  ! Scrambles each value's bits with its place in the whole result, and combines them by xor, for which order does not matter.
  integer(int64) function hash(field, number)
    real(dp), intent(in) :: field(:, first_row:, :)
    integer, intent(in) :: number
    integer(int64) :: place
    integer :: i, j, k
    hash = 0
    do k = 1, nz
      do j = first_row, last_row
        do i = 1, nx
          place = i + nx * (j + ny * (k + nz * int(number, int64)))
          hash = ieor(hash, scramble(ieor(transfer(field(i, j, k), place), scramble(place))))
        end do
      end do
    end do
  end function

  ! A one-to-one mix. Each round multiplies the low 32 bits, which cannot overflow, into the high ones and swaps the halves.
  pure integer(int64) function scramble(bits)
    integer(int64), intent(in) :: bits
    integer :: round
    scramble = bits
    do round = 1, 4
      scramble = ishftc(ieor(scramble, shiftl(shiftr(ibits(scramble, 0, 32) * 1597334677_int64, 16), 32)), 32)
    end do
  end function

  subroutine check(status)
    integer, intent(in) :: status
    if (status == moistair_ok) return
    write (error_unit, '(a)') moistair_last_error()
    call MPI_Abort(MPI_COMM_WORLD, status)
  end subroutine
end program
