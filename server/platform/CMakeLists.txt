file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-platform STATIC ${sources})
target_include_directories(ropelight-platform PUBLIC ..)
target_link_libraries(ropelight-platform PUBLIC Threads::Threads)
