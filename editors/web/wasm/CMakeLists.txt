# The WebAssembly modules. scripts/build-web configures this folder with Emscripten.
#
# None has Emscripten's JavaScript: ../src gives each its few imports.
cmake_minimum_required(VERSION 3.22)
project(ropelight-web LANGUAGES CXX)

set(ROPELIGHT_HOST_BUILD "" CACHE PATH "A native build, for the tables that its programs write")
set(ROPELIGHT_UNBUNDLED "" CACHE PATH "The folder that its ropelight-unbundle has filled")
get_filename_component(root ${PROJECT_SOURCE_DIR}/../../.. ABSOLUTE)
load_cache(${ROPELIGHT_HOST_BUILD} READ_WITH_PREFIX host_ CMAKE_PROJECT_VERSION SPDLOG_INCLUDE_DIR)
set(SPDLOG_INCLUDE_DIR ${host_SPDLOG_INCLUDE_DIR})

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_UNITY_BUILD ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
# With -Oz, Emscripten would turn all inlining off, which makes the code both slower and larger.
add_compile_options(-Oz -finline-functions -fwasm-exceptions -msimd128 -msse2 -fvisibility=hidden -ffile-prefix-map=${root}/=)
add_compile_definitions(NDEBUG JSON_NO_IO ROPELIGHT_VERSION="${host_CMAKE_PROJECT_VERSION}")
include_directories(${PROJECT_SOURCE_DIR} ${root}/server ${root}/lexer-core/include ${root}/lexer-core/src)
include(${root}/cmake/Dependencies.cmake)
include_directories(SYSTEM ${borrowed})
add_link_options(-O2 -fwasm-exceptions --no-entry -sALLOW_MEMORY_GROWTH -sTOTAL_STACK=2MB -sINITIAL_MEMORY=16MB
                 -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0)

# part(NAME GLOB... [BUT REGEX]): one translation unit.
function(part name)
  cmake_parse_arguments(PARSE_ARGV 1 part "" BUT "")
  file(GLOB sources CONFIGURE_DEPENDS ${part_UNPARSED_ARGUMENTS})
  if(part_BUT)
    list(FILTER sources EXCLUDE REGEX ${part_BUT})
  endif()
  add_library(${name}-part OBJECT ${sources})
endfunction()

# module(NAME PART...): NAME.wasm. Of two copies of an inline function it keeps the first.
function(module name)
  list(TRANSFORM ARGN REPLACE "(.+)" "$<TARGET_OBJECTS:\\1-part>" OUTPUT_VARIABLE objects)
  add_executable(${name} ${objects})
  set_target_properties(${name} PROPERTIES SUFFIX .wasm LINKER_LANGUAGE CXX)
endfunction()

# Only what runs for each byte of a text, or of a compiled grammar, is built for speed and not for size.
set(engine ${root}/lexer-core/src)
set(server ${root}/server)
set(hot_text "/(utf8|extent|path_finder|tables|program|shortcuts)\\.cpp$")
file(GLOB hot ${engine}/*/*.cpp)
list(FILTER hot INCLUDE REGEX ${hot_text})
part(scan ${engine}/scan/*.cpp)
part(hot ${hot})
part(painter ${server}/render/painter.cpp ${server}/render/lines.cpp)
part(rope ${engine}/rope/*.cpp ${engine}/structure/*.cpp ${engine}/api/*.cpp ${engine}/kit/*.cpp)
foreach(name scan hot painter)
  target_compile_options(${name}-part PRIVATE -O2)
endforeach()
target_compile_options(rope-part PRIVATE -Os)

part(loading ${engine}/*/*.cpp ${ROPELIGHT_HOST_BUILD}/lexer-core/unicode_tables.cpp
     BUT "/src/(scan|rope|structure|api|kit)/[^/]*$|/grammar/compile\\.cpp$|${hot_text}")
part(compiler ${engine}/grammar/compile.cpp)
part(render ${server}/render/*.cpp ${server}/names/*.cpp BUT "/(painter|lines)\\.cpp$")
target_include_directories(render-part PRIVATE ${ROPELIGHT_HOST_BUILD}/server/names)
foreach(folder bundle library core authoring command)
  part(${folder} ${folder}/*.cpp)
endforeach()
target_include_directories(core-part PRIVATE ${ROPELIGHT_UNBUNDLED})

part(tools ${server}/authoring/*.cpp)
foreach(folder cli importing lint packaging)
  part(${folder} ${server}/${folder}/*.cpp)
endforeach()
target_compile_definitions(cli-part PRIVATE main=commandMain)
part(session ${server}/lsp/*/*.cpp BUT "/transport/(event_loop|log|server)\\.cpp$")
target_compile_options(session-part PRIVATE -Os)
part(platform ${server}/platform/*.cpp ${server}/platform/posix/environment.cpp ${server}/platform/posix/files.cpp)
part(charsets ${server}/charsets/*.cpp ${ROPELIGHT_HOST_BUILD}/server/charsets/charset_tables.cpp)

set(shared scan hot painter rope loading render bundle)
module(core ${shared} library core)
module(authoring ${shared} library compiler tools importing authoring)
module(command ${shared} compiler tools session cli importing lint packaging platform charsets command)
