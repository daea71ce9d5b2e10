# Each folder is one library. lsp, lint, render and authoring do not use one another; cli joins them.
foreach(part platform lsp lint render authoring cli)
  add_subdirectory(${part})
endforeach()
