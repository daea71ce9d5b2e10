#[[ Builds the tide tables, and the tool
    that prints them. ]]
cmake_minimum_required(VERSION 3.21...4.0)
project(tides VERSION 1.4.2 LANGUAGES C CXX)

option(TIDES_STRICT "Treat warnings as errors" OFF)
set(CMAKE_CXX_STANDARD 20)
set(harbours brest cuxhaven dover) # one table each

find_package(Threads REQUIRED)
include(GNUInstallDirs)

function(add_table harbour)
  cmake_parse_arguments(PARSE_ARGV 1 arg "DAILY" "YEAR" "")
  if(NOT DEFINED arg_YEAR OR arg_YEAR LESS 1970)
    string(TIMESTAMP arg_YEAR "%Y")
  endif()
  set(table "${CMAKE_CURRENT_BINARY_DIR}/${harbour}-${arg_YEAR}.csv")
  add_custom_command(
    OUTPUT ${table}
    COMMAND $<TARGET_FILE:predict> --harbour ${harbour} --datum ${datum_${harbour}}
    COMMENT "Predicting \"${harbour}\""
    VERBATIM)
  set(tables ${tables} ${table} PARENT_SCOPE)
endfunction()

add_executable(predict src/main.cpp src/harmonics.cpp)
target_link_libraries(predict PRIVATE Threads::Threads)
target_compile_definitions(predict PRIVATE $<$<CONFIG:Debug>:TIDES_TRACE=1>)

if(TIDES_STRICT AND
   (CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang"))
  target_compile_options(predict PRIVATE -Wall -Werror)
elseif(MSVC)
  message(STATUS "Building in $ENV{USERPROFILE}\n")
endif()

foreach(harbour IN LISTS harbours)
  add_table(${harbour} YEAR 2027)
endforeach()

file(CONFIGURE OUTPUT version.h CONTENT [=[
#define TIDES_VERSION "@PROJECT_VERSION@"
]=] @ONLY)

install(FILES ${tables} DESTINATION ${CMAKE_INSTALL_DATADIR}/tides)
