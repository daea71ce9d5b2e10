// `ropelight grammar import`.
#pragma once

#include <string>
#include <vector>

namespace ropelight::cli {

struct ImportOptions {
  std::vector<std::string> paths;  ///< TextMate grammars, and folders of VS Code extensions.
  std::string output;
  bool force = false;
};

/// A file that cannot be imported is reported, and the others are imported. Returns the exit status.
int importGrammars(const ImportOptions& options);

}  // namespace ropelight::cli
