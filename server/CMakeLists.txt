# Each folder is one library. lsp, lint, render and authoring do not use one another; cli joins them.
foreach(part platform lsp lint render authoring cli)
  if(EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${part}/CMakeLists.txt)
    add_subdirectory(${part})
  endif()
endforeach()
