!> Checks the Fortran module's arrays, optional arguments and messages.
program host
  use fierz
  implicit none
  type(fierz_element) :: element
  double precision :: momenta(0:3, 4, 6), values(1, 6), scaled(1, 3), short(1, 2), terms(1, 16)
  double precision :: pairs(4, 4, 6), tensor(0:3, 0:3, 6), product(6)
  complex(kind(1d0)) :: a(2, 16, 6)
  integer :: status, helicities(4, 16), point, leg

  call fierz_evaluate(element, momenta, values, status)
  if (status /= FIERZ_BAD_INPUT) error stop 'no element'
  call fierz_create(element, 'g g > t x', status)
  if (status >= 0 .or. index(fierz_last_error(), 'x') == 0) error stop 'bad process'
  call fierz_create(element, 'g g > t t~      ', status)
  call fierz_rambo(element, 1000d0, 1, momenta, status)
  call fierz_evaluate(element, momenta, values, status)
  if (status /= FIERZ_OK) error stop fierz_last_error()

  call fierz_evaluate(element, momenta, short, status)
  if (status /= FIERZ_BAD_INPUT .or. index(fierz_last_error(), 'values') == 0) error stop 'shape'

  call fierz_evaluate(element, momenta(:, :, 1:6:2), scaled, status, alpha_s=[0.236d0, 0.236d0, 0.236d0])
  if (.not. all(abs(scaled/values(:, 1:6:2) - 4) < 1d-12)) error stop 'alpha_s'

  helicities = reshape([((merge(1, -1, btest(point, leg)), leg=0, 3), point=0, 15)], [4, 16])
  call fierz_evaluate(element, spread(momenta(:, :, 1), 3, 16), terms, status, helicities=helicities)
  if (.not. abs(sum(terms)/values(1, 1) - 1) < 1d-12) error stop 'helicities'

  call fierz_colour_correlators(element, momenta, pairs, status)
  call fierz_operator(element, 'T1.T3', momenta, product, status)
  if (.not. all(abs(product/pairs(1, 3, :) - 1) < 1d-12)) error stop 'operator'
  call fierz_spin_correlator(element, 2, momenta, tensor, status, colour=[1, 3])
  if (.not. all(abs((tensor(1, 1, :) + tensor(2, 2, :))/product - 1) < 1d-12)) error stop 'spin'
  call fierz_amplitudes(element, momenta, a, status)
  if (.not. abs(sum(6*abs(a(1, :, 1) - a(2, :, 1))**2 + 14*abs(a(1, :, 1) + a(2, :, 1))**2/3)/512/values(1, 1) - 1) &
      < 1d-12) error stop 'amplitudes'
  if (fierz_basis_element(element, 2) /= 'T(a2,a1;i3,i4)' .or. size(fierz_helicities(element)) /= 64) error stop 'axes'

  call fierz_set_parameter(element, 'mass(t)', 150d0, status)
  call fierz_evaluate(element, momenta, values, status)
  if (status /= FIERZ_BAD_POINT) error stop 'old momenta with a new mass'
  call fierz_free(element)
end program
