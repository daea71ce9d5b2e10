#include "rope/query.hpp"

#include <algorithm>

#include "scan/work.hpp"

namespace ropelight::detail {
namespace {

using Step = Rope::Tree::Step;

std::atomic<TransitionMap::Stamp> nextStamp = 0;

bool goesThrough(const Effect& effect) {
  return !effect.exits.empty() && effect.exits[0].begin == Link::kInherited;
}

/// The composition itself. The threads' effects are joined in order, up to the first that accepts.
template <class EffectOf>
bool carry(Effect& chain, EffectOf effectOf) {
  ++work.mapsComposed;
  Chain exits;
  Effect effect;
  for (const Link& link : chain.exits) {
    if (!effectOf(link.thread, effect)) return false;
    for (Link& exit : effect.exits) {
      if (exit.begin == Link::kInherited) exit.begin = link.begin;
      extend(exits, std::move(exit));
    }
    if (effect.accepted) {
      chain.accepted = chain.accepted || link.begin == Link::kInherited;
      break;
    }
  }
  chain.exits = std::move(exits);
  return true;
}

}  // namespace

Query::Query(const Lexer& lexer, const Rope& rope)
    : lexer_(lexer), rope_(rope), stamp_(nextStamp.fetch_add(1, std::memory_order_relaxed)), lanes_(lexer) {}

Link Query::start() const {
  const Thread thread = lexer_.start(rope_.tree().empty() ? std::string_view() : rope_.tree().front().text);
  return {thread, thread.offset};
}

void Query::carryOver(Rope::Placed node, Effect& chain) {
  carry(chain, [&](const Thread& entry, Effect& effect) {
    effectOf(node, entry, effect);
    return true;
  });
}

bool Query::carryIfKnown(Rope::Placed node, Effect& chain) const {
  return carry(chain, [&](const Thread& entry, Effect& effect) {
    return node.node->cache.find(entry, node.base, stamp_, effect);
  });
}

void Query::effectOf(Rope::Placed node, const Thread& entry, Effect& effect) {
  if (node.node->cache.find(entry, node.base, stamp_, effect)) return;
  if (node.node->isLeaf()) return scanLeaf(node, entry, effect);
  effect = {{Link{entry}}};
  Offset base = node.base;
  for (const auto& child : node.node->children()) {
    carryOver({child.get(), base}, effect);
    base += child->summary.bytes;
  }
  node.node->cache.add(entry, effect, node.base, stamp_);
}

// An edit leaves one or two leaves to scan. More in a row mean a new text or a new context, and then it
// pays to scan ahead in all lanes: as far again as the row is long, so little can be wasted, and on
// through leaves that were never scanned, which will have to be.
void Query::scanLeaf(Rope::Placed leaf, const Thread& entry, Effect& effect) {
  constexpr std::size_t kLeast = 3;
  WorkLimit::left();
  if (leaf.base >= coldEnd_) {
    coldLeaves_ = leaf.base == coldEnd_ ? coldLeaves_ + 1 : 1;
    coldEnd_ = leaf.end();
    if (coldLeaves_ >= kLeast && leaf.end() < goal_) {
      scanAhead(leaf.base, entry, coldLeaves_);
      if (leaf.node->cache.find(entry, leaf.base, stamp_, effect)) return;
    }
  }
  effect = std::move(lanes_.run(leaf.window(), entry).effect);
  leaf.node->cache.add(entry, effect, leaf.base, stamp_);
}

void Query::scanAhead(Offset cut, const Thread& entry, std::size_t leaves) {
  constexpr std::size_t kMost = 256 * kLanes;
  const std::uint64_t allowed = WorkLimit::left();
  std::vector<Window> windows;
  std::vector<const Rope::Node*> nodes;
  rope_.visit(cut, [&](Rope::Placed placed) {
    if (windows.size() == kMost || placed.base >= goal_ || placed.base - cut > allowed) return Step::Stop;
    if (!placed.node->isLeaf()) return Step::Into;
    if (windows.size() >= leaves && !placed.node->cache.isEmpty()) return Step::Stop;
    windows.push_back(placed.window());
    nodes.push_back(placed.node);
    return Step::Over;
  });
  const ContextPtr guess = guesser_.guess(lexer_, entry.context);
  // Strands shorten, so that the lanes finish together. Each goes on through the first leaf of the
  // next, where the guess is likeliest to be wrong.
  std::vector<Strand> strands;
  for (std::size_t first = 0; first < windows.size();) {
    const std::size_t left = windows.size() - first;
    const std::size_t count = std::max(left / (kLanes + 1), std::min(kLanes, windows.size() / kLanes + 1));
    Strand& strand = strands.emplace_back();
    strand.windows = std::span(windows).subspan(first, std::min(count + 1, left));
    strand.entry = first == 0 ? entry
                              : Thread{guess, kDeadState, 0,
                                       sideBefore(windows[first - 1].text, windows[first - 1].size)};
    first += count;
  }
  lanes_.run(strands, [&](std::size_t /*strand*/, const Window& window, Scan& scan) {
    const auto index = static_cast<std::size_t>(&window - windows.data());
    nodes[index]->cache.add(scan.entry(), scan.outcome().effect, window.base, stamp_);
  });
  coldEnd_ = windows.back().end();
  coldLeaves_ += windows.size();
}

Chain Query::chainAt(Offset cut) {
  setGoal(cut);
  Effect chain{{start()}};
  rope_.visit(0, [&](Rope::Placed node) {
    if (node.base >= cut) return Step::Stop;
    if (node.end() > cut) return Step::Into;
    carryOver(node, chain);
    return Step::Over;
  });
  return std::move(chain.exits);
}

Query::Truth Query::truthAt(Offset cut) {
  for (const Link& link : chainAt(cut)) {
    const Cursor here{cut, link};
    if (const std::optional<Cursor> cursor = link.thread.isFresh() ? here : finish(here))
      return {link.thread, *cursor};
  }
  throw std::logic_error("a chain ran out of threads");
}

std::optional<Cursor> Query::finish(const Cursor& from) {
  Thread thread = from.link.thread;
  Effect effect;
  // The last node in which the lexeme accepts, and its thread on entering that node.
  Rope::Placed last;
  Thread entry;
  const auto cross = [&](Rope::Placed node) {
    ++work.mapsComposed;
    effectOf(node, thread, effect);
    if (effect.accepted) {
      last = node;
      entry = thread;
    }
    if (!goesThrough(effect)) return false;
    thread = effect.exits[0].thread;
    return true;
  };

  setGoal(0);
  rope_.visit(from.cut, [&](Rope::Placed node) {
    // Computing a map takes the whole node, so a short lexeme must not ask for a large one.
    const bool affordable =
        node.base >= from.cut && (node.node->summary.bytes <= node.base - from.cut ||
                                  node.node->cache.find(thread, node.base, stamp_, effect));
    if (!node.node->isLeaf() && !affordable) return Step::Into;
    return cross(node) ? Step::Over : Step::Stop;
  });
  if (last.node == nullptr) return std::nullopt;

  while (!last.node->isLeaf()) {
    thread = entry;
    Offset base = last.base;
    for (const auto& child : last.node->children()) {
      if (!cross({child.get(), base})) break;
      base += child->summary.bytes;
    }
  }
  return Cursor{last.base, {entry, from.link.begin}};
}

}  // namespace ropelight::detail
