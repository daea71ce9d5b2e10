// How lexing passes from one piece of text to the next.
//
// A *window* owns the lexemes that start in it, and sees a margin of the text after it. It follows
// its last lexeme into that margin, as far as the *horizon*. Nearly always the lexeme ends there,
// and the next window simply starts a little way in. A lexeme that is still under way at the horizon
// is *long*. It may yet fail, so the window also lexes what would hold in that case, and hands over
// a *chain*: a list of threads, each of which holds if none before it ever accepts again.
#pragma once

#include <algorithm>
#include <boost/container/small_vector.hpp>
#include <string_view>

#include "scan/stack.hpp"

namespace ropelight::detail {

struct Thread {
  Stack stack;
  /// Inside a long lexeme; or the dead state, for a *fresh* thread, which is between lexemes.
  State state = kDeadState;
  /// How far past the cut it stands.
  std::uint16_t offset = 0;
  Side before = Side::Edge;
  /// In a guarded program: whether `\G` holds where its lexeme begins, and whose automaton `state` is of.
  bool entered = false;
  std::uint16_t trial = 0;

  [[nodiscard]] bool isFresh() const { return state == kDeadState; }
  friend bool operator==(const Thread&, const Thread&) = default;
};

/// A thread in a chain.
struct Link {
  /// For the lexeme that the entry thread was already inside.
  static constexpr Offset kInherited = UINT32_MAX;

  Thread thread;
  /// Where its lexeme began, or where a fresh thread stands.
  Offset begin = kInherited;
};

/// Every thread but the last is inside a long lexeme. The last surely accepts.
using Chain = boost::container::small_vector<Link, 2>;

/// Whether some thread of a chain must accept whenever this one would. It can then never be the true one,
/// and leaving it out keeps chains short.
template <class Links>
bool isShadowed(const Links& chain, const Thread& thread) {
  return !thread.isFresh() && std::any_of(chain.begin(), chain.end(), [&](const Link& earlier) {
    return earlier.thread.state == thread.state && earlier.thread.offset == thread.offset &&
           earlier.thread.trial == thread.trial && earlier.thread.stack.decidesLike(thread.stack);
  });
}

/// What a window makes of one entry thread.
struct Effect {
  /// Empty if the thread dies without accepting.
  Chain exits;
  /// Whether its lexeme accepts in the window, which rules out all after it in its chain.
  /// A fresh thread always does.
  bool accepted = false;
};

/// How many bytes a window sees on each side of its own.
struct Margins {
  Offset before = 0;
  Offset after = 0;
};

struct Window {
  /// With the margin. If that is not whole, the text ends there.
  std::string_view text;
  Offset size = 0;
  /// Its place in the whole text.
  Offset base = 0;
  /// How many bytes lie before `text`, for lookbehind. If that is not a whole margin, the text starts there.
  Offset lead = 0;

  [[nodiscard]] Offset end() const { return base + size; }
  /// A window for some of this one's own bytes.
  [[nodiscard]] Window part(Range range, Margins margins) const {
    return {text.substr(range.begin, range.size() + margins.after), range.size(), base + range.begin,
            std::min(lead + range.begin, margins.before)};
  }
};

}  // namespace ropelight::detail
