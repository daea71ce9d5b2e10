# spdlog and fmt are used as headers, so that the binary needs only the C and C++ runtimes.
find_path(SPDLOG_INCLUDE_DIR spdlog/spdlog.h REQUIRED)
set_source_files_properties(transport/log.cpp PROPERTIES COMPILE_DEFINITIONS FMT_HEADER_ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(ropelight-lsp STATIC ${sources})
target_include_directories(ropelight-lsp PUBLIC ..)
target_include_directories(ropelight-lsp SYSTEM PRIVATE ${SPDLOG_INCLUDE_DIR})
target_compile_definitions(ropelight-lsp PRIVATE ROPELIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(ropelight-lsp PUBLIC ropelight-internals ropelight-names ropelight-platform
                      PRIVATE nlohmann_json::nlohmann_json)
