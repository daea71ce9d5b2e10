// The automata of a *guarded* program: one that uses what the table of bytes cannot say, such as lookbehind
// or modes where the first rule wins.
//
// Folding those into one automaton for each mode would blow it up. So a mode is a list of *trials*. Where the
// first rule wins, each is one rule, whose automaton all the modes that include it share. Where the longest
// match wins, the first has all the rules that need no more than their automaton. At any one place only a few
// trials pass their gates.
#pragma once

#include <array>
#include <atomic>
#include <memory>
#include <optional>
#include <vector>

#include "automata/guarded_dfa.hpp"
#include "grammar/lazy_dfa.hpp"
#include "grammar/resolve.hpp"
#include "regex/gate.hpp"

namespace ropelight::detail {

struct Guard {
  enum class Kind : std::uint8_t { Ahead, Behind, Entered, Within };

  Kind kind = Kind::Ahead;
  /// Whether it asks only what the neighbouring character is.
  bool isNarrow = false;
  /// For a lookaround. It asks only earlier guards, and for Behind it reads backward.
  GuardedDfa dfa;
  /// Indexes Program::patterns, for a lookahead with named groups.
  std::optional<std::uint32_t> pattern;
  std::vector<ModeId> within;

  /// For one that is narrow.
  [[nodiscard]] bool takes(char32_t character) const {
    return dfa.row(dfa.start[Side::Other])[dfa.letterOf(character)].state() != kDeadState;
  }
};

struct Trial {
  /// Indexes GuardedTables::automata. Rules with one pattern share it.
  std::uint32_t automaton = 0;
  Gate gate;
  /// Indexes Program::rules, by label.
  std::vector<std::uint32_t> rules;
  /// Whether it is all of a mode's rules together, and so never takes the empty text.
  bool isCombined = false;
  /// Whether its lexemes end within the reach.
  bool isShort = false;
  /// Derived by GuardedTables::link, from its first rule.
  bool changesMode = false;
  bool checksGroup = false;
};

/// A thread names its trial in 16 bits, and the last number stands for unmatched text.
inline constexpr std::uint16_t kUnmatchedTrial = UINT16_MAX;

struct Mode;
struct Rule;

/// A mode's gates turned about: for each glimpse, a row with a bit for each trial that it passes.
class Dispatch {
 public:
  using Word = std::uint64_t;
  /// In place of the glimpse before a place where the mode was entered.
  static constexpr Glimpse kAnyGlimpse = kGlimpses;

  Dispatch(const GuardedTables& tables, const Mode& mode);

  /// Null unless the first rule wins, on any level.
  [[nodiscard]] const LazyDfa* lazy() const { return lazy_ ? &*lazy_ : nullptr; }
  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] const Word* before(Glimpse glimpse) const { return row(2 * kGlimpses + glimpse); }
  [[nodiscard]] const Word* first(Glimpse glimpse) const { return row(glimpse); }
  [[nodiscard]] const Word* second(Glimpse glimpse) const { return row(kGlimpses + glimpse); }
  /// The first offset from `at` on where some trial can begin, or that follows a line end; or else `end`.
  /// `before` is the byte before `at`.
  [[nodiscard]] Offset skip(const unsigned char* text, unsigned char before, Offset at, Offset end) const {
    for (; at < end && (stops_[before][text[at] / 64] >> text[at] % 64 & 1U) == 0; ++at) before = text[at];
    return at;
  }

 private:
  [[nodiscard]] const Word* row(std::size_t index) const { return bits_.data() + index * words_; }

  std::size_t words_;
  std::vector<Word> bits_;
  std::optional<LazyDfa> lazy_;
  std::array<std::array<Word, 4>, 256> stops_{};  // By the byte before, a bit for each byte.
};

/// Safe to use from any thread, once it is filled.
class GuardedTables {
 public:
  explicit GuardedTables(std::size_t modes) : dispatches_(modes) {}
  GuardedTables(const GuardedTables&) = delete;
  GuardedTables& operator=(const GuardedTables&) = delete;
  ~GuardedTables();

  void link(const std::vector<Rule>& rules);

  /// Made when first asked for, since a text enters few of a large grammar's modes.
  [[nodiscard]] const Dispatch& dispatch(ModeId id, const Mode& mode) const {
    const Dispatch* known = dispatches_[id].load(std::memory_order_acquire);
    return known != nullptr ? *known : makeDispatch(mode);
  }
  /// For a plain byte or `\n`: the first such that no anchor or narrow lookbehind tells from it.
  [[nodiscard]] char32_t likeBehind(char32_t character) const { return likeBehind_[character]; }
  /// Whether the lazy automata may take this many bytes more.
  [[nodiscard]] bool reserve(std::size_t bytes) const {
    return lazyBytes_ < kMaxLazyBytes && (lazyBytes_ += bytes) < kMaxLazyBytes;
  }

  std::vector<Guard> guards;
  std::vector<GuardedDfa> automata;
  std::vector<Trial> trials;

 private:
  const Dispatch& makeDispatch(const Mode& mode) const;

  std::array<std::uint8_t, 128> likeBehind_{};
  mutable std::atomic<std::size_t> lazyBytes_ = 0;
  mutable std::vector<std::atomic<const Dispatch*>> dispatches_;
};

}  // namespace ropelight::detail
