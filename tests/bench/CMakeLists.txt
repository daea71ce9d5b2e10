# Built only on request, by scripts/bench.
find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(ropelight-bench EXCLUDE_FROM_ALL engine.cpp)
  target_include_directories(ropelight-bench PRIVATE ../engine)
  target_compile_definitions(ropelight-bench PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
  target_link_libraries(ropelight-bench PRIVATE ropelight-internals benchmark::benchmark ${CMAKE_DL_LIBS})
endif()
