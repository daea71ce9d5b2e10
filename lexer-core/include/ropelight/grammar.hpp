// Compiled grammars, and the tokens that they find in a text.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "ropelight/text.hpp"

namespace ropelight {

namespace detail {
class Lexer;
}

/// What an editor needs to know of a language besides its tokens. A marker that it lacks is empty.
struct Conventions {
  std::string lineComment;
  std::string blockCommentOpen;
  std::string blockCommentClose;
  std::vector<std::pair<std::string, std::string>> brackets;  ///< Each an opener and its closer.
  bool foldByIndentation = false;

  /// Those of a grammar that states none.
  static const Conventions& none();
  friend bool operator==(const Conventions&, const Conventions&) = default;
};

/// What a token is, and which rule made it. It lives as long as the Grammar that was asked.
struct TokenKind {
  enum class Problem : std::uint8_t {
    None,
    Error,         ///< An `error` token: text that no rule matches, or that a rule calls wrong.
    Unterminated,  ///< A lexeme that lacks its closer.
    LeftOpen,      ///< An empty token, where a mode was left without its closer. See LexOptions.
  };

  std::string name;     ///< Dotted, general to specific: `string.escape`.
  std::string grammar;  ///< Differs from the document's grammar inside an embedded language.
  std::string mode;
  std::string rule;  ///< The rule's pattern, or `default`.
  Problem problem = Problem::None;
  std::string message;  ///< The problem in words: "unterminated string".
  /// Whether it is a mode's default. One run of unmatched text may be several such tokens in a row.
  bool isDefault = false;
  /// Those of `grammar`. Never null.
  const Conventions* conventions = &Conventions::none();
  std::string scope{};  ///< The TextMate scope that its grammar gives it, or empty for the usual one.
};

struct Token {
  Offset begin;
  Offset end;
  const TokenKind* kind;

  friend bool operator==(const Token&, const Token&) = default;
};

/// Takes tokens in order, a batch at a time. A batch is valid only during the call.
using TokenSink = std::function<void(std::span<const Token>)>;

struct LexOptions {
  /// The most threads that one text may use. The sink is never called by two at once.
  unsigned threads = 1;
  /// Also give an empty LeftOpen token wherever a mode marked `unterminated` is left open.
  /// Document::openerOf finds the lexeme that opened it.
  bool leftOpen = false;
  /// Tokens that have no problem may be left out, which is quicker.
  bool problemsOnly = false;
};

/// A fault in a grammar file.
struct GrammarIssue {
  enum class Severity : std::uint8_t { Error, Warning };

  Severity severity = Severity::Error;
  std::string file;
  std::uint32_t line = 0;    ///< From 1; 0 where the fault has no place.
  std::uint32_t column = 0;  ///< From 1, in code points.
  std::uint32_t length = 0;  ///< In code points, within the line.
  std::string message;
  std::string sourceLine;
};

/// Every error that was found in a grammar. `what()` has one `file:line:column: cause` a line.
class GrammarError : public std::runtime_error {
 public:
  explicit GrammarError(std::vector<GrammarIssue> issues);
  [[nodiscard]] const std::vector<GrammarIssue>& issues() const { return *issues_; }

 private:
  std::shared_ptr<const std::vector<GrammarIssue>> issues_;
};

/// An immutable lexer. Copies are cheap, and any number of threads may use one.
class Grammar {
 public:
  /// One rule of a grammar built at run time. The fields mean what the JSON keys do.
  struct Rule {
    std::string match;
    std::string token{};
    std::string mode = "main";  ///< The mode that the rule belongs to.
    std::string push{};
    std::string set{};
    bool pop = false;
    std::string followedBy{};
    std::string notFollowedBy{};
  };

  /// These three throw GrammarError. What they extend or embed comes from the bundled grammars.
  static Grammar fromJson(std::string_view json, const std::string& fileName = "<grammar>");
  static Grammar fromRules(const std::string& name, const std::vector<Rule>& rules);
  static Grammar fromSaved(std::string_view bytes, const std::string& fileName = "<grammar>");

  /// The compiled automaton, for fromSaved.
  [[nodiscard]] std::string save() const;
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const Conventions& conventions() const;

  /// Lexes a whole text in O(length). Returns whether it ended with no mode left on the stack.
  bool lex(std::string_view text, const TokenSink& sink, const LexOptions& options = {}) const;
  [[nodiscard]] std::vector<Token> tokens(std::string_view text) const;

  /// Whether both are copies of one compiled grammar.
  friend bool operator==(const Grammar&, const Grammar&) = default;

  // For the library's own use; detail::Lexer is not part of the interface.
  explicit Grammar(std::shared_ptr<const detail::Lexer> lexer) : lexer_(std::move(lexer)) {}
  [[nodiscard]] const detail::Lexer& lexer() const { return *lexer_; }

 private:
  std::shared_ptr<const detail::Lexer> lexer_;
};

}  // namespace ropelight
