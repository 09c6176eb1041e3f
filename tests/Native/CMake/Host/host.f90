program host
  call print_vapor_pressure()
end program
