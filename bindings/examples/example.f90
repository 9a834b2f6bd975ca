program example
  use fierz
  implicit none
  type(fierz_element) :: element
  double precision :: momenta(0:3, 5, 3), values(2, 3)
  integer :: status

  call fierz_create(element, 'g g > t t~ g', status, settings='orders=lc,full')
  if (status >= 0) call fierz_rambo(element, 1000d0, 1, momenta, status)
  if (status >= 0) call fierz_evaluate(element, momenta, values, status)
  if (status < 0) error stop fierz_last_error()
  print '(2es24.16)', values
  call fierz_free(element)
end program
