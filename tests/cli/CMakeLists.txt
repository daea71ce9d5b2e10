ropelight_python_tests(cli)

add_executable(lint-tests lint_test.cpp)
target_link_libraries(lint-tests PRIVATE ropelight-lint ropelight-render GTest::gtest_main)
target_compile_definitions(lint-tests PRIVATE TOY_GRAMMAR="${CMAKE_CURRENT_SOURCE_DIR}/toy.json")
add_test(NAME cli.lint-tests COMMAND lint-tests)
set_tests_properties(cli.lint-tests PROPERTIES LABELS cli)
