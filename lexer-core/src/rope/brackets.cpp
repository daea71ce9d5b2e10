// The leaves about a place are scanned for their brackets. Beyond them, each transition says how many
// brackets its node leaves unmatched, so a search steps over every node in which it cannot end.
#include "rope/brackets.hpp"

#include <algorithm>
#include <array>

#include "rope/query.hpp"

namespace ropelight::detail {
namespace {

using Step = Rope::Tree::Step;
using Brackets = std::vector<Bracket>;

/// Goes outward from a place, and collects the brackets of one family whose partners it has not passed.
class Unmatched {
 public:
  /// It passes over the first `skipped`, and is done when it has `wanted` more.
  Unmatched(std::size_t family, bool forward, std::size_t skipped, std::size_t wanted)
      : family_(family), forward_(forward), depth_(skipped), wanted_(wanted) {}

  [[nodiscard]] bool isDone() const { return found.size() == wanted_; }
  /// Takes brackets in the order of the text.
  void pass(std::span<const Bracket> brackets) {
    for (std::size_t i = 0; i < brackets.size() && !isDone(); ++i) {
      const Bracket& bracket = brackets[forward_ ? i : brackets.size() - 1 - i];
      if (bracket.family != family_) continue;
      if (bracket.opens == forward_) {
        ++depth_;
      } else if (depth_ > 0) {
        --depth_;
      } else {
        found.push_back(bracket);
      }
    }
  }
  /// Passes a node, unless one of them lies in it.
  bool passIfNoneIn(const Balance& balance) {
    const auto [closers, openers] = balance.of[family_];
    if ((forward_ ? closers : openers) > depth_) return false;
    depth_ = forward_ ? depth_ - closers + openers : depth_ - openers + closers;
    return true;
  }

  Brackets found;

 private:
  std::size_t family_;
  bool forward_;
  std::size_t depth_;
  std::size_t wanted_;
};

/// The brackets in and near a range, and searches from any of them. The rope must not be empty.
class Neighbourhood {
 public:
  Neighbourhood(const Lexer& lexer, const Rope& rope, Range range) : rope_(rope), query_(lexer, rope, true) {
    // A bracket belongs to the leaf in which its lexeme starts.
    const Offset first = std::min(range.begin - std::min(range.begin, lexer.reach()), rope.size() - 1);
    cuts_ = {rope.leafAt(first).base, rope.leafAt(first).base};
    atEnd_ = query_.truthAt(cuts_.begin).thread;
    while (cuts_.end <= range.end && cuts_.end < rope.size()) {
      const Rope::Placed leaf = rope.leafAt(cuts_.end);
      const std::span<const Bracket> more = read(leaf, atEnd_);
      near_.insert(near_.end(), more.begin(), more.end());
      cuts_.end = leaf.end();
    }
  }

  [[nodiscard]] const Brackets& near() const { return near_; }
  /// How many of those come before the first that is not `before`.
  template <class Before>
  [[nodiscard]] std::size_t count(Before before) const {
    return static_cast<std::size_t>(std::partition_point(near_.begin(), near_.end(), before) - near_.begin());
  }

  /// The closers from near()[index] on that have no opener there.
  Brackets closersFrom(std::size_t index, std::size_t family, std::size_t skipped, std::size_t wanted) {
    Unmatched closers(family, true, skipped, wanted);
    closers.pass(std::span(near_).subspan(index));
    Thread thread = atEnd_;
    rope_.visit(cuts_.end, [&](Rope::Placed node) {
      if (closers.isDone()) return Step::Stop;
      // Computing a map takes the whole node, so a short pair must not ask for a large one.
      if (node.base < cuts_.end ||
          (!node.node->isLeaf() && node.node->summary.bytes > node.base - cuts_.end &&
           !node.node->cache.has(thread, query_.asker())))
        return Step::Into;
      Thread after = thread;
      if (closers.passIfNoneIn(cross(node, after))) {
        thread = std::move(after);
        return Step::Over;
      }
      if (!node.node->isLeaf()) return Step::Into;
      closers.pass(read(node, thread));
      return Step::Over;
    });
    return std::move(closers.found);
  }

  /// An opener before near()[index] that has no closer there.
  std::optional<Bracket> openerBefore(std::size_t index, std::size_t family, std::size_t skipped) {
    Unmatched openers(family, false, skipped, 1);
    openers.pass(std::span(near_).first(index));
    if (openers.isDone()) return openers.found[0];
    std::vector<Crossed> waiting;
    Thread thread = query_.start().thread;
    rope_.visit(0, [&](Rope::Placed node) {
      if (node.base >= cuts_.begin) return Step::Stop;
      if (node.end() > cuts_.begin) return Step::Into;
      waiting.push_back(crossed(node, thread));
      return Step::Over;
    });
    while (!waiting.empty()) {
      Crossed last = std::move(waiting.back());
      waiting.pop_back();
      if (openers.passIfNoneIn(last.balance)) continue;
      if (last.node.node->isLeaf()) {
        openers.pass(read(last.node, last.entry));
        return openers.found.at(0);
      }
      for (const Rope::Placed child : last.node.children()) waiting.push_back(crossed(child, last.entry));
    }
    return std::nullopt;
  }

