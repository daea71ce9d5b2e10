// What `ropelight grammar` and `ropelight regex` do. Those that can find a fault return the exit status.
#pragma once

#include <string>
#include <vector>

#include "cli/project.hpp"

namespace ropelight::cli {

struct GrammarOptions {
  GrammarChoice choice;
  std::string operand;             ///< A grammar's file or name.
  std::vector<std::string> paths;  ///< For `check`, `test` and `package`.
  std::string output;
  std::string mode = "main";
  bool strict = false;
  bool update = false;
};

/// The grammars that `paths` stand for, each a file or a name. With no paths, the project's.
std::vector<std::string> grammarsNamed(const GrammarOptions& options);

void startGrammar(const GrammarOptions& options);
int checkGrammars(const GrammarOptions& options);
int testGrammars(const GrammarOptions& options);
void printStatistics(const GrammarOptions& options);
void printPicture(const GrammarOptions& options);
void compileGrammar(const GrammarOptions& options);

int printParseTree(const std::string& pattern, const std::string& text);

}  // namespace ropelight::cli
