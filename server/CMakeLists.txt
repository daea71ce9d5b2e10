# Each folder is one library. lsp, lint, render, authoring and packaging use platform, charsets and names,
# but not one another; cli joins them.
foreach(part platform charsets names lsp lint render authoring importing packaging cli)
  add_subdirectory(${part})
endforeach()
