# Each folder is one library. lsp, lint and render do not use one another; cli joins them.
foreach(part lsp lint render cli)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${part}/CMakeLists.txt)
    add_subdirectory(${part})
  endif()
endforeach()
