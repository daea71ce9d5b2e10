// The commands that print what the engine knows: `tokens`, `highlight` and `languages`.
#pragma once

#include <string>
#include <vector>

#include "cli/source.hpp"

namespace ropelight::cli {

struct TokensOptions {
  std::string file;
  LexingOptions lexing;
  std::string format = "text";
  bool checkClosed = false;
};

struct HighlightOptions {
  std::vector<std::string> files;
  LexingOptions lexing;
  std::string format;  ///< Empty means ANSI, if the output is a terminal.
  std::string colour = "auto";
  std::string palette = "auto";
  std::string theme = "auto";
  std::string lines;
  bool lineNumbers = false;
  bool fragment = false;
  bool noStyle = false;
  bool passThrough = false;
};

/// These two return the exit status.
int printTokens(const TokensOptions& options);
int printHighlighted(const HighlightOptions& options);
void printLanguages(const GrammarChoice& choice);

}  // namespace ropelight::cli
