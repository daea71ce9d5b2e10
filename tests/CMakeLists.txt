if(CMAKE_CROSSCOMPILING)
  # Only the C++ tests; `scripts/test platforms` runs the others on the packaged program.
  set(ROPELIGHT_GTEST_SOURCE /usr/src/googletest CACHE PATH "GoogleTest's source, for a cross build")
  add_subdirectory(${ROPELIGHT_GTEST_SOURCE} googletest EXCLUDE_FROM_ALL)
  target_compile_options(gtest PRIVATE -O0 -w)
  if(NOT TARGET GTest::gtest_main)
    add_library(GTest::gtest_main ALIAS gtest_main)
  endif()
  function(ropelight_python_tests)
  endfunction()
  foreach(suite engine lsp platforms)
    add_subdirectory(${suite})
  endforeach()
  return()
endif()

find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)

# Registers each test_*.py of the calling folder, which drives the real binary, under one label.
function(ropelight_python_tests label)
  file(GLOB scripts CONFIGURE_DEPENDS test_*.py)
  foreach(script ${scripts})
    get_filename_component(name ${script} NAME_WE)
    add_test(NAME ${label}.${name} COMMAND Python3::Interpreter -B -m unittest ${name}
             WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
    set_tests_properties(${label}.${name} PROPERTIES LABELS ${label} TIMEOUT 600 ENVIRONMENT
      "ROPELIGHT=$<TARGET_FILE:ropelight>;ROPELIGHT_SANITIZE=${ROPELIGHT_SANITIZE};PYTHONPATH=${PROJECT_SOURCE_DIR}/tests")
  endforeach()
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite ${suites})
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
