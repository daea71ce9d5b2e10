// What `ropelight grammar package` does.
#pragma once

#include <string>
#include <vector>

#include "cli/grammar_tools.hpp"
#include "packaging/package.hpp"

namespace ropelight::cli {

struct PackageOptions {
  GrammarOptions grammars;
  std::vector<std::string> editors;  ///< All, if it is empty.
  packaging::Details details;
  std::string readmeFile;
  std::string licenseFile;
};

void packageGrammars(const PackageOptions& options);

}  // namespace ropelight::cli
