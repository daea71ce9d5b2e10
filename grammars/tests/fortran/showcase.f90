! Heat spreading along a rod, by finite differences.
module rod
  use, intrinsic :: iso_fortran_env, only: real64
  implicit none
  private
  public :: bar, advance

  type :: bar
    real(real64), allocatable :: heat(:)
    real(real64) :: rate = 2.5e-1_real64
  end type bar

contains

  subroutine advance(self, steps)
    class(bar), intent(inout) :: self
    integer, intent(in) :: steps
    integer :: step, n

    n = size(self%heat)
    if (n < 3 .or. self%rate > 0.5d0) error stop 'the scheme isn''t stable'
    do step = 1, steps
      self%heat(2:n-1) = self%heat(2:n-1) + self%rate * &
        (self%heat(1:n-2) - 2 * self%heat(2:n-1) + self%heat(3:n))
    end do
  end subroutine advance
end module rod

program cooling
  use rod
  implicit none
  type(bar) :: iron
  logical :: verbose = .true.
  integer :: i

  allocate(iron%heat(100), source=20.0d0)
  !$omp parallel do
  do i = 45, 55
    iron%heat(i) = 300.
  end do
  call advance(iron, steps=1000)
  if (verbose) write(*, '(a, f8.2)') "The hottest point &
    &is now at ", maxval(iron%heat)
end program cooling
