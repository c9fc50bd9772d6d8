# Runs after Cargo: lays its results out in `staged` as they will be installed.
cmake_minimum_required(VERSION 3.21)

function(run)
  execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

# Rust's archive exports its whole runtime, which clashes with any other Rust library in a program.
# With GNU ld it becomes one object in which only the header's functions are global.
function(stage_archive from to)
  file(REMOVE "${to}")
  execute_process(COMMAND "${linker}" --version OUTPUT_VARIABLE linker_version ERROR_QUIET)
  if(NOT system STREQUAL "Linux" OR NOT objcopy OR NOT linker_version MATCHES "^GNU ld")
    file(COPY_FILE "${from}" "${to}")
    return()
  endif()
  file(READ "${header}" text)
  string(REGEX MATCHALL "degseq_[a-z0-9_]+\\(" roots "${text}")
  list(TRANSFORM roots REPLACE "(.*)\\(" "--undefined=\\1")
  set(object "${staged}/degseq.o")
  run("${linker}" -r --gc-sections --force-group-allocation ${roots} "${from}" -o "${object}")
  # Stripping also drops the symbols that only discarded code needed, some of them once weak.
  run("${objcopy}" --wildcard --keep-global-symbol=degseq_* --strip-unneeded
    --remove-section=.llvmbc --remove-section=.llvmcmd "${object}")
  run("${ar}" rcs "${to}" "${object}")
endfunction()

file(MAKE_DIRECTORY "${staged}/lib" "${staged}/bin" "${staged}/completions")
run("${CMAKE_COMMAND}" -E copy_if_different "${built}/${link_name}" "${staged}/lib/${versioned_name}")
file(CREATE_LINK "${versioned_name}" "${staged}/lib/${link_name}" SYMBOLIC)
if("${built}/libdegseq.a" IS_NEWER_THAN "${staged}/lib/libdegseq.a"
    OR "${CMAKE_CURRENT_LIST_FILE}" IS_NEWER_THAN "${staged}/lib/libdegseq.a"
    OR "${staged}/lib/${versioned_name}" IS_NEWER_THAN "${staged}/lib/libdegseq.a")
  stage_archive("${built}/libdegseq.a" "${staged}/lib/libdegseq.a")
endif()

if(commands)
  string(REPLACE "," ";" commands "${commands}")
  list(TRANSFORM commands PREPEND "${built}/")
  run("${CMAKE_COMMAND}" -E copy_if_different ${commands} "${staged}/bin")
  foreach(shell bash zsh fish)
    run("${staged}/bin/degseq" completions ${shell} OUTPUT_FILE "${staged}/completions/${shell}")
  endforeach()
endif()
