!> Fierz for Fortran: the functions of fierz.h, with Fortran's strings and arrays.
!> Momenta are (0:3, leg, point), and values are (order, point).
module fierz
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: fierz_create, fierz_set, fierz_set_parameter, fierz_legs, fierz_orders, fierz_rambo
  public :: fierz_evaluate, fierz_free, fierz_last_error
  public :: fierz_colour_correlators, fierz_spin_correlator, fierz_operator
  public :: fierz_amplitudes, fierz_basis_size, fierz_basis_element, fierz_helicities
  public :: OLP_Order, OLP_Start, OLP_SetParameter, OLP_PrintParameter, OLP_EvalSubProcess2, OLP_Polvec

  !> Below zero is an error, and above zero a warning. fierz_last_error explains both.
  integer, parameter, public :: FIERZ_FAILURE = -3, FIERZ_BAD_INPUT = -2, FIERZ_BAD_POINT = -1, &
                                FIERZ_OK = 0, FIERZ_MOVED = 1, FIERZ_IMPRECISE = 2

  type, public :: fierz_element
    private
    type(c_ptr) :: handle = c_null_ptr
  end type

  interface
    type(c_ptr) function c_create(process, settings) bind(c, name='fierz_create')
      import
      character(kind=c_char), intent(in) :: process(*), settings(*)
    end function
    integer(c_int) function c_set(element, settings) bind(c, name='fierz_set')
      import
      type(c_ptr), value :: element
      character(kind=c_char), intent(in) :: settings(*)
    end function
    integer(c_int) function c_set_parameter(element, name, number) bind(c, name='fierz_set_parameter')
      import
      type(c_ptr), value :: element
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), value :: number
    end function
    integer(c_int) function c_legs(element) bind(c, name='fierz_legs')
      import
      type(c_ptr), value :: element
    end function
    integer(c_int) function c_orders(element) bind(c, name='fierz_orders')
      import
      type(c_ptr), value :: element
    end function
    integer(c_int) function c_rambo(element, energy, seed, first, points, momenta) bind(c, name='fierz_rambo')
      import
      type(c_ptr), value :: element
      real(c_double), value :: energy
      integer(c_int64_t), value :: seed, first
      integer(c_int), value :: points
      real(c_double), intent(out) :: momenta(*)
    end function
    integer(c_int) function c_evaluate(element, points, momenta, alpha_s, helicities, values) &
      bind(c, name='fierz_evaluate')
      import
      type(c_ptr), value :: element
      integer(c_int), value :: points
      real(c_double), intent(in) :: momenta(*)
      real(c_double), intent(in), optional :: alpha_s(*)
      integer(c_int), intent(in), optional :: helicities(*)
      real(c_double), intent(out) :: values(*)
    end function
    integer(c_int) function c_spin_correlator(element, leg, i, j, order, points, momenta, alpha_s, values) &
      bind(c, name='fierz_spin_correlator')
      import
      type(c_ptr), value :: element
      integer(c_int), value :: leg, i, j, points
      character(kind=c_char), intent(in) :: order(*)
      real(c_double), intent(in) :: momenta(*)
      real(c_double), intent(in), optional :: alpha_s(*)
      real(c_double), intent(out) :: values(*)
    end function
    integer(c_int) function c_amplitudes(element, points, momenta, alpha_s, values) bind(c, name='fierz_amplitudes')
      import
      type(c_ptr), value :: element
      integer(c_int), value :: points
      real(c_double), intent(in) :: momenta(*)
      real(c_double), intent(in), optional :: alpha_s(*)
      complex(c_double_complex), intent(out) :: values(*)
    end function
    integer(c_int) function c_basis_size(element) bind(c, name='fierz_basis_size')
      import
      type(c_ptr), value :: element
    end function
    integer(c_int) function c_basis_element(element, place, name, room) bind(c, name='fierz_basis_element')
      import
      type(c_ptr), value :: element
      integer(c_int), value :: place, room
      character(kind=c_char), intent(out) :: name(*)
    end function
    integer(c_int) function c_helicities(element, helicities) bind(c, name='fierz_helicities')
      import
      type(c_ptr), value :: element
      integer(c_int), intent(out), optional :: helicities(*)
    end function
    subroutine c_free(element) bind(c, name='fierz_free')
      import
      type(c_ptr), value :: element
    end subroutine
    type(c_ptr) function c_last_error() bind(c, name='fierz_last_error')
      import
    end function
    integer(c_int) function c_check_extent(name, found, needed) bind(c, name='fierz_check_extent')
      import
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int), value :: found, needed
    end function
    integer(c_size_t) function c_length(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function

    ! BLHA2 fixes C's calling convention: end each string with c_null_char.
    subroutine OLP_Order(order, contract, status) bind(c, name='OLP_Order')
      import
      character(kind=c_char), intent(in) :: order(*), contract(*)
      integer(c_int), intent(out) :: status
    end subroutine
    subroutine OLP_Start(contract, status) bind(c, name='OLP_Start')
      import
      character(kind=c_char), intent(in) :: contract(*)
      integer(c_int), intent(out) :: status
    end subroutine
    subroutine OLP_SetParameter(name, re, im, status) bind(c, name='OLP_SetParameter')
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), intent(in) :: re, im
      integer(c_int), intent(out) :: status
    end subroutine
    subroutine OLP_PrintParameter(file) bind(c, name='OLP_PrintParameter')
      import
      character(kind=c_char), intent(in) :: file(*)
    end subroutine
    subroutine OLP_EvalSubProcess2(label, momenta, mu, values, accuracy) bind(c, name='OLP_EvalSubProcess2')
      import
      integer(c_int), intent(in) :: label
      real(c_double), intent(in) :: momenta(*), mu
      real(c_double), intent(out) :: values(*), accuracy
    end subroutine
    subroutine OLP_Polvec(momentum, reference, polarisation) bind(c, name='OLP_Polvec')
      import
      real(c_double), intent(in) :: momentum(4), reference(4)
      real(c_double), intent(out) :: polarisation(8)
    end subroutine
  end interface

  abstract interface
    integer(c_int) function c_named_quantity(element, text, points, momenta, alpha_s, helicities, values) bind(c)
      import
      type(c_ptr), value :: element
      character(kind=c_char), intent(in) :: text(*)
      integer(c_int), value :: points
      real(c_double), intent(in) :: momenta(*)
      real(c_double), intent(in), optional :: alpha_s(*)
      integer(c_int), intent(in), optional :: helicities(*)
      real(c_double), intent(out) :: values(*)
    end function
  end interface
  procedure(c_named_quantity), bind(c, name='fierz_colour_correlators') :: c_colour_correlators
  procedure(c_named_quantity), bind(c, name='fierz_operator') :: c_operator

