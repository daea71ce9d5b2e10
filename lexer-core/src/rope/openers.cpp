#include "rope/openers.hpp"

#include <algorithm>

namespace ropelight::detail {
namespace {

constexpr std::size_t kMostContexts = 96;
constexpr std::size_t kMostThreads = 192;
/// With more, as in Markdown's fences, the guests are left for the day that they are typed.
constexpr std::size_t kMostEmbedded = 3;

/// Whether a state stays itself through ordinary text, as inside a comment or a string.
bool runsOn(const Program& program, State state) {
  return program.dfa.next(state, ' ') == state && program.dfa.next(state, 'x') == state;
}

class OpenerSearch {
 public:
  OpenerSearch(const Lexer& lexer, const ContextPtr& start, bool terseOnly)
      : lexer_(lexer), terseOnly_(terseOnly), depth_(start->stack.depth()) {
    contexts_.push_back(start);
  }

  std::vector<Thread> run() {
    std::vector<Thread> threads;
    for (std::size_t i = 0; i < contexts_.size() && threads.size() < kMostThreads; ++i) {
      const ContextPtr context = contexts_[i];
      const Mode& mode = *context->stack.top().mode;
      threads.push_back({context});
      for (State state = mode.firstState; state < mode.firstInner && threads.size() < kMostThreads; ++state) {
        if (runsOn(*mode.program, state)) threads.push_back({context, state});
      }
      explore(context->stack);
    }
    return threads;
  }

 private:
  void explore(const Stack& stack) {
    const Level& top = stack.top();
    const Program& program = *top.mode->program;
    const bool hasPushed = stack.depth() > depth_;
    if (top.mode->fallsTo) {
      Stack next = stack;
      next.fallThrough(lexer_);
      add(next);
    }
    if (top.host != 0 && !hasPushed) {
      for (const Rule& rule : stack.at(top.host).mode->program->rules) {
        if (rule.mode == stack.at(top.host).mode->id) follow(stack, rule, top.host);
      }
    }
    for (const Rule& rule : program.rules) {
      const bool applies = rule.mode == top.mode->id && !rule.within;
      if (applies && rule.pop == 0 && (rule.push.empty() ? rule.set.has_value() : !hasPushed)) {
        follow(stack, rule, stack.depth());
      }
    }
  }

  void follow(const Stack& stack, const Rule& rule, Depth owner) {
    if (terseOnly_ && !rule.isTerse && !rule.push.empty()) return;
    const ModeId target = rule.push.empty() ? rule.set.value_or(0) : rule.push.back();
    const bool embeds = (rule.set || !rule.push.empty()) && rule.program->modes[target].embed;
    if (contexts_.size() == kMostContexts || (embeds && ++embedded_ > kMostEmbedded)) return;
    Stack next = stack;
    if (next.apply(rule, owner, rule.sample, lexer_)) add(next);
  }

  void add(const Stack& stack) {
    const ContextPtr context = lexer_.intern(stack);
    if (contexts_.size() < kMostContexts &&
        std::find(contexts_.begin(), contexts_.end(), context) == contexts_.end()) {
      contexts_.push_back(context);
    }
  }

  const Lexer& lexer_;
  bool terseOnly_;
  Depth depth_;
  std::vector<ContextPtr> contexts_;
  std::size_t embedded_ = 0;
};

}  // namespace

std::vector<Thread> threadsOneOpenerAway(const Lexer& lexer, const ContextPtr& context, bool terseOnly) {
  return OpenerSearch(lexer, context, terseOnly).run();
}

}  // namespace ropelight::detail
