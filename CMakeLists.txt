cmake_minimum_required(VERSION 3.22)
project(ropelight VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A language server for exact, incremental syntax highlighting")

include(CTest)
include(GNUInstallDirs)
include(cmake/Options.cmake)
include(cmake/Linking.cmake)
include(cmake/Dependencies.cmake)

add_subdirectory(lexer-core)
add_subdirectory(server)
add_subdirectory(editors/web)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
include(cmake/Packaging.cmake)