 private:
  struct Crossed {
    Rope::Placed node;
    Thread entry;
    Balance balance;
  };

  // These three take the true thread at a node's start, and leave that at its end.
  Balance cross(Rope::Placed node, Thread& thread) {
    Passage passage(Link{std::move(thread)});
    query_.carryOver(node, passage);
    for (Track& track : passage.tracks) {
      if (!isTrue(node.end(), track)) continue;
      thread = std::move(track.thread);
      return track.balance;
    }
    throw std::logic_error("a chain ran out of threads");
  }
  Crossed crossed(Rope::Placed node, Thread& thread) { return {node, thread, cross(node, thread)}; }
  std::span<const Bracket> read(Rope::Placed leaf, Thread& thread) {
    return query_.scanner().bracketsIn(leaf.window(), thread, [&](const Link& exit) {
      thread = exit.thread;
      return isTrue(leaf.end(), exit);
    });
  }

  /// For a link of a chain whose earlier links are not.
  bool isTrue(Offset cut, const Link& link) { return link.thread.isFresh() || query_.finish({cut, link}); }

  const Rope& rope_;
  Query query_;
  Range cuts_;
  Brackets near_;
  Thread atEnd_;
};

std::optional<BracketPair> pairOf(const std::optional<Bracket>& opener, const Bracket& closer) {
  if (!opener || opener->pair != closer.pair) return std::nullopt;
  return BracketPair{opener->range, closer.range};
}

}  // namespace

std::optional<BracketPair> matchingBracket(const Lexer& lexer, const Rope& rope, Offset offset) {
  if (offset >= rope.size()) return std::nullopt;
  Neighbourhood here(lexer, rope, {offset, offset});
  const std::size_t index = here.count([&](const Bracket& bracket) { return bracket.range.end <= offset; });
  if (index == here.near().size() || here.near()[index].range.begin > offset) return std::nullopt;
  const Bracket bracket = here.near()[index];
  if (!bracket.opens) return pairOf(here.openerBefore(index, bracket.family, 0), bracket);
  const Brackets closer = here.closersFrom(index + 1, bracket.family, 0, 1);
  return closer.empty() ? std::nullopt : pairOf(bracket, closer[0]);
}

// From any place, the nth opener to the left pairs with the nth closer to the right.
std::optional<BracketPair> bracketsAround(const Lexer& lexer, const Rope& rope, Range range) {
  range = rope.clamp(range);
  if (rope.size() == 0) return std::nullopt;
  Neighbourhood here(lexer, rope, range);
  const std::size_t index = here.count([&](const Bracket& bracket) {
    return bracket.opens ? bracket.range.begin < range.begin : bracket.range.end <= range.begin;
  });
  const std::size_t end = here.count([&](const Bracket& bracket) { return bracket.range.end <= range.end; });
  Balance inside;
  for (std::size_t i = index; i < end; ++i) inside += here.near()[i];
  std::optional<BracketPair> innermost;
  for (std::size_t family = 0; family < kFamilies; ++family) {
    // It goes further out only past two of the last family that are no pair.
    for (std::size_t skipped = inside.of[family].closers;; ++skipped) {
      const std::optional<Bracket> opener = here.openerBefore(index, family, skipped);
      if (!opener || (innermost && opener->range.begin < innermost->open.begin)) break;
      const Brackets closer = here.closersFrom(index, family, skipped, 1);
      if (closer.empty()) break;
      if (const std::optional<BracketPair> pair = pairOf(opener, closer[0])) {
        innermost = pair;
        break;
      }
    }
  }
  return innermost;
}

std::vector<BracketPair> bracketsOpenedIn(const Lexer& lexer, const Rope& rope, Range range) {
  range = rope.clamp(range);
  if (range.size() == 0) return {};
  Neighbourhood here(lexer, rope, range);
  const auto countBefore = [&](Offset at) {
    return here.count([&](const Bracket& bracket) { return bracket.range.begin < at; });
  };
  const std::size_t first = countBefore(range.begin);
  const std::size_t end = countBefore(range.end);
  std::vector<std::optional<BracketPair>> byOpener(end - first);
  std::array<std::vector<std::size_t>, kFamilies> open;
  const auto close = [&](const Bracket& closer) {
    std::vector<std::size_t>& openers = open[closer.family];
    if (openers.empty()) return;
    byOpener[openers.back() - first] = pairOf(here.near()[openers.back()], closer);
    openers.pop_back();
  };
  for (std::size_t index = first; index < end; ++index) {
    const Bracket& bracket = here.near()[index];
    bracket.opens ? open[bracket.family].push_back(index) : close(bracket);
  }
  for (std::size_t family = 0; family < kFamilies; ++family) {
    for (const Bracket& closer : here.closersFrom(end, family, 0, open[family].size())) close(closer);
  }
  std::vector<BracketPair> pairs;
  for (const std::optional<BracketPair>& pair : byOpener) {
    if (pair) pairs.push_back(*pair);
  }
  return pairs;
}

}  // namespace ropelight::detail
