// The text that no edit touched is in nodes that the two ropes share, so finding it takes no log of
// edits. A run of shared leaves is lexed alike in both if the same thread truly enters it and the
// same truly leaves it. Each run is therefore trimmed, from both ends, until that is so.
#include "rope/changes.hpp"

#include <algorithm>
#include <unordered_map>

#include "rope/query.hpp"

namespace ropelight::detail {
namespace {

/// Text that both ropes hold, and where it starts in each.
struct Shared {
  Offset before;
  Offset after;
  Offset size;
};

std::vector<Rope::Placed> topNodes(const Rope& rope) {
  std::vector<Rope::Placed> nodes;
  rope.visit(0, [&](Rope::Placed node) {
    nodes.push_back(node);
    return Rope::Tree::Step::Over;
  });
  return nodes;
}

/// A shared node has the same height in both. So the tallest nodes are matched, those left over give
/// way to their children, and so on down: only nodes that edits made or dropped are ever opened.
std::vector<Shared> sharedRuns(const Rope& before, const Rope& after) {
  std::array<std::vector<std::vector<Rope::Placed>>, 2> byHeight;
  for (std::size_t side = 0; side < 2; ++side) {
    byHeight[side].resize(64);
    for (const Rope::Placed node : topNodes(side == 0 ? before : after))
      byHeight[side][node.node->height].push_back(node);
  }
  const auto open = [&](std::size_t side, Rope::Placed node) {
    for (const Rope::Placed child : node.children()) byHeight[side][child.node->height].push_back(child);
  };
  std::vector<Shared> nodes;
  for (std::size_t height = byHeight[0].size(); height-- > 0;) {
    std::unordered_map<const Rope::Node*, Offset> unmatched;
    for (const Rope::Placed node : byHeight[0][height]) unmatched.emplace(node.node, node.base);
    for (const Rope::Placed node : byHeight[1][height]) {
      if (const auto match = unmatched.extract(node.node)) {
        nodes.push_back({match.mapped(), node.base, node.node->summary.bytes});
      } else {
        open(1, node);
      }
    }
    for (const auto& [node, base] : unmatched) open(0, {node, base});
  }

  std::sort(nodes.begin(), nodes.end(), [](Shared a, Shared b) { return a.after < b.after; });
  std::vector<Shared> runs;
  for (const Shared node : nodes) {
    if (!runs.empty() && runs.back().before + runs.back().size == node.before &&
        runs.back().after + runs.back().size == node.after) {
      runs.back().size += node.size;
    } else {
      runs.push_back(node);
    }
  }
  return runs;
}

class Comparison {
 public:
  Comparison(const Lexer& lexer, const Rope& before, const Rope& after)
      : before_(before), after_(after), inBefore_(lexer, before), inAfter_(lexer, after) {}

  /// If the lexing is the same at these cuts, how far past them the shared thread stands.
  std::optional<Offset> agreement(Offset beforeCut, Offset afterCut) {
    const Query::Truth was = inBefore_.truthAt(beforeCut);
    const Query::Truth is = inAfter_.truthAt(afterCut);
    if (was.thread != is.thread) return std::nullopt;
    if (is.thread.isFresh()) return is.thread.offset;
    // A long lexeme's token depends on how it ends, and its captures on all of it.
    const auto [rule, overflowed] = endingOf(inAfter_, after_, is.cursor);
    const bool same = std::pair(rule, overflowed) == endingOf(inBefore_, before_, was.cursor);
    return same && rule->captures.empty() ? std::optional<Offset>(is.thread.offset) : std::nullopt;
  }

 private:
  static std::pair<const Rule*, bool> endingOf(Query& query, const Rope& rope, const Cursor& cursor) {
    const Outcome& outcome = query.scanner()
                                 .lanes()
                                 .run(rope.leafAt(cursor.cut).window(), cursor.link.thread, {.until = 0})
                                 .outcome();
    return {outcome.head.rule, outcome.headOverflowed};
  }

  const Rope& before_;
  const Rope& after_;
  Query inBefore_;
  Query inAfter_;
};

}  // namespace

std::optional<std::vector<Change>> changesBetween(const Lexer& lexer, const Rope& before, const Rope& after,
                                                  std::size_t limit) {
  Comparison comparison(lexer, before, after);
  std::vector<Change> changes;
  Change open;  // It begins where the last run that was lexed alike ends.
  const auto close = [&](Offset beforeEnd, Offset afterEnd) {
    open.before.end = beforeEnd;
    open.after.end = afterEnd;
    if (open.before.size() > 0 || open.after.size() > 0) changes.push_back(open);
  };
  std::size_t trimmed = 0;
  for (const Shared run : sharedRuns(before, after)) {
    const bool atStart = run.before == 0 && run.after == 0;
    const bool atEnd = run.before + run.size == before.size() && run.after + run.size == after.size();
    // Both ends are counted from the start of the run.
    Offset begin = 0;
    Offset end = run.size;
    const auto agreementAt = [&](Offset at) { return comparison.agreement(run.before + at, run.after + at); };
    std::optional<Offset> lead = atStart && atEnd ? 0 : agreementAt(0);
    while (!lead && begin < end) {
      begin = after.leafAt(run.after + begin).end() - run.after;
      if (trimmed + begin > limit) return std::nullopt;
      lead = agreementAt(begin);
    }
    while (!atEnd && end > begin && !agreementAt(end)) {
      end = after.leafAt(run.after + end - 1).base - run.after;
      if (trimmed + begin + (run.size - end) > limit) return std::nullopt;
    }
    trimmed += begin + (run.size - end);
    // The bytes up to the thread belong to lexemes from before the run. One more byte is given up,
    // so that whether a token starts there, and what line end it is part of, is the same in both.
    if (!lead || begin + *lead + 1 >= end) continue;
    if (!atStart) close(run.before + begin + *lead + 1, run.after + begin + *lead + 1);
    open = {{run.before + end, 0}, {run.after + end, 0}};
  }
  close(before.size(), after.size());
  return changes;
}

}  // namespace ropelight::detail
