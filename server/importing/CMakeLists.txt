file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-importing STATIC ${sources})
target_include_directories(ropelight-importing PUBLIC ..)
target_link_libraries(ropelight-importing PUBLIC ropelight-internals ropelight-names)
