// For the reference lexer: a level of its stack, and which rule of that level takes a lexeme.
#pragma once

#include <functional>

#include "reference_lexer.hpp"
#include "reference_match.hpp"

namespace ropelight::reference {

/// A mode with `while` takes two: one for that condition, and an inner one.
struct Level {
  const detail::ResolvedGrammar* grammar;  // Null inside an unknown language.
  std::string mode;
  std::string pushedAs;
  std::vector<std::size_t> hosts;  // The levels that watch over it, outermost first.
  bool isFirst;                    // Of its language.
  std::string remembered;
  Range opener;
  bool lenient = false;
  NamedToken ground{};  // What `*` stands for beneath it.
  bool isInner = false;

  [[nodiscard]] const detail::ResolvedMode& resolved() const {
    return grammar->modes[grammar->modeIds.at(mode)];
  }
  [[nodiscard]] std::string fullMode() const { return grammar->lineage.back()->name.value + ':' + mode; }
  [[nodiscard]] bool isWhile() const {
    return grammar != nullptr && !isInner && !resolved().whileRules.empty();
  }
  [[nodiscard]] bool readsByLine() const {
    return grammar != nullptr && (isWhile() || resolved().source->byLine);
  }
  [[nodiscard]] bool mustClose() const {
    return grammar != nullptr && !lenient && !isWhile() && resolved().source->unterminated;
  }
  /// One with no name stands for none.
  [[nodiscard]] NamedToken token(const std::string& name, const std::string& inMode,
                                 bool isDefault = false) const;
  [[nodiscard]] NamedToken ownGround() const;
};

struct Spot {
  std::size_t at;
  bool entered = false;
  bool isPastLine = false;
};

struct Lexeme {
  const detail::ResolvedRule* rule = nullptr;
  std::size_t begin = 0;
  /// One past the text, if it takes a line end that is only imagined.
  std::size_t end = 0;
  detail::RegexPtr pattern{};
  Subject subject{};  ///< Up to its end.

  [[nodiscard]] std::vector<Capture> groups() const { return groupsOf(*pattern, subject, begin); }
  [[nodiscard]] std::string groupText(const std::string& name) const;
};

/// Whether a rule counts where it matches no text.
using Counts = std::function<bool(const detail::RuleSource&)>;

struct Rules {
  [[nodiscard]] Lexeme choose(const Level& level, Spot spot, std::size_t limit, const Counts& counts) const;
  [[nodiscard]] bool startsLine(std::size_t at) const;

  const Lexer& lexer;
  std::string_view text;
  std::size_t reach;
  /// Then the text ends with the capture, and no line end is imagined there.
  bool isCapture = false;

 private:
  [[nodiscard]] Line lineOf(Spot spot) const;
  [[nodiscard]] Lexeme matchOf(const detail::ResolvedRule& rule, const Level& level, Subject subject,
                               std::size_t begin) const;
  [[nodiscard]] bool applies(const Lexeme& lexeme, const Level& level) const;
};

}  // namespace ropelight::reference
