find_package(CLI11 2.1 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(ropelight ${sources})
target_link_libraries(ropelight PRIVATE ropelight-authoring ropelight-lint ropelight-lsp ropelight-platform
                      ropelight-packaging ropelight-render CLI11::CLI11)
target_compile_definitions(ropelight PRIVATE ROPELIGHT_VERSION="${PROJECT_VERSION}")
install(TARGETS ropelight)

# The binary writes its own man page and completions, from the definitions that it parses by.
add_custom_command(TARGET ropelight POST_BUILD
  COMMAND ropelight manual > ropelight.1
  COMMAND ropelight completions bash > ropelight.bash
  COMMAND ropelight completions zsh > _ropelight
  COMMAND ropelight completions fish > ropelight.fish)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ropelight.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ropelight.bash RENAME ropelight
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/_ropelight DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/vendor-completions)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/ropelight.fish
        DESTINATION ${CMAKE_INSTALL_DATADIR}/fish/vendor_completions.d)
