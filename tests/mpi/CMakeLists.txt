# The MPI example on two local ranks must give exactly the samples of one plain process.
find_package(MPI COMPONENTS C)
if(NOT MPI_C_FOUND)
  message(STATUS "No MPI: its example is neither built nor tested")
  return()
endif()

add_executable(mpi_ensemble ${CMAKE_CURRENT_SOURCE_DIR}/../../examples/mpi_ensemble.c)
target_link_libraries(mpi_ensemble PRIVATE degseq::degseq MPI::MPI_C)
add_executable(mpi_one_process one_process.c)
target_link_libraries(mpi_one_process PRIVATE degseq::degseq)
foreach(program mpi_ensemble mpi_one_process)
  target_compile_options(${program} PRIVATE -Wall -Wextra -Werror)
endforeach()

add_test(NAME mpi_two_ranks
  COMMAND sh ${CMAKE_CURRENT_SOURCE_DIR}/two_ranks.sh
    ${MPIEXEC_EXECUTABLE} $<TARGET_FILE:mpi_ensemble> $<TARGET_FILE:mpi_one_process>)
# Open MPI: run as root and on a busy machine too, and talk through shared memory only.
set(settings
  OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
  OMPI_MCA_rmaps_base_oversubscribe=1 PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe
  OMPI_MCA_mpi_yield_when_idle=1 OMPI_MCA_plm_rsh_agent=false
  OMPI_MCA_pml=ob1 OMPI_MCA_btl=self,vader)
set_tests_properties(mpi_two_ranks PROPERTIES TIMEOUT 120 ENVIRONMENT "${settings}")
