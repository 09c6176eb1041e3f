# find_package(moistair) gives two targets, whose last names are also its components:
#   moistair::moistair  the library and its C header
#   moistair::fortran   the library and its Fortran module, compiled by your project; only if that has enabled Fortran
if(NOT TARGET moistair::moistair)
  add_library(moistair::moistair SHARED IMPORTED)
  set_target_properties(moistair::moistair PROPERTIES
    IMPORTED_LOCATION "${CMAKE_CURRENT_LIST_DIR}/libmoistair.so"
    IMPORTED_SONAME libmoistair.so
    INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_LIST_DIR}")
endif()

if(CMAKE_Fortran_COMPILER_LOADED AND NOT TARGET moistair::fortran)
  add_library(moistair_fortran STATIC EXCLUDE_FROM_ALL "${CMAKE_CURRENT_LIST_DIR}/moistair.f90")
  set_target_properties(moistair_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/moistair_fortran"
    POSITION_INDEPENDENT_CODE ON)
  target_include_directories(moistair_fortran PUBLIC "$<BUILD_INTERFACE:${CMAKE_CURRENT_BINARY_DIR}/moistair_fortran>")
  target_link_libraries(moistair_fortran PUBLIC moistair::moistair)
  if(CMAKE_Fortran_COMPILER_ID STREQUAL "LLVMFlang" AND CMAKE_Fortran_COMPILER_VERSION VERSION_LESS 20)
    target_compile_options(moistair_fortran PUBLIC "$<$<COMPILE_LANGUAGE:Fortran>:SHELL:-mmlir -allow-assumed-rank>")
  endif()

  # An imported target, unlike an alias, may be named by a target that the project installs with install(EXPORT).
  add_library(moistair::fortran INTERFACE IMPORTED GLOBAL)
  set_target_properties(moistair::fortran PROPERTIES INTERFACE_LINK_LIBRARIES moistair_fortran)
endif()

foreach(_moistair_component IN LISTS moistair_FIND_COMPONENTS)
  string(TOLOWER "moistair::${_moistair_component}" _moistair_target)
  if(TARGET ${_moistair_target})
    set(moistair_${_moistair_component}_FOUND TRUE)
  else()
    set(moistair_${_moistair_component}_FOUND FALSE)
    if(moistair_FIND_REQUIRED_${_moistair_component})
      set(moistair_FOUND FALSE)
      set(moistair_NOT_FOUND_MESSAGE
        "There is no component ${_moistair_component}. There are moistair and, once the project has enabled Fortran, fortran.")
    endif()
  endif()
endforeach()
unset(_moistair_target)
