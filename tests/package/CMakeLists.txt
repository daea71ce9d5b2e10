# An outside program would have to be built with the same sanitizers as the library.
if(NOT ROPELIGHT_SANITIZE)
  ropelight_python_tests(package)
  set_property(TEST package.test_package APPEND PROPERTY ENVIRONMENT
               ROPELIGHT_BUILD=${PROJECT_BINARY_DIR} CMAKE=${CMAKE_COMMAND} CXX=${CMAKE_CXX_COMPILER}
               "CMAKE_GENERATOR=${CMAKE_GENERATOR}")
endif()
