find_package(Threads REQUIRED)
find_program(VALGRIND valgrind)

# Builds a program against the shared library, and runs it plainly and under valgrind.
function(degseq_add_test name source)
  add_executable(${name} "${source}")
  target_compile_options(${name} PRIVATE -Wall -Wextra -Werror)
  target_link_libraries(${name} PRIVATE degseq::degseq Threads::Threads m)
  # System headers are exempt from warnings, and ours must not be.
  set_target_properties(${name} PROPERTIES
    NO_SYSTEM_FROM_IMPORTED ON CXX_STANDARD 17 CXX_EXTENSIONS OFF)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77)
  if(VALGRIND)
    # The synonym lets a test replace malloc. Rust keeps one small record for the main thread
    # until exit, which counts as "possibly lost".
    add_test(NAME valgrind_${name}
      COMMAND ${VALGRIND} --quiet --error-exitcode=9 --leak-check=full --fair-sched=yes
        --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect
        --soname-synonyms=somalloc=nouserintercepts $<TARGET_FILE:${name}>)
    set_tests_properties(valgrind_${name} PROPERTIES SKIP_RETURN_CODE 77)
  endif()
endfunction()
