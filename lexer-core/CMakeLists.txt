# The engine is built first, then used to compile the bundled grammars into the library.
file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(ropelight-engine OBJECT ${engine_sources})
target_include_directories(ropelight-engine PUBLIC include src)
target_link_libraries(ropelight-engine PRIVATE Boost::headers nlohmann_json::nlohmann_json)

add_library(lexer-core STATIC $<TARGET_OBJECTS:ropelight-engine>)
add_library(ropelight::lexer-core ALIAS lexer-core)
target_include_directories(lexer-core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(lexer-core PUBLIC Threads::Threads)

# The library with its private headers, for the server and the tests.
add_library(ropelight-internals INTERFACE)
target_include_directories(ropelight-internals INTERFACE src)
target_link_libraries(ropelight-internals INTERFACE lexer-core Boost::headers)
