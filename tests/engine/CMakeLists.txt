# The reference lexer and the checks built on it are shared with the fuzz targets.
add_library(ropelight-reference STATIC reference_match.cpp reference_rules.cpp reference_lexer.cpp
                                       reference_brackets.cpp random_grammar.cpp checked_document.cpp)
target_include_directories(ropelight-reference PUBLIC .)
target_link_libraries(ropelight-reference PUBLIC ropelight-internals)
target_compile_options(ropelight-reference PRIVATE -O1)

file(GLOB sources CONFIGURE_DEPENDS *_test.cpp)
add_executable(engine-tests ${sources})
target_link_libraries(engine-tests PRIVATE ropelight-reference GTest::gtest_main)
target_compile_definitions(engine-tests PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_compile_options(engine-tests PRIVATE -O0)

set(patience 600)
if(CMAKE_CROSSCOMPILING)
  set(patience 3600)  # qemu is several times as slow.
endif()
foreach(source ${sources})
  get_filename_component(name ${source} NAME_WE)
  string(REGEX REPLACE "_test$" "" name ${name})
  # Each file's suites start with its name: cost_test.cpp holds Cost.* and the like.
  string(SUBSTRING ${name} 0 1 initial)
  string(SUBSTRING ${name} 1 -1 rest)
  string(TOUPPER ${initial} initial)
  add_test(NAME engine.${name} COMMAND engine-tests --gtest_filter=${initial}${rest}*)
  set_tests_properties(engine.${name} PROPERTIES LABELS engine TIMEOUT ${patience}
                       FAIL_REGULAR_EXPRESSION "Running 0 tests")
endforeach()
