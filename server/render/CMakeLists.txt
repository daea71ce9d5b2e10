file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-render STATIC ${sources})
target_include_directories(ropelight-render PUBLIC ..)
target_link_libraries(ropelight-render PUBLIC ropelight-internals ropelight-names PRIVATE nlohmann_json::nlohmann_json)
