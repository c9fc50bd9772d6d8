# Runs Cargo, and defines degseq::degseq (shared) and degseq::static.

if(WIN32)
  message(FATAL_ERROR "degseq's CMake build is for Unix; on Windows use `cargo build --release`")
endif()
find_program(DEGSEQ_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT DEGSEQ_CARGO)
  message(FATAL_ERROR "degseq needs Rust: put `cargo` on PATH, or set DEGSEQ_CARGO")
endif()

# A checkout shares its work with plain `cargo build`; a subproject leaves its sources alone.
if(DEFINED ENV{CARGO_TARGET_DIR})
  set(target_dir "$ENV{CARGO_TARGET_DIR}")
elseif(PROJECT_IS_TOP_LEVEL)
  set(target_dir "${PROJECT_SOURCE_DIR}/target")
else()
  set(target_dir "${PROJECT_BINARY_DIR}/cargo")
endif()
set(DEGSEQ_CARGO_TARGET_DIR "${target_dir}" CACHE PATH "Where Cargo builds")

set(header "${PROJECT_SOURCE_DIR}/include/degseq.h")
file(STRINGS "${header}" abi REGEX "^#define DEGSEQ_ABI_VERSION ")
string(REGEX MATCH "[0-9]+" abi "${abi}")
if(APPLE)
  set(link_name libdegseq.dylib)
  set(versioned_name libdegseq.${abi}.dylib)
  set(soname @rpath/${versioned_name})
  set(system_libraries "")
else()
  set(link_name libdegseq.so)
  set(versioned_name libdegseq.so.${abi})
  set(soname ${versioned_name})
  set(system_libraries pthread m ${CMAKE_DL_LIBS})
endif()

if(DEGSEQ_COMMANDS)
  set(commands degseq graph distrib)
  set(selection "")
else()
  set(commands "")
  set(selection --lib --no-default-features --features io)
endif()

# Cargo knows what is stale, so it always runs. Its results are copied, because a later build with
# other features would overwrite them.
set(built "${DEGSEQ_CARGO_TARGET_DIR}/release")
set(staged "${PROJECT_BINARY_DIR}/stage")
add_custom_target(degseq_cargo ALL
  COMMAND "${DEGSEQ_CARGO}" build --release --locked ${selection}
    --target-dir "${DEGSEQ_CARGO_TARGET_DIR}"
  COMMAND "${CMAKE_COMMAND}" "-Dbuilt=${built}" "-Dstaged=${staged}" "-Dheader=${header}"
    "-Dlink_name=${link_name}" "-Dversioned_name=${versioned_name}"
    "-Dcommands=$<JOIN:${commands},$<COMMA>>" "-Dsystem=${CMAKE_SYSTEM_NAME}"
    "-Dlinker=${CMAKE_LINKER}" "-Dobjcopy=${CMAKE_OBJCOPY}" "-Dar=${CMAKE_AR}"
    -P "${CMAKE_CURRENT_LIST_DIR}/stage.cmake"
  WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
  BYPRODUCTS "${staged}/lib/${versioned_name}" "${staged}/lib/libdegseq.a"
  USES_TERMINAL VERBATIM)

add_library(degseq::degseq SHARED IMPORTED GLOBAL)
set_target_properties(degseq::degseq PROPERTIES
  IMPORTED_LOCATION "${staged}/lib/${versioned_name}" IMPORTED_SONAME ${soname})
add_library(degseq::static STATIC IMPORTED GLOBAL)
set_target_properties(degseq::static PROPERTIES
  IMPORTED_LOCATION "${staged}/lib/libdegseq.a" INTERFACE_LINK_LIBRARIES "${system_libraries}")
foreach(library degseq::degseq degseq::static)
  target_include_directories(${library} INTERFACE
    "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/bindings/cpp/include")
  add_dependencies(${library} degseq_cargo)
endforeach()
