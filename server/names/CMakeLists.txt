# The table goes into the binary as it is written.
file(READ token-names.json table)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS token-names.json)
file(CONFIGURE OUTPUT token-names.inc CONTENT "R\"table(@table@)table\"\n" @ONLY)

add_library(ropelight-names STATIC names.cpp)
target_include_directories(ropelight-names PUBLIC .. PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
target_compile_options(ropelight-names PRIVATE -Wno-overlength-strings)
target_link_libraries(ropelight-names PUBLIC ropelight-internals)
