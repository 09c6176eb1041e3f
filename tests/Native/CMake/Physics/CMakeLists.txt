# A static library that uses the Fortran module, and installs itself for ../Host.
cmake_minimum_required(VERSION 3.16)
project(physics Fortran)
find_package(moistair REQUIRED COMPONENTS fortran)
add_library(physics STATIC physics.f90)
target_link_libraries(physics PRIVATE moistair::fortran)
install(TARGETS physics EXPORT physics)
install(EXPORT physics FILE physics-config.cmake NAMESPACE physics:: DESTINATION lib/cmake/physics)
