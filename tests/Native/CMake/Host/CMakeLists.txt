# A program that uses the installed library of ../Physics.
cmake_minimum_required(VERSION 3.16)
project(host Fortran)
find_package(moistair REQUIRED)
find_package(physics REQUIRED)
add_executable(host host.f90)
target_link_libraries(host PRIVATE physics::physics)
