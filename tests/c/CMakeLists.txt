# Each test_*.c is a program, run against the shared library: plainly, and under valgrind.
find_package(Threads REQUIRED)
find_program(VALGRIND valgrind)
file(GLOB sources CONFIGURE_DEPENDS test_*.c)
foreach(source IN LISTS sources ITEMS ${PROJECT_SOURCE_DIR}/examples/sample.c)
  get_filename_component(name ${source} NAME_WE)
  add_executable(c_${name} ${source})
  target_compile_options(c_${name} PRIVATE -Wall -Wextra -Werror)
  target_link_libraries(c_${name} PRIVATE degseq::degseq Threads::Threads m)
  add_test(NAME c_${name} COMMAND c_${name})
  set_tests_properties(c_${name} PROPERTIES SKIP_RETURN_CODE 77)
  if(VALGRIND)
    # The synonym lets a test replace malloc. Rust keeps one small record for the main thread
    # until exit, which counts as "possibly lost".
    add_test(NAME valgrind_${name}
      COMMAND ${VALGRIND} --quiet --error-exitcode=9 --leak-check=full --fair-sched=yes
        --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect
        --soname-synonyms=somalloc=nouserintercepts $<TARGET_FILE:c_${name}>)
    set_tests_properties(valgrind_${name} PROPERTIES SKIP_RETURN_CODE 77)
  endif()
endforeach()
