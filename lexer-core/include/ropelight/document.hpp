// A text that can be edited anywhere and asked for the tokens of any range.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"
#include "ropelight/text.hpp"

namespace ropelight {

namespace detail {
class Rope;
}

/// A stretch of an earlier document, and what stands in its place in a later one.
struct Change {
  Range before;
  Range after;

  friend bool operator==(const Change&, const Change&) = default;
};

struct BracketPair {
  Range open;
  Range close;

  friend bool operator==(const BracketPair&, const BracketPair&) = default;
};

/// A copy is a snapshot: it costs O(1), and later edits to one copy leave the other as it was.
/// Copies share their caches, and may be used on different threads.
///
/// Below, n is the size of the text. The costs of lexing hold once the caches are filled: see
/// `prepare`. Until then a query scans the text that it depends on, once.
///
/// Each byte that is not valid UTF-8 is kept as the byte 0xFF. A byte-order mark at the start is kept
/// and not lexed. Ranges are clamped to the text.
class Document {
 public:
  /// O(n); lexes nothing.
  explicit Document(Grammar grammar, std::string_view text = {});

  /// O(log n + the size of `text`). Throws std::length_error past kMaxTextSize, and changes nothing.
  void replace(Range range, std::string_view text);

  [[nodiscard]] const Grammar& grammar() const { return grammar_; }
  [[nodiscard]] Offset size() const;
  /// One more than the number of line ends.
  [[nodiscard]] std::uint32_t lineCount() const;
  /// O(log n + the size of the range).
  [[nodiscard]] std::string text(Range range) const;

  /// O(log n). A column past the end of its line means that end, a line past the last means the
  /// end of the text, and a column inside a character means the start of that character.
  [[nodiscard]] Offset offsetOf(Position position, Unit unit) const;
  /// O(log n).
  [[nodiscard]] Position positionOf(Offset offset, Unit unit) const;

  /// Every token that overlaps the range, whole, in O(log n + the size of the range).
  /// An empty LeftOpen token at p overlaps if begin < p <= end. Uses one thread.
  void tokens(Range range, const TokenSink& sink, const LexOptions& options = {}) const;
  [[nodiscard]] std::vector<Token> tokens(Range range) const;

  /// The lexeme that opened the mode which a LeftOpen token reports. O(log n + their distance).
  [[nodiscard]] Range openerOf(const Token& leftOpen) const;

  /// The pair that the bracket at a byte belongs to; nothing if no bracket is there, or it is unmatched.
  /// O(log n). Brackets are those that the grammars state, outside strings and comments. Round, square
  /// and curly ones are each matched by themselves, and all others together.
  [[nodiscard]] std::optional<BracketPair> matchingBracket(Offset offset) const;
  /// The innermost pair that begins before a range does and ends after it. O(log n + the size of the range).
  [[nodiscard]] std::optional<BracketPair> bracketsAround(Range range) const;
  /// The pairs whose openers begin in a range, in that order. O(the size of the range), and O(log n) for each
  /// that closes beyond it.
  [[nodiscard]] std::vector<BracketPair> bracketsOpenedIn(Range range) const;

  /// Where this document may differ from an earlier snapshot of itself, in order and apart.
  /// Every byte outside these stretches is the same byte in the same kind of token in both, and a
  /// token starts there in one only if it does in the other. O(log n) for each few KB returned.
  [[nodiscard]] std::vector<Change> changesSince(const Document& earlier) const;
  /// The same, or nothing if the edits changed the lexing of more than `limit` bytes beside them.
  [[nodiscard]] std::optional<std::vector<Change>> changesSince(const Document& earlier,
                                                                std::size_t limit) const;

  /// Fills the caches for whatever typing, anywhere, could make of the text after it.
  /// Meant for a background thread: O(n) at first, later O(what was edited). It asks `keepGoing`
  /// every few KB, returns whether it finished, and when called again goes on where it stopped.
  bool prepare(const std::function<bool()>& keepGoing = [] { return true; }) const;

  // For the library's own use; detail::Rope is not part of the interface.
  Document(Grammar grammar, std::shared_ptr<const detail::Rope> rope);
  [[nodiscard]] const detail::Rope& rope() const { return *rope_; }

 private:
  Grammar grammar_;
  std::shared_ptr<const detail::Rope> rope_;
};

}  // namespace ropelight
