// The grammar that a tool is to work on, among those that it may extend or embed.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "cli/project.hpp"
#include "kit/compiler.hpp"

namespace ropelight::cli {

class GrammarOperand {
 public:
  /// `operand` is a file or else a language's name; if it is empty, the choice says which. A file sees
  /// the grammars beside it, and is not held up by a broken one that it does not extend.
  GrammarOperand(const std::string& operand, const GrammarChoice& choice);

  [[nodiscard]] const Registry& registry() const { return registry_; }
  [[nodiscard]] const kit::Catalog& catalog() const { return registry_.catalog(); }
  [[nodiscard]] const kit::Entry& entry() const { return *entry_; }
  /// Throws GrammarError, also for an abstract grammar.
  [[nodiscard]] Grammar grammar() const;

 private:
  void loadFile(const std::filesystem::path& file, const GrammarChoice& choice);

  Registry registry_;
  const kit::Entry* entry_ = nullptr;
};

/// Whether an operand can only be the name of a language, or of a folder.
bool isName(const std::string& operand);

/// The folders of `--grammars`, or else the nearest `.ropelight/grammars`. Throws if there is none.
std::vector<std::string> foldersInUse(const GrammarChoice& choice);

/// The nearest `.ropelight/grammars` above the working directory, or else the one that would be in it.
std::filesystem::path projectGrammars();

}  // namespace ropelight::cli
