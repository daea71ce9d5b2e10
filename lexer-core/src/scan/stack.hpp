// The mode stack: all that lexing carries from one lexeme to the next.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/program.hpp"

namespace ropelight::detail {

class Lexer;

/// A level's place on the stack, counted from 1 so that 0 can mean "none".
using Depth = std::uint16_t;

struct Level {
  const Mode* mode;
  ModeId pushedAs;
  /// The level whose rules watch over this one. It may have a host of its own.
  Depth host;
  std::string remembered;

  friend bool operator==(const Level&, const Level&) = default;
};

/// The top is never a mode that embeds: entering one puts its guest's `main` above it.
class Stack {
 public:
  Stack() = default;
  Stack(const Mode& main, const Lexer& lexer);

  [[nodiscard]] Depth depth() const { return static_cast<Depth>(levels_.size()); }
  [[nodiscard]] const Level& at(Depth depth) const { return levels_[depth - 1]; }
  [[nodiscard]] const Level& top() const { return levels_.back(); }
  /// Whether a level is the first of its language, which cannot be popped.
  [[nodiscard]] bool isBase(Depth depth) const { return at(depth).host == depth - 1; }

  [[nodiscard]] bool hasQueue() const { return !queue_.empty(); }
  /// Whether it is the kind of stack that restart states are made for.
  [[nodiscard]] bool isPlain() const {
    return queue_.empty() && top().mode->program->modes[top().pushedAs].isPushedLikeMain;
  }

  /// For a mode of the same grammar that does not embed.
  void setMode(const Mode& mode) { levels_.back().mode = &mode; }

  /// Does what a rule says. `owner` is the top, or the host whose rule it is. `text` is what the
  /// rule remembers, if anything. Returns the lowest level that it opened, or one past the top;
  /// or nothing if the stack would grow too deep, and then it changes nothing.
  std::optional<Depth> apply(const Rule& rule, Depth owner, std::string_view text, const Lexer& lexer);
  /// The same for the commonest rules of the top mode. For any other it does nothing, and returns false.
  bool applySimply(const Rule& rule, std::string_view text);
  /// Does what the top mode says for text that it has no rule for. Returns as `apply` does.
  Depth fallThrough(const Lexer& lexer);

  /// The lowest level that is an error to leave open, or 0.
  [[nodiscard]] Depth leftOpen() const;
  /// Whether a text may end here with nothing still open.
  [[nodiscard]] bool isClosed() const;
  /// Whether a lexeme under way must end in the same way on both stacks.
  [[nodiscard]] bool decidesLike(const Stack& other) const;
  /// The stack with the innermost language back at its start.
  [[nodiscard]] Stack atBase() const;

  [[nodiscard]] std::size_t hash() const;
  friend bool operator==(const Stack&, const Stack&) = default;

 private:
  void enterGuests(const Lexer& lexer);

  std::vector<Level> levels_;
  std::vector<Level> queue_;
};

inline bool Stack::applySimply(const Rule& rule, std::string_view text) {
  if (!rule.isSimple || !queue_.empty()) return false;
  if (rule.pop > 0) {
    if (levels_.size() == 1) return false;
    const Level& below = levels_.end()[-2];
    if (below.host != top().host || below.mode->embed) return false;
    levels_.pop_back();
    return true;
  }
  if (rule.pushes != nullptr && levels_.size() >= kMaxStackDepth) return false;
  if (rule.sets != nullptr) setMode(*rule.sets);
  if (rule.pushes != nullptr) levels_.push_back({rule.pushes, rule.pushes->id, top().host, top().remembered});
  if (rule.remember && top().remembered != text) levels_.back().remembered = text;
  return true;
}

}  // namespace ropelight::detail
