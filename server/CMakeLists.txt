# Each folder is one library. lsp, lint, render and authoring use platform and names, but not
# one another; cli joins them.
foreach(part platform names lsp lint render authoring cli)
  add_subdirectory(${part})
endforeach()
