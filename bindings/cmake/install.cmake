# Install rules and the CPack archive. Every installed file finds the others by a relative path.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(FILES "${staged}/lib/${versioned_name}" "${staged}/lib/${link_name}"
  "${staged}/lib/libdegseq.a" TYPE LIB)
install(DIRECTORY include/ bindings/cpp/include/ TYPE INCLUDE)
install(FILES LICENSE DESTINATION "${CMAKE_INSTALL_DATADIR}/doc/degseq")

if(DEGSEQ_COMMANDS)
  foreach(command IN LISTS commands)
    install(PROGRAMS "${staged}/bin/${command}" TYPE BIN)
  endforeach()
  install(FILES "${staged}/completions/bash" RENAME degseq
    DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions")
  install(FILES "${staged}/completions/zsh" RENAME _degseq
    DESTINATION "${CMAKE_INSTALL_DATADIR}/zsh/site-functions")
  install(FILES "${staged}/completions/fish" RENAME degseq.fish
    DESTINATION "${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d")
endif()

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/degseq")
configure_package_config_file("${CMAKE_CURRENT_LIST_DIR}/degseq-config.cmake.in"
  "${staged}/degseq-config.cmake" INSTALL_DESTINATION "${package_dir}"
  PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file("${staged}/degseq-config-version.cmake"
  COMPATIBILITY SameMajorVersion)
install(FILES "${staged}/degseq-config.cmake" "${staged}/degseq-config-version.cmake"
  DESTINATION "${package_dir}")

file(RELATIVE_PATH pc_to_include
  "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
list(TRANSFORM system_libraries PREPEND -l OUTPUT_VARIABLE pc_private)
list(JOIN pc_private " " pc_private)
configure_file("${CMAKE_CURRENT_LIST_DIR}/degseq.pc.in" "${staged}/degseq.pc" @ONLY)
install(FILES "${staged}/degseq.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR TGZ)
  set(CPACK_PACKAGE_FILE_NAME
    degseq-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
  set(CPACK_SOURCE_IGNORE_FILES /.git /build/ /target/)
  include(CPack)
endif()
