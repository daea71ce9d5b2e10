ropelight_python_tests(authoring)

add_executable(authoring-tests dead_rules_test.cpp papers_test.cpp)
target_link_libraries(authoring-tests PRIVATE ropelight-authoring GTest::gtest_main)
target_compile_definitions(authoring-tests PRIVATE PAPERS="${CMAKE_CURRENT_SOURCE_DIR}/papers")
add_test(NAME authoring.authoring-tests COMMAND authoring-tests)
set_tests_properties(authoring.authoring-tests PROPERTIES LABELS authoring)
