// A window as guarded automata read it: character by character, perhaps one line at a time, and with an
// answer for each guard that they ask.
#pragma once

#include <algorithm>
#include <cstddef>
#include <unordered_map>

#include "scan/thread.hpp"
#include "scan/work.hpp"

namespace ropelight::detail {

/// An offset within a window, which lookbehind may take below 0. A last line that has no line end is read as
/// if it had one, after which lies the place one past the text.
using Site = std::int64_t;

/// Where a lexeme begins.
struct Spot {
  Offset at = 0;
  /// Whether `\G` holds.
  bool entered = false;
  /// Whether, to a rule that reads by line, it lies after the end of the line before.
  bool isPastLine = false;
};

class GuardedText {
 public:
  /// How a run of an automaton ended.
  struct Stop {
    /// Dead, unless it could have gone on past its limit.
    State state;
    Site at;
  };
  struct Letter {
    char32_t character;  ///< Or kNoCharacter.
    Site size;
  };

  /// The text of a capture ends where it does, with no line end to imagine.
  void reset(const Window& window, const Lexer& lexer, bool isCapture);
  /// Says whose automata will run, and for which lexeme.
  void aim(const GuardedTables& tables, bool byLine, const Spot& spot, ModeId pushedAs) {
    guards_ = tables.guards.data();
    byLine_ = byLine;
    inLine_ = Site{spot.at} - (spot.isPastLine ? 1 : 0);
    entered_ = spot.entered ? spot.at : kNoSite;
    pushedAs_ = pushedAs;
  }

  [[nodiscard]] const Window& window() const { return window_; }
  [[nodiscard]] Site size() const { return size_; }
  [[nodiscard]] const unsigned char* bytes() const { return bytes_; }
  /// How many bytes of the text can be read before a place.
  [[nodiscard]] Offset leadAt(Site at) const { return static_cast<Offset>(at - first_); }
  /// A line end where there is no byte.
  [[nodiscard]] unsigned char byteAt(Site at) const { return at >= first_ && at < size_ ? bytes_[at] : '\n'; }

  [[nodiscard]] bool splitsLineEnd(Site at) const {
    return byteAt(at - 1) == '\r' && at < size_ && bytes_[at] == '\n';
  }
  /// Whether a line other than the first starts here.
  [[nodiscard]] bool startsLine(Site at) const { return followsLineEnd(at) && !splitsLineEnd(at); }
  /// The first such place after `at`, or `most`.
  [[nodiscard]] Offset nextLine(Offset at, Offset most) const;

  [[nodiscard]] Letter after(Site at) const;
  [[nodiscard]] Side sideBefore(Site at) const {
    if (at <= first_) return Side::Edge;
    const Side side = kSideOfByte[byteAt(at - 1)];
    return byLine_ && side == Side::Return ? Side::LineFeed : side;
  }
  [[nodiscard]] Side sideAfter(Site at) const;

  /// Runs an automaton until it dies or can take no character that ends by `limit`. `accept(label, end)` is
  /// told of each match, and stops the run by returning true.
  template <class Accept>
  Stop run(const GuardedDfa& dfa, State state, Site at, Site limit, Accept accept);

  bool holds(std::uint32_t guard, Site at);
  /// Calls `look(end)` as if within a lookahead at a place, with the end of the text that it can take.
  template <class Look>
  void lookAhead(Site at, Look look) {
    answers_.clear();
    outermost_ = at;
    ++nesting_;
    look(endOfSight(at));
    --nesting_;
  }

 private:
  static constexpr Site kNoSite = PTRDIFF_MIN;

  [[nodiscard]] bool followsLineEnd(Site at) const {
    return at > first_ && (byteAt(at - 1) == '\n' || byteAt(at - 1) == '\r');
  }
  [[nodiscard]] bool isPastLine(Site at) const { return byLine_ && at > inLine_ && followsLineEnd(at); }
  [[nodiscard]] Letter before(Site at) const;
  Move decide(const GuardedDfa& dfa, Move move, Site at) {
    while (move.isFork()) {
      const Fork& fork = dfa.forks[move.fork()];
      move = holds(fork.guard, at) ? fork.yes : fork.no;
    }
    return move;
  }
  [[nodiscard]] Site endOfSight(Site from) const;
  bool looksAround(const Guard& guard, Site at);
  bool matchesAhead(const GuardedDfa& dfa, Site at, Site limit);
  bool matchesBehind(const GuardedDfa& dfa, Site at, Site limit);

  Window window_;
  const unsigned char* bytes_ = nullptr;
  Site first_ = 0;
  Site size_ = 0;
  Site reach_ = 0;
  bool imaginesLineEnd_ = false;

  const Guard* guards_ = nullptr;
  bool byLine_ = false;
  Site inLine_ = 0;  // A place in the lexeme's line.
  Site entered_ = kNoSite;
  ModeId pushedAs_ = 0;

  // Lookarounds within a lookaround see only what the outermost does, and their answers are kept for as long.
  unsigned nesting_ = 0;
  Site outermost_ = 0;
  std::unordered_map<std::uint64_t, bool> answers_;
};

template <class Accept>
[[gnu::always_inline]] inline GuardedText::Stop GuardedText::run(const GuardedDfa& dfa, State state, Site at,
                                                                 Site limit, Accept accept) {
  const Site begin = at;
  const std::uint32_t rare = dfa.width - 1;
  for (Site plainEnd = isPastLine(at) ? at : std::min(limit, size_);;) {
    // Most moves are on a plain byte, and neither fork nor accept.
    std::uint32_t letter = rare;
    Move move;
    while (at < plainEnd && (letter = dfa.letterOfByte[bytes_[at]]) != rare &&
           (move = dfa.row(state)[letter]).isOnward()) {
      state = move.state();
      ++at;
    }
    Site size = 1;
    if (at >= plainEnd || letter == rare) {
      const Letter next = after(at);
      move = dfa.row(state)[dfa.letterOf(next.character)];
      size = next.size;
      if (byLine_ && next.character == '\n') plainEnd = at;
    }
    move = decide(dfa, move, at);
    const bool ends = (move.accepts() && accept(move.label(), at)) || move.state() == kDeadState;
    if (ends || std::min(at + size, size_) > limit) {
      work.bytesScanned += static_cast<std::uint64_t>(at - begin);
      return {ends ? kDeadState : state, at};
    }
    state = move.state();
    at += size;
  }
}

}  // namespace ropelight::detail
