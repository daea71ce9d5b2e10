ropelight_python_tests(lsp)

add_executable(lsp-tests costs_test.cpp messages_test.cpp)
target_link_libraries(lsp-tests PRIVATE ropelight-lsp GTest::gtest_main)

# It links no transport and no platform code, which shows that a session needs neither.
add_executable(session-tests session_test.cpp)
target_link_libraries(session-tests PRIVATE ropelight-session nlohmann_json::nlohmann_json GTest::gtest_main)

foreach(name lsp-tests session-tests)
  add_test(NAME lsp.${name} COMMAND ${name})
  set_tests_properties(lsp.${name} PROPERTIES LABELS lsp)
endforeach()
