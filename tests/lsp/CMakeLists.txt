ropelight_python_tests(lsp)

add_executable(lsp-tests costs_test.cpp messages_test.cpp)
target_link_libraries(lsp-tests PRIVATE ropelight-lsp GTest::gtest_main)
add_test(NAME lsp.lsp-tests COMMAND lsp-tests)
set_tests_properties(lsp.lsp-tests PROPERTIES LABELS lsp)
