# The libraries that the program uses. All but the threads are headers alone.
find_package(Threads REQUIRED)
find_path(SPDLOG_INCLUDE_DIR spdlog/spdlog.h REQUIRED NO_CMAKE_FIND_ROOT_PATH)

if(NOT CMAKE_CROSSCOMPILING)
  find_package(Boost 1.74 CONFIG REQUIRED)
  find_package(nlohmann_json 3.10 REQUIRED)
  find_package(CLI11 2.1 REQUIRED)
  return()
endif()

# A cross build borrows this machine's copies. They lie beside the headers of its C library, which the
# cross compiler must not see, so each is linked into a folder that holds nothing else.
set(borrowed ${PROJECT_BINARY_DIR}/borrowed)
file(MAKE_DIRECTORY ${borrowed})
foreach(header boost/version.hpp nlohmann/json.hpp CLI/CLI.hpp spdlog/spdlog.h fmt/format.h)
  get_filename_component(library ${header} DIRECTORY)
  find_path(ROPELIGHT_${library}_HEADERS ${header} PATHS ${SPDLOG_INCLUDE_DIR} REQUIRED NO_CMAKE_FIND_ROOT_PATH)
  file(CREATE_LINK ${ROPELIGHT_${library}_HEADERS}/${library} ${borrowed}/${library} SYMBOLIC)
endforeach()
foreach(target Boost::headers nlohmann_json::nlohmann_json CLI11::CLI11)
  add_library(${target} INTERFACE IMPORTED)
  target_include_directories(${target} INTERFACE ${borrowed})
endforeach()
set(SPDLOG_INCLUDE_DIR ${borrowed})
