ropelight_python_tests(lsp)

add_executable(lsp-tests costs_test.cpp)
target_link_libraries(lsp-tests PRIVATE ropelight-lsp GTest::gtest_main)
add_test(NAME lsp.costs COMMAND lsp-tests)
set_tests_properties(lsp.costs PROPERTIES LABELS lsp)
