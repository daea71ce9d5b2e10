# Three steps: write the Unicode tables, build the engine, and have it compile the bundled grammars.
if(ROPELIGHT_HOST_BUILD)
  set(generated ${ROPELIGHT_HOST_BUILD}/lexer-core)
else()
  set(generated ${CMAKE_CURRENT_BINARY_DIR})
  find_package(ICU REQUIRED COMPONENTS uc)
  add_executable(ropelight-unicode-tables tools/unicode_tables.cpp)
  target_link_libraries(ropelight-unicode-tables PRIVATE ICU::uc)
  add_custom_command(OUTPUT unicode_tables.cpp COMMAND ropelight-unicode-tables unicode_tables.cpp
                     DEPENDS ropelight-unicode-tables COMMENT "Writing the Unicode tables" VERBATIM)
endif()

file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS src/*.cpp)
add_library(ropelight-engine OBJECT ${engine_sources} ${generated}/unicode_tables.cpp)
target_include_directories(ropelight-engine PUBLIC include src)
target_link_libraries(ropelight-engine PUBLIC Boost::headers Threads::Threads
                      PRIVATE nlohmann_json::nlohmann_json)

# In a unity build, the half that compiles grammars and the half that runs them build side by side.
set_target_properties(ropelight-engine PROPERTIES UNITY_BUILD_MODE GROUP)
foreach(source ${engine_sources})
  if(source MATCHES "/src/(scan|rope|structure|api|kit)/[^/]*$")
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP running)
  else()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP compiling)
  endif()
endforeach()

if(NOT ROPELIGHT_HOST_BUILD)
  if(NOT ROPELIGHT_BUNDLER)
    add_executable(ropelight-bundle tools/bundle.cpp)
    target_link_libraries(ropelight-bundle PRIVATE ropelight-engine)
    set(ROPELIGHT_BUNDLER ropelight-bundle)
  endif()
  file(GLOB grammars CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/grammars/*.json)
  add_custom_command(OUTPUT bundled_grammars.cpp COMMAND ${ROPELIGHT_BUNDLER} bundled_grammars.cpp ${grammars}
                     DEPENDS ${ROPELIGHT_BUNDLER} ${grammars} COMMENT "Compiling the bundled grammars" VERBATIM)
endif()
set_source_files_properties(${generated}/bundled_grammars.cpp PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)

add_library(lexer-core STATIC $<TARGET_OBJECTS:ropelight-engine> ${generated}/bundled_grammars.cpp)
add_library(ropelight::lexer-core ALIAS lexer-core)
set_target_properties(lexer-core PROPERTIES OUTPUT_NAME ropelight-lexer-core)
set_target_properties(lexer-core ropelight-engine PROPERTIES POSITION_INDEPENDENT_CODE ON
                      CXX_VISIBILITY_PRESET hidden)
target_compile_features(lexer-core PUBLIC cxx_std_20)
target_include_directories(lexer-core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
                           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(lexer-core PUBLIC Threads::Threads)

# The library with its private headers, for the server and the tests.
add_library(ropelight-internals INTERFACE)
target_include_directories(ropelight-internals INTERFACE src)
target_link_libraries(ropelight-internals INTERFACE lexer-core Boost::headers)

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/ropelight)
write_basic_package_version_file(ropelight-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(TARGETS lexer-core EXPORT ropelight-targets)
install(DIRECTORY include/ropelight TYPE INCLUDE)
install(EXPORT ropelight-targets NAMESPACE ropelight:: DESTINATION ${package_folder})
install(FILES ${PROJECT_SOURCE_DIR}/cmake/ropelight-config.cmake
              ${CMAKE_CURRENT_BINARY_DIR}/ropelight-config-version.cmake DESTINATION ${package_folder})
