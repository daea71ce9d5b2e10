# The web package's two programs that run on the building machine. wasm/ is a project of its own.
add_executable(ropelight-unbundle EXCLUDE_FROM_ALL wasm/unbundle.cpp)
add_executable(ropelight-token-digests EXCLUDE_FROM_ALL test/token_digests.cpp)
target_include_directories(ropelight-token-digests PRIVATE ${PROJECT_SOURCE_DIR}/server)
foreach(program ropelight-unbundle ropelight-token-digests)
  target_link_libraries(${program} PRIVATE ropelight-internals)
endforeach()
