// One pattern by itself: matching, searching and parse trees.
#pragma once

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/automata.hpp"
#include "ropelight/text.hpp"

namespace ropelight {

class PatternError : public std::runtime_error {
 public:
  PatternError(const std::string& message, Range where) : std::runtime_error(message), where_(where) {}
  /// The offending bytes of the pattern.
  [[nodiscard]] Range where() const { return where_; }

 private:
  Range where_;
};

/// How a pattern matched a text. Parentheses leave no trace.
struct ParseTree {
  enum class Kind : std::uint8_t {
    Character,
    List,    ///< A sequence or a repetition; `children` are its parts.
    Choice,  ///< `children` holds the one alternative taken.
  };

  Kind kind = Kind::List;
  Range range;
  std::uint32_t alternative = 0;
  std::vector<ParseTree> children;
};

struct Capture {
  std::string name;
  Range range;
};

/// Immutable, cheap to copy, and safe to share between threads.
class Pattern {
 public:
  /// Throws PatternError, or AutomatonTooLarge.
  explicit Pattern(std::string_view pattern);

  /// These three take O(length of the text).
  [[nodiscard]] bool matches(std::string_view text) const;
  [[nodiscard]] std::optional<std::size_t> longestPrefix(std::string_view text) const;
  /// Every leftmost longest match that is not empty, in order and not overlapping.
  [[nodiscard]] std::vector<Range> findAll(std::string_view text) const;

  /// The tree of a whole match, in O(length of the text × size of the pattern). Where there are
  /// several, earlier alternatives and greedier repetitions win.
  [[nodiscard]] std::optional<ParseTree> parse(std::string_view text) const;
  /// Each pass through each named group in that tree, in the order that they open.
  [[nodiscard]] std::optional<std::vector<Capture>> captures(std::string_view text) const;

  [[nodiscard]] const Dfa& dfa() const;

 private:
  struct Compiled;
  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace ropelight
