#include "rope/openers.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace ropelight::detail {
namespace {

constexpr std::size_t kMostStacks = 1024;
constexpr std::size_t kMostThreads = 512;
constexpr std::ptrdiff_t kMostGuests = 4;
constexpr std::size_t kMostHosts = 3;
/// More levels than most texts nest.
constexpr std::size_t kFloor = 32;

/// Whether a state stays itself through ordinary text, as inside a comment or a string.
bool runsOn(const Program& program, State state) {
  return program.dfa.next(state, ' ') == state && program.dfa.next(state, 'x') == state;
}

/// Whether a mode must give way to the one that it falls through to within a line or so.
bool isPassing(const Mode& mode) {
  const auto takes = [&](char byte) {
    return mode.program->isLive(mode.program->next(mode.start[Side::Other], byte));
  };
  return mode.fallsTo && !(takes('x') && takes('\n'));
}

bool isCrowded(const Program& program) {
  return std::count_if(program.modes.begin(), program.modes.end(),
                       [](const Mode& mode) { return mode.embed.has_value(); }) > kMostGuests;
}

class OpenerSearch {
 public:
  OpenerSearch(const Lexer& lexer, const Stack& start) : lexer_(lexer), crowdedHost_(crowdedHostOf(start)) {
    add(start);
  }

  std::vector<Thread> run() {
    for (std::size_t i = 0; i < stacks_.size(); ++i) explore(Stack(stacks_[i]));
    std::vector<Thread> threads;
    for (const Stack& stack : stacks_) {
      const Mode& mode = *stack.top().mode;
      if (stack.top().remembered == unlikely_ && !mode.readsText) continue;
      if (!isPassing(mode)) threads.push_back({stack});
      for (State state = mode.firstState; state < mode.firstInner; ++state) {
        if (runsOn(*mode.program, state)) threads.push_back({stack, state});
      }
    }
    // Openers typed inside a nest outlast its closers if they are many. A deep floor stands for any number.
    for (Stack& stack : floors_) {
      for (std::size_t level = 0; level < kFloor; ++level) stack.push(stack.top());
      threads.insert(threads.begin(), {std::move(stack)});
    }
    threads.resize(std::min(threads.size(), kMostThreads));
    return threads;
  }

 private:
  const std::vector<const Rule*>& rulesOf(const Mode& mode) {
    if (!rules_.contains(&mode)) {
      for (const Rule& rule : mode.program->rules) {
        if (rule.set || !rule.push.empty() || rule.queue)
          rules_[&mode.program->modes[rule.mode]].push_back(&rule);
      }
      for (const Mode& each : mode.program->modes) rules_[&each];
    }
    return rules_[&mode];
  }

  void explore(const Stack& stack) {
    if (stack.top().mode->fallsTo) {
      Stack next = stack;
      next.fallThrough(lexer_);
      add(next);
    }
    for (Depth owner = stack.depth(); owner != 0; owner = stack.at(owner).host) {
      for (const Rule* rule : rulesOf(*stack.at(owner).mode)) {
        if (!rule->appliesWithin(stack.at(owner).pushedAs)) continue;
        follow(stack, *rule, owner, rule->sample);
        if (rule->remember) follow(stack, *rule, owner, unlikely_);
      }
    }
  }

  void follow(Stack stack, const Rule& rule, Depth owner, std::string_view text) {
    const auto embeds = [&](ModeId id) { return rule.program->modes[id].embed.has_value(); };
    // Entering a guest would load it.
    if (((rule.set && embeds(*rule.set)) || std::any_of(rule.push.begin(), rule.push.end(), embeds)) &&
        isCrowded(*rule.program))
      return;
    const Depth depth = stack.depth();
    if (!stack.apply(rule, owner, text, lexer_)) return;
    if (rule.queue) {
      Rule lineEnd;
      lineEnd.program = rule.program;
      lineEnd.dequeue = true;
      stack.apply(lineEnd, stack.depth(), {}, lexer_);
    }
    const bool pushed = stack.depth() > depth && !stack.isBase(stack.depth());
    if (add(stack) && pushed && nests(*stack.top().mode)) floors_.push_back(stack);
  }

  /// The modes that can be pushed on a level that was pushed as this one.
  const std::set<const Mode*>& pushedOn(const Mode& first) {
    const auto [known, added] = pushedOn_.try_emplace(&first);
    std::vector<const Mode*> modes{&first};
    const auto reach = [&](std::optional<ModeId> id) {
      const Mode* mode = id ? &first.program->modes[*id] : &first;
      if (std::find(modes.begin(), modes.end(), mode) == modes.end()) modes.push_back(mode);
    };
    for (std::size_t i = 0; added && i < modes.size(); ++i) {
      reach(modes[i]->fallsTo);
      for (const Rule* rule : rulesOf(*modes[i])) {
        if (rule->pop > 0 || !rule->appliesWithin(first.id)) continue;
        reach(rule->set);
        if (!rule->push.empty()) known->second.insert(&first.program->modes[rule->push.back()]);
      }
    }
    return known->second;
  }

  /// Whether brackets or the like are counted on a level of this mode.
  bool nests(const Mode& mode) {
    const std::set<const Mode*>& above = pushedOn(mode);
    return std::any_of(above.begin(), above.end(),
                       [&](const Mode* each) { return pushedOn(*each).contains(each); });
  }

  /// Returns whether its top is new.
  bool add(const Stack& stack) {
    std::vector<const Mode*> modes;
    for (Depth level = stack.depth(); level != 0; level = stack.at(level).host)
      modes.push_back(stack.at(level).mode);
    const Mode* crowdedHost = crowdedHostOf(stack);
    if (stacks_.size() == kMostStacks || modes.size() > kMostHosts + 1 || crowdedHost != crowdedHost_)
      return false;
    const Level& top = stack.top();
    if (!tops_
             .emplace(std::move(modes), top.pushedAs, stack.isBase(stack.depth()),
                      top.remembered == unlikely_)
             .second)
      return false;
    stacks_.push_back(stack);
    return true;
  }

  const Lexer& lexer_;
  const Mode* crowdedHost_;
  /// A remembered text that is longer than any other, and equals none.
  const std::string unlikely_ = std::string(kReach, '\1');
  std::vector<Stack> stacks_;
  std::vector<Stack> floors_;
  /// The modes of the top and its hosts, what it was pushed as, whether it is a base, and whether its text is
  /// unlikely.
  std::set<std::tuple<std::vector<const Mode*>, ModeId, bool, bool>> tops_;
  std::map<const Mode*, std::vector<const Rule*>> rules_;
  std::map<const Mode*, std::set<const Mode*>> pushedOn_;
};

}  // namespace

const Mode* crowdedHostOf(const Stack& stack) {
  for (Depth level = 1; level < stack.depth(); ++level) {
    const Mode& mode = *stack.at(level).mode;
    if (mode.embed && stack.isBase(level + 1) && isCrowded(*mode.program)) return &mode;
  }
  return nullptr;
}

std::vector<Thread> threadsOpenedFrom(const Lexer& lexer, const Stack& start) {
  return OpenerSearch(lexer, start).run();
}

}  // namespace ropelight::detail
