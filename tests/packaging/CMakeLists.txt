# Each test_*.py is one test, so that ctest can run them side by side.
set(scripts "${PROJECT_SOURCE_DIR}/scripts")
file(GLOB sources CONFIGURE_DEPENDS test_*.py)
foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  string(REPLACE test_ packaging_ name ${name})
  add_test(NAME ${name} COMMAND "${scripts}/python" -m pytest -q -p no:cacheprovider "${source}")
  set_tests_properties(${name} PROPERTIES ENVIRONMENT
    "DEGSEQ_BUILD_DIR=${PROJECT_BINARY_DIR};DEGSEQ_CARGO_TARGET_DIR=${DEGSEQ_CARGO_TARGET_DIR}")
  if(name MATCHES "_same_edges$|_r$")
    set_tests_properties(${name} PROPERTIES FIXTURES_REQUIRED r_package)
  endif()
endforeach()

add_test(NAME r_cmd_check COMMAND "${scripts}/test-r" "${PROJECT_BINARY_DIR}/r")
set_tests_properties(r_cmd_check PROPERTIES FIXTURES_SETUP r_package COST 50)
set_tests_properties(packaging_from_source PROPERTIES COST 100)
