// `ropelight detect`: which grammar and encoding each file gets, and why.
#pragma once

#include <string>
#include <vector>

#include "cli/source.hpp"

namespace ropelight::cli {

struct DetectOptions {
  std::vector<std::string> files;
  LexingOptions lexing;
  std::string format = "text";
};

/// Returns the exit status.
int printDetected(const DetectOptions& options);

}  // namespace ropelight::cli
