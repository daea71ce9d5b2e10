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
#include <span>
#include <vector>

#include "automata/guarded_dfa.hpp"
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
};

/// A thread names its trial in 16 bits, and the last number stands for unmatched text.
inline constexpr std::uint16_t kUnmatchedTrial = UINT16_MAX;

/// A mode's gates turned about: for each glimpse, a row with a bit for each trial that it passes.
class Dispatch {
 public:
  using Word = std::uint64_t;
  /// In place of the glimpse before a place where the mode was entered.
  static constexpr Glimpse kAnyGlimpse = kGlimpses;

  Dispatch(const std::vector<Trial>& all, std::span<const std::uint32_t> trials);

  [[nodiscard]] std::size_t words() const { return words_; }
  [[nodiscard]] const Word* before(Glimpse glimpse) const { return row(2 * kGlimpses + glimpse); }
  [[nodiscard]] const Word* first(Glimpse glimpse) const { return row(glimpse); }
  [[nodiscard]] const Word* second(Glimpse glimpse) const { return row(kGlimpses + glimpse); }
  /// Whether some trial can begin with a byte, after another: if not, there is no need to look at the rows.
  [[nodiscard]] bool mayBegin(unsigned char before, unsigned char first) const {
    return mayBegin_[kGlimpseOfByte[before]][kGlimpseOfByte[first]];
  }

 private:
  [[nodiscard]] const Word* row(std::size_t index) const { return bits_.data() + index * words_; }

  std::size_t words_;
  std::vector<Word> bits_;
  std::array<Glimpses, kGlimpses> mayBegin_{};
};

/// Safe to use from any thread, once it is filled.
class GuardedTables {
 public:
  explicit GuardedTables(std::size_t modes) : dispatches_(modes) {}
  GuardedTables(const GuardedTables&) = delete;
  GuardedTables& operator=(const GuardedTables&) = delete;
  ~GuardedTables();

  /// Made when first asked for, since a text enters few of a large grammar's modes.
  [[nodiscard]] const Dispatch& dispatch(ModeId mode, std::span<const std::uint32_t> itsTrials) const {
    const Dispatch* known = dispatches_[mode].load(std::memory_order_acquire);
    return known != nullptr ? *known : makeDispatch(mode, itsTrials);
  }

  std::vector<Guard> guards;
  std::vector<GuardedDfa> automata;
  std::vector<Trial> trials;

 private:
  const Dispatch& makeDispatch(ModeId mode, std::span<const std::uint32_t> itsTrials) const;

  mutable std::vector<std::atomic<const Dispatch*>> dispatches_;
};

}  // namespace ropelight::detail
