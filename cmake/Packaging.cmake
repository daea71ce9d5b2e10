# `cpack` in a build folder writes a .deb and a tarball.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(FILES grammars/schema/grammar.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/ropelight)
install(DIRECTORY editors/neovim editors/emacs DESTINATION ${CMAKE_INSTALL_DATADIR}/ropelight
        PATTERN ".*" EXCLUDE)

set(CPACK_GENERATOR TGZ)
find_program(DPKG_SHLIBDEPS dpkg-shlibdeps)
if(DPKG_SHLIBDEPS)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_CONTACT "The Ropelight maintainers")
set(CPACK_PACKAGE_DESCRIPTION "It also lints token streams, and renders source files as ANSI or HTML.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
