# Cargo compiles degseq; CMake gives C and C++ its targets, installs it and packs it.
cmake_minimum_required(VERSION 3.21)

file(STRINGS Cargo.toml version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(degseq VERSION ${version} LANGUAGES C
  DESCRIPTION "Fast, uniform random graphs with prescribed degrees")

option(DEGSEQ_COMMANDS "Build the commands degseq, graph and distrib" ${PROJECT_IS_TOP_LEVEL})
option(DEGSEQ_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})
option(DEGSEQ_TESTS "Build the C and C++ tests and examples" OFF)
option(DEGSEQ_PACKAGING_TESTS "Add the tests that need Python, R and git" OFF)

include(bindings/cmake/library.cmake)
if(DEGSEQ_INSTALL)
  include(bindings/cmake/install.cmake)
endif()

if(DEGSEQ_TESTS)
  enable_language(CXX)
  enable_testing()
  include(bindings/cmake/testing.cmake)
  add_subdirectory(tests/c)
  add_subdirectory(bindings/cpp/tests)
  add_subdirectory(tests/mpi)
  if(DEGSEQ_PACKAGING_TESTS)
    add_subdirectory(tests/packaging)
  endif()
endif()
