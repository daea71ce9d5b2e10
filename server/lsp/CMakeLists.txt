# A session, with no Asio, threads or calls to the operating system beyond the standard library's.
file(GLOB session_sources CONFIGURE_DEPENDS protocol/*.cpp workspace/*.cpp session/*.cpp)
add_library(ropelight-session STATIC ${session_sources})
target_include_directories(ropelight-session PUBLIC ..)
target_compile_definitions(ropelight-session PRIVATE ROPELIGHT_VERSION="${PROJECT_VERSION}")
target_link_libraries(ropelight-session PUBLIC ropelight-internals ropelight-names
                      PRIVATE nlohmann_json::nlohmann_json)

# spdlog and fmt are used as headers, so that the binary needs only the C and C++ runtimes.
set_source_files_properties(transport/log.cpp PROPERTIES COMPILE_DEFINITIONS FMT_HEADER_ONLY)

file(GLOB transport_sources CONFIGURE_DEPENDS transport/*.cpp)
add_library(ropelight-lsp STATIC ${transport_sources})
target_include_directories(ropelight-lsp SYSTEM PRIVATE ${SPDLOG_INCLUDE_DIR})
target_link_libraries(ropelight-lsp PUBLIC ropelight-session ropelight-platform)
if(WIN32)
  target_compile_definitions(ropelight-lsp PRIVATE SPDLOG_WCHAR_FILENAMES)
  target_link_libraries(ropelight-lsp PUBLIC ws2_32 mswsock)
endif()
