// The man page and the shell completions, written from the parser's own definitions.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ropelight::cli {

struct OptionUsage {
  std::string longName;  ///< Without dashes. For an operand, its name.
  std::string shortName;
  std::string value;  ///< What it takes, such as FILE or DIR; empty for a flag.
  std::vector<std::string> choices;
  std::string description;
  bool isOperand = false;
  bool repeats = false;
  bool required = false;
};

struct CommandUsage {
  std::string name;
  std::string path;  ///< `ropelight grammar check`.
  std::string description;
  std::string footer;
  std::vector<OptionUsage> options;
  std::vector<CommandUsage> commands;

  /// This command and all below it, each before its own.
  [[nodiscard]] std::vector<const CommandUsage*> flattened() const;
};

std::string manPage(const CommandUsage& program);
/// `shell` is bash, zsh or fish.
std::string completions(const CommandUsage& program, std::string_view shell);

}  // namespace ropelight::cli
