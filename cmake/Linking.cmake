# How the `ropelight` program is linked so that it runs by itself. Sets ropelight_link_options.
include(CheckCXXSourceCompiles)
include(CheckLinkerFlag)
include(CMakePushCheckState)

if(MINGW)
  # Grammars and JSON nest as deep as Linux's stack allows, and each thread's stack follows this size.
  add_link_options(-static LINKER:--stack,0x800000 LINKER:--no-insert-timestamp)
endif()

set(ropelight_link_options "")
if(ROPELIGHT_STATIC AND CMAKE_SYSTEM_NAME STREQUAL "Linux" AND CMAKE_BUILD_TYPE STREQUAL "Release"
   AND NOT ROPELIGHT_SANITIZE)
  cmake_push_check_state()
  set(CMAKE_REQUIRED_LINK_OPTIONS -static-pie)
  check_cxx_source_compiles("#include <thread>\nint main() { std::thread([] {}).join(); }" ROPELIGHT_HAS_STATIC)
  cmake_pop_check_state()
  if(ROPELIGHT_HAS_STATIC)
    set(ropelight_link_options -static-pie LINKER:--gc-sections)
    # glibc warns that getaddrinfo may load libraries. platform::resolveNamesUnaided sees that it does not.
    check_linker_flag(CXX LINKER:--no-warnings ROPELIGHT_HAS_NO_WARNINGS)
    if(ROPELIGHT_HAS_NO_WARNINGS)
      list(APPEND ropelight_link_options LINKER:--no-warnings)
    endif()
  else()
    message(WARNING "There are no static C and C++ libraries here, so ropelight will need this system's shared ones.")
  endif()
endif()
