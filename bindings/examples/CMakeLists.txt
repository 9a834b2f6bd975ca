cmake_minimum_required(VERSION 3.18)
project(FierzExamples C CXX Fortran)
find_package(Fierz REQUIRED)

add_executable(example_c example.c)
target_link_libraries(example_c Fierz::fierz)

add_executable(example_cpp example.cpp)
target_link_libraries(example_cpp Fierz::fierz)

add_executable(example_fortran example.f90)
target_link_libraries(example_fortran Fierz::fortran)
