// Imagine each opener typed at the end of each leaf. The lexings that result enter the next leaf
// beside the true one, and go on until they merge with another, which most do within a line. The
// few that last, such as "inside a comment" or "strings and code swapped", are just those that a
// far-reaching edit will ask for. Each leaf keeps an entry for every lexing that enters it, and each
// branch for those of its first leaf. After an edit only the new nodes have to be visited.
#include "rope/prepare.hpp"

#include <algorithm>
#include <map>

#include "rope/openers.hpp"
#include "rope/query.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

using Step = Rope::Tree::Step;
using Entries = std::vector<TransitionMap::Entry>;

/// Openers like `"""` are typed far more often than those like `rb"""`, so they are ready first.
constexpr std::uint8_t kTersePass = 1;
constexpr std::uint8_t kFullPass = 2;

class Preparation {
 public:
  Preparation(const Lexer& lexer, const Rope& rope, std::uint8_t pass, const std::function<bool()>& keepGoing)
      : lexer_(lexer),
        rope_(rope),
        pass_(pass),
        keepGoing_(keepGoing),
        query_(lexer, rope),
        truth_{{query_.start()}} {}

  bool run() {
    bool finished = true;
    rope_.visit(0, [&](Rope::Placed node) {
      finished = prepare(node);
      return finished ? Step::Over : Step::Stop;
    });
    return finished;
  }

 private:
  bool prepare(Rope::Placed node) {
    if (!node.node->cache.isPrepared(pass_)) {
      if (!node.node->isLeaf()) return prepareBranch(node);
      if (!keepGoing_()) return false;
      prepareLeaf(node);
    }
    query_.carryOver(node, truth_);
    return true;
  }

  bool prepareBranch(Rope::Placed branch) {
    std::vector<Rope::Placed> children;
    for (const auto& child : branch.node->children()) {
      children.push_back({child.get(), children.empty() ? branch.base : children.back().end()});
      if (!prepare(children.back())) return false;
    }
    // A lexing that some leaf had no room for is left out, not scanned.
    Entries entries;
    for (const Thread& thread : children[0].node->cache.preparedEntries()) {
      Effect effect{{Link{thread}}};
      const auto isKnown = [&](Rope::Placed child) { return query_.carryIfKnown(child, effect); };
      if (std::all_of(children.begin(), children.end(), isKnown))
        entries.push_back({thread, std::move(effect)});
    }
    branch.node->cache.prepare(pass_, entries, branch.base);
    return true;
  }

  void prepareLeaf(Rope::Placed leaf) {
    entries_.clear();
    for (const Link& link : truth_.exits) admit(link.thread);
    for (const Thread& thread : leaf.node->cache.preparedEntries()) admit(thread);
    if (leaf.base > 0) {
      const Rope::Placed previous = rope_.leafAt(leaf.base - 1);
      // Lexings that have lasted come first, so that they are not the ones to be crowded out.
      for (const Thread& thread : previous.node->cache.preparedExits()) admit(thread);
      admitOpeners(previous.window());
    }
    const Window window = leaf.window();
    std::vector<Strand> strands;
    std::vector<Effect*> effects;
    for (auto& [thread, effect] : entries_) {
      if (leaf.node->cache.find(thread, leaf.base, query_.stamp(), effect)) continue;
      strands.push_back({{&window, 1}, thread, {}});
      effects.push_back(&effect);
    }
    query_.lanes().run(strands, [&](std::size_t strand, const Window&, Scan& scan) {
      *effects[strand] = std::move(scan.outcome().effect);
    });
    leaf.node->cache.prepare(pass_, entries_, leaf.base);
  }

  /// Runs each opener's thread over the last character of a window, and admits what comes out.
  void admitOpeners(const Window& window) {
    Offset last = window.size - 1;
    while (isContinuation(window.text[last])) --last;
    const Window tail{window.text.substr(last), window.size - last, window.base + last};
    for (const Thread& opener : openersNear(truth_.exits.back().thread.context)) {
      if (entries_.size() == kPreparedEntries) break;
      // Most are strings that the line end closes, or modes that give way at once.
      const Mode& mode = *opener.context->stack.top().mode;
      const State state = opener.isFresh() ? mode.start[Side::Other] : opener.state;
      if (!mode.program->isLive(mode.program->dfa.next(state, tail.text[0]))) continue;
      for (const Link& exit : query_.lanes().run(tail, opener).effect.exits) admit(exit.thread);
    }
  }

  /// Openers typed at the base of the language there, and then those typed in the context itself.
  const std::vector<Thread>& openersNear(const ContextPtr& context) {
    constexpr std::size_t kMostRemembered = 256;
    if (openers_.size() > kMostRemembered) openers_.clear();
    const auto [known, added] = openers_.try_emplace(context);
    std::vector<Thread>& threads = known->second;
    if (!added) return threads;
    const ContextPtr base = lexer_.intern(context->stack.atBase());
    threads = threadsOneOpenerAway(lexer_, base, pass_ == kTersePass);
    if (context->stack.depth() != base->stack.depth()) {
      const std::vector<Thread> more = threadsOneOpenerAway(lexer_, context, pass_ == kTersePass);
      threads.insert(threads.end(), more.begin(), more.end());
    }
    for (Thread& thread : threads) thread.before = Side::Other;
    return threads;
  }

  void admit(const Thread& thread) {
    const auto isIt = [&](const TransitionMap::Entry& entry) { return entry.thread == thread; };
    if (entries_.size() < kPreparedEntries && std::none_of(entries_.begin(), entries_.end(), isIt)) {
      entries_.push_back({thread, {}});
    }
  }

  const Lexer& lexer_;
  const Rope& rope_;
  std::uint8_t pass_;
  const std::function<bool()>& keepGoing_;
  Query query_;
  Effect truth_;  // The chain at the start of the next node.
  Entries entries_;
  std::map<ContextPtr, std::vector<Thread>> openers_;
};

}  // namespace

bool prepareTruePath(const Lexer& lexer, const Rope& rope, const std::function<bool()>& keepGoing) {
  constexpr Offset kLongestStep = 256 * 1024;
  Query query(lexer, rope);
  query.setGoal(rope.size());
  Effect chain{{query.start()}};
  bool finished = true;
  rope.visit(0, [&](Rope::Placed node) {
    if (query.carryIfKnown(node, chain)) return Step::Over;
    if (node.node->summary.bytes > kLongestStep) return Step::Into;
    finished = keepGoing();
    if (finished) query.carryOver(node, chain);
    return finished ? Step::Over : Step::Stop;
  });
  // The large nodes were stepped into, and are now quick to compose.
  if (finished) query.chainAt(rope.size());
  return finished;
}

bool prepare(const Lexer& lexer, const Rope& rope, const std::function<bool()>& keepGoing) {
  return prepareTruePath(lexer, rope, keepGoing) && Preparation(lexer, rope, kTersePass, keepGoing).run() &&
         Preparation(lexer, rope, kFullPass, keepGoing).run();
}

}  // namespace ropelight::detail
