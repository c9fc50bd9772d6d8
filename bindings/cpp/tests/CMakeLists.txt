# Each test_*.cpp is a program, and so is each example.
file(GLOB sources CONFIGURE_DEPENDS test_*.cpp ../examples/*.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name "${source}" NAME_WE)
  degseq_add_test(cpp_${name} "${source}")
  target_compile_options(cpp_${name} PRIVATE -Wpedantic -Wconversion -Wshadow)
endforeach()
