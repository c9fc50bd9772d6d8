# Each test_*.c is a program, and so is each example but the one for MPI.
file(GLOB sources CONFIGURE_DEPENDS test_*.c
  "${PROJECT_SOURCE_DIR}/examples/sample.c" "${PROJECT_SOURCE_DIR}/examples/constraint.c")
foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  degseq_add_test(c_${name} "${source}")
endforeach()
