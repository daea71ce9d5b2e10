cmake_minimum_required(VERSION 3.22)
project(ropelight VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A language server for exact, incremental syntax highlighting")

include(CTest)
include(GNUInstallDirs)
include(cmake/Options.cmake)

find_package(Threads REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)

add_subdirectory(lexer-core)
add_subdirectory(server)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
include(cmake/Packaging.cmake)
