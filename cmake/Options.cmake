option(ROPELIGHT_WERROR "Treat compiler warnings as errors" OFF)
option(ROPELIGHT_STATIC "Link a Release build for Linux statically, so that it runs on any Linux" ON)
set(ROPELIGHT_SANITIZE "" CACHE STRING "A list for -fsanitize, such as address,undefined")
set(ROPELIGHT_BUNDLER "" CACHE FILEPATH
    "A ropelight-bundle from another build, for a build whose own would be slow")
set(ROPELIGHT_HOST_BUILD "" CACHE PATH
    "A finished build for this machine, whose generated tables a build for another one takes")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# -O2 builds sooner than -O3, and the hot loops are unrolled by hand.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 raises this inside std::string's operator+.
  add_compile_options(-Wno-restrict)
  if(MINGW)
    add_compile_options($<$<COMPILE_LANGUAGE:CXX>:-include${PROJECT_SOURCE_DIR}/server/platform/windows/utf8_paths.hpp>)
  endif()
endif()
if(ROPELIGHT_WERROR)
  add_compile_options(-Werror)
endif()
if(ROPELIGHT_SANITIZE)
  add_compile_options(-fsanitize=${ROPELIGHT_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${ROPELIGHT_SANITIZE})
endif()

# Each target compiles as one translation unit, which takes a third of the time. While editing,
# -DCMAKE_UNITY_BUILD=OFF rebuilds less.
option(CMAKE_UNITY_BUILD "Compile each target as one translation unit" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
