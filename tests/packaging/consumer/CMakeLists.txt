cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES C CXX)

if(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(degseq GIT_REPOSITORY "${GIT_URL}" GIT_TAG main)
  FetchContent_MakeAvailable(degseq)
elseif(SUBDIRECTORY)
  add_subdirectory("${SUBDIRECTORY}" degseq)
else()
  find_package(degseq 0.1 REQUIRED)
endif()

add_executable(shared_cpp sample.cpp)
target_compile_features(shared_cpp PRIVATE cxx_std_17)
target_link_libraries(shared_cpp PRIVATE degseq::degseq)

add_executable(static_c sample.c)
target_link_libraries(static_c PRIVATE degseq::static)
