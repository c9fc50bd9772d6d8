cmake_minimum_required(VERSION 3.20)
project(degseq LANGUAGES C)

set(built ${PROJECT_SOURCE_DIR}/target/release)
add_custom_target(degseq_cargo ALL
  COMMAND cargo build --release --locked
  COMMAND ${CMAKE_COMMAND} -E create_symlink libdegseq.so ${built}/libdegseq.so.1
  WORKING_DIRECTORY ${PROJECT_SOURCE_DIR} BYPRODUCTS ${built}/libdegseq.so)
add_library(degseq::degseq SHARED IMPORTED)
set_target_properties(degseq::degseq PROPERTIES
  IMPORTED_LOCATION ${built}/libdegseq.so INTERFACE_INCLUDE_DIRECTORIES ${PROJECT_SOURCE_DIR}/include)
add_dependencies(degseq::degseq degseq_cargo)

enable_testing()
add_subdirectory(tests/c)