contains

  !> Sets up a process such as 'g g > t t~ g', with settings such as 'orders=lc,full; nc=3'.
  !> The status is FIERZ_OK, or FIERZ_FAILURE for any error.
  subroutine fierz_create(element, process, status, settings)
    type(fierz_element), intent(out) :: element
    character(*), intent(in) :: process
    integer, intent(out) :: status
    character(*), intent(in), optional :: settings
    element%handle = c_create(c_text(process), c_text(settings))
    status = merge(FIERZ_OK, FIERZ_FAILURE, c_associated(element%handle))
  end subroutine

  subroutine fierz_set(element, settings, status)
    type(fierz_element), intent(in) :: element
    character(*), intent(in) :: settings
    integer, intent(out) :: status
    status = c_set(element%handle, trim(settings)//c_null_char)
  end subroutine

  subroutine fierz_set_parameter(element, name, number, status)
    type(fierz_element), intent(in) :: element
    character(*), intent(in) :: name
    real(c_double), intent(in) :: number
    integer, intent(out) :: status
    status = c_set_parameter(element%handle, trim(name)//c_null_char, number)
  end subroutine

  integer function fierz_legs(element)
    type(fierz_element), intent(in) :: element
    fierz_legs = c_legs(element%handle)
  end function

  integer function fierz_orders(element)
    type(fierz_element), intent(in) :: element
    fierz_orders = c_orders(element%handle)
  end function

  !> Fills momenta with the RAMBO points of a seed, after leaving out the `first` ones.
  subroutine fierz_rambo(element, energy, seed, momenta, status, first)
    type(fierz_element), intent(in) :: element
    real(c_double), intent(in) :: energy
    integer, intent(in) :: seed
    real(c_double), intent(out), contiguous :: momenta(:, :, :)
    integer, intent(out) :: status
    integer(c_int64_t), intent(in), optional :: first
    integer(c_int64_t) :: start
    start = 0
    if (present(first)) start = first
    call check_momenta(element, shape(momenta), status)
    if (status /= FIERZ_OK) return
    status = c_rambo(element%handle, energy, int(seed, c_int64_t), start, size(momenta, 3), momenta)
  end subroutine

  !> Evaluates a batch, optionally with alpha_s(point) and helicities(leg, point).
  subroutine fierz_evaluate(element, momenta, values, status, alpha_s, helicities)
    type(fierz_element), intent(in) :: element
    real(c_double), intent(in), contiguous :: momenta(:, :, :)
    real(c_double), intent(out), contiguous :: values(:, :)
    integer, intent(out) :: status
    real(c_double), intent(in), contiguous, optional :: alpha_s(:)
    integer(c_int), intent(in), contiguous, optional :: helicities(:, :)
    integer :: points
    points = size(momenta, 3)
    call check_batch(element, shape(momenta), status, alpha_s, helicities)
    call check('values', shape(values), [fierz_orders(element), points], status)
    if (status /= FIERZ_OK) return
    status = c_evaluate(element%handle, points, momenta, alpha_s, helicities, values)
  end subroutine

  !> <M|T_i.T_j|M> as values(i, j, point), at an order such as 'nlc' or else the element's highest.
  subroutine fierz_colour_correlators(element, momenta, values, status, alpha_s, helicities, order)
    type(fierz_element), intent(in) :: element
    real(c_double), intent(in), contiguous :: momenta(:, :, :)
    real(c_double), intent(out), contiguous :: values(:, :, :)
    integer, intent(out) :: status
    real(c_double), intent(in), contiguous, optional :: alpha_s(:)
    integer(c_int), intent(in), contiguous, optional :: helicities(:, :)
    character(*), intent(in), optional :: order
    call check_batch(element, shape(momenta), status, alpha_s, helicities)
    call check('values', shape(values), [size(momenta, 2), size(momenta, 2), size(momenta, 3)], status)
    if (status /= FIERZ_OK) return
    status = c_colour_correlators(element%handle, c_text(order), size(momenta, 3), momenta, alpha_s, helicities, values)
  end subroutine

  !> Re M^mu M^nu* of a gluon or photon as values(mu, nu, point), with T_i.T_j for colour = [i, j].
  !> Legs count from 1.
  subroutine fierz_spin_correlator(element, leg, momenta, values, status, colour, alpha_s, order)
    type(fierz_element), intent(in) :: element
    integer, intent(in) :: leg
    real(c_double), intent(in), contiguous :: momenta(:, :, :)
    real(c_double), intent(out), contiguous :: values(:, :, :)
    integer, intent(out) :: status
    integer, intent(in), optional :: colour(2)
    real(c_double), intent(in), contiguous, optional :: alpha_s(:)
    character(*), intent(in), optional :: order
    integer :: pair(2)
    pair = -1
    if (present(colour)) pair = colour - 1
    call check_batch(element, shape(momenta), status, alpha_s)
    call check('values', shape(values), [4, 4, size(momenta, 3)], status)
    if (status /= FIERZ_OK) return
    status = c_spin_correlator(element%handle, leg - 1, pair(1), pair(2), c_text(order), size(momenta, 3), momenta, &
                               alpha_s, values)
  end subroutine

  !> Re <M|O|M> as values(point), for a text such as 'T1.T3*T1.T4'.
  subroutine fierz_operator(element, text, momenta, values, status, alpha_s, helicities)
    type(fierz_element), intent(in) :: element
    character(*), intent(in) :: text
    real(c_double), intent(in), contiguous :: momenta(:, :, :)
    real(c_double), intent(out), contiguous :: values(:)
    integer, intent(out) :: status
    real(c_double), intent(in), contiguous, optional :: alpha_s(:)
    integer(c_int), intent(in), contiguous, optional :: helicities(:, :)
    call check_batch(element, shape(momenta), status, alpha_s, helicities)
    call check('values', shape(values), [size(momenta, 3)], status)
    if (status /= FIERZ_OK) return
    status = c_operator(element%handle, c_text(text), size(momenta, 3), momenta, alpha_s, helicities, values)
  end subroutine

  !> The amplitudes as values(basis element, helicities, point).
  subroutine fierz_amplitudes(element, momenta, values, status, alpha_s)
    type(fierz_element), intent(in) :: element
    real(c_double), intent(in), contiguous :: momenta(:, :, :)
    complex(c_double_complex), intent(out), contiguous :: values(:, :, :)
    integer, intent(out) :: status
    real(c_double), intent(in), contiguous, optional :: alpha_s(:)
    call check_batch(element, shape(momenta), status, alpha_s)
    if (status == FIERZ_OK) status = min(FIERZ_OK, fierz_basis_size(element))
    if (status /= FIERZ_OK) return
    call check('values', shape(values), [fierz_basis_size(element), c_helicities(element%handle), size(momenta, 3)], status)
    if (status /= FIERZ_OK) return
    status = c_amplitudes(element%handle, size(momenta, 3), momenta, alpha_s, values)
  end subroutine

  integer function fierz_basis_size(element)
    type(fierz_element), intent(in) :: element
    fierz_basis_size = c_basis_size(element%handle)
  end function

  !> The element at a place, from 1. It is empty after an error.
  function fierz_basis_element(element, place) result(name)
    type(fierz_element), intent(in) :: element
    integer, intent(in) :: place
    character(:), allocatable :: name
    character(len=256, kind=c_char) :: room
    integer :: length
    length = c_basis_element(element%handle, place - 1, room, len(room))
    name = room(:min(length, len(room) - 1))
  end function

  !> The helicities of the amplitudes, as (leg, which). There are none after an error.
  function fierz_helicities(element) result(helicities)
    type(fierz_element), intent(in) :: element
    integer(c_int), allocatable :: helicities(:, :)
    integer :: found
    allocate (helicities(fierz_legs(element), c_helicities(element%handle)))
    found = c_helicities(element%handle, helicities)
  end function

  subroutine fierz_free(element)
    type(fierz_element), intent(inout) :: element
    call c_free(element%handle)
    element%handle = c_null_ptr
  end subroutine

  !> The message of this thread's last error or warning.
  function fierz_last_error() result(message)
    character(:), allocatable :: message
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_last_error(), letters, [c_length(c_last_error())])
    allocate (character(size(letters)) :: message)
    if (size(letters) > 0) message = transfer(letters, message)
  end function

  function c_text(text)
    character(*), intent(in), optional :: text
    character(:), allocatable :: c_text
    c_text = c_null_char
    if (present(text)) c_text = trim(text)//c_null_char
  end function

  subroutine check_batch(element, momenta, status, alpha_s, helicities)
    type(fierz_element), intent(in) :: element
    integer, intent(in) :: momenta(3)
    integer, intent(out) :: status
    real(c_double), intent(in), optional :: alpha_s(:)
    integer(c_int), intent(in), optional :: helicities(:, :)
    call check_momenta(element, momenta, status)
    if (present(alpha_s)) call check('alpha_s', shape(alpha_s), momenta(3:), status)
    if (present(helicities)) call check('helicities', shape(helicities), momenta(2:), status)
  end subroutine

  subroutine check_momenta(element, found, status)
    type(fierz_element), intent(in) :: element
    integer, intent(in) :: found(3)
    integer, intent(out) :: status
    status = min(FIERZ_OK, fierz_legs(element))
    call check('momenta', found, [4, fierz_legs(element), found(3)], status)
  end subroutine

  !> Leaves the status of an earlier error as it is.
  subroutine check(name, found, needed, status)
    character(*), intent(in) :: name
    integer, intent(in) :: found(:), needed(:)
    integer, intent(inout) :: status
    integer :: i
    do i = 1, size(found)
      if (status == FIERZ_OK) status = c_check_extent(name//c_null_char, found(i), needed(i))
    end do
  end subroutine

end module
