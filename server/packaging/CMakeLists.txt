file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-packaging STATIC ${sources})
target_include_directories(ropelight-packaging PUBLIC ..)
target_link_libraries(ropelight-packaging PUBLIC ropelight-internals)
