// docs/grammars.md as a program: a left-to-right lexer that tries every rule at every lexeme.
// It shares the engine's reading of grammar files, and none of its automata or scanning.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/catalog.hpp"

namespace ropelight::reference {

struct NamedToken {
  Range range;
  std::string name;
  std::string mode;  ///< As `grammar:mode`.
  bool isDefault = false;
  Range opener{};  ///< For an empty token, which reports a mode left open.

  friend bool operator==(const NamedToken&, const NamedToken&) = default;
};

/// Adds a token, joining it to the last if both are of one run of unmatched text.
void append(std::vector<NamedToken>& tokens, NamedToken token);

class Lexer {
 public:
  Lexer(std::shared_ptr<const detail::Catalog> catalog, std::string language, std::size_t reach);

  /// The text must be repaired.
  std::vector<NamedToken> tokens(std::string_view text);
  /// Null for an unknown language.
  const detail::ResolvedGrammar* grammar(const std::string& language);
  /// The name of the language that a word in a text stands for, or nothing.
  [[nodiscard]] std::string named(const std::string& word) const;

  /// Whether a capture has been lexed in a mode. Its unmatched text then comes a character at a time.
  bool hasLexedCapture = false;

 private:
  std::shared_ptr<const detail::Catalog> catalog_;
  std::string language_;
  std::size_t reach_;
  std::map<std::string, detail::ResolvedGrammar> grammars_;
};

}  // namespace ropelight::reference
