file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-authoring STATIC ${sources})
target_include_directories(ropelight-authoring PUBLIC ..)
target_link_libraries(ropelight-authoring PUBLIC ropelight-internals ropelight-names)
