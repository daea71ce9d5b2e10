// What `ropelight grammar` and `ropelight regex` do. Those that can find a fault return the exit status.
#pragma once

#include <string>
#include <vector>

#include "cli/project.hpp"

namespace ropelight::cli {

struct GrammarOptions {
  GrammarChoice choice;
  std::string operand;             ///< A grammar's file or name.
  std::vector<std::string> paths;  ///< For `check` and `test`.
  std::string output;
  std::string mode = "main";
  bool strict = false;
  bool update = false;
};

void startGrammar(const GrammarOptions& options);
int checkGrammars(const GrammarOptions& options);
int testGrammars(const GrammarOptions& options);
void printStatistics(const GrammarOptions& options);
void printPicture(const GrammarOptions& options);
void compileGrammar(const GrammarOptions& options);

int printParseTree(const std::string& pattern, const std::string& text);

}  // namespace ropelight::cli
