file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-lint STATIC ${sources})
target_include_directories(ropelight-lint PUBLIC ..)
target_link_libraries(ropelight-lint PUBLIC ropelight-internals)
