#include "scan/guarded_finder.hpp"

#include <algorithm>
#include <bit>

#include "scan/lexer.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

using NodeKind = LazyDfa::Node::Kind;

bool isKnownToLazy(unsigned char byte) {
  return byte < 0x80 && byte != '\r';
}

inline const Dispatch& dispatchOf(const Mode& mode) {
  return mode.program->guarded->dispatch(mode.id, mode);
}

bool counts(const Rule& rule, GuardedFinder::Empties empties) {
  if (!rule.entersMode()) return rule.pop > 0 && empties.canPop;
  return empties.spent != nullptr &&
         std::find(empties.spent->begin(), empties.spent->end(), &rule) == empties.spent->end();
}

bool precedes(const Mode& mode, const Rule* a, const Rule* b) {
  const Rule* rules = mode.program->rules.data();
  const auto first = std::find_if(mode.rules.begin(), mode.rules.end(),
                                  [&](std::uint32_t id) { return rules + id == a || rules + id == b; });
  return first != mode.rules.end() && rules + *first == a;
}

}  // namespace

void GuardedFinder::reset(const Window& window, const Lexer& lexer, bool isCapture, Sight* sight) {
  text_.reset(window, lexer, isCapture);
  lexer_ = &lexer;
  reach_ = lexer.reach();
  sight_ = sight;
  forgetDeadEnds();
}

void GuardedFinder::forgetDeadEnds() {
  if (!deadEnds_.empty()) deadEnds_ = {};
}

Offset GuardedFinder::nextChance(const Mode& mode, Offset at, Offset end) const {
  const Offset next = dispatchOf(mode).skip(text_.bytes(), text_.byteAt(Site{at} - 1), at, end);
  work.bytesScanned += next - at;
  return next;
}

template <class RunTrial>
[[gnu::always_inline]] inline GuardedMatch GuardedFinder::choose(const Search& search, RunTrial runTrial) {
  const Mode& mode = *search.level.mode;
  const Program& program = *mode.program;
  const Spot& spot = search.spot;
  const Site at = spot.at;
  if (mode.byLine && text_.splitsLineEnd(at)) return {};
  text_.aim(*program.guarded, mode.byLine, spot, search.level.pushedAs);
  const Dispatch& dispatch = dispatchOf(mode);
  const Glimpse first = spot.isPastLine ? kLineGlimpse : kGlimpseOfByte[text_.byteAt(at)];
  const Dispatch::Word* firsts = dispatch.first(first);
  const Dispatch::Word* seconds =
      dispatch.second(first == kLineGlimpse ? first : kGlimpseOfByte[text_.byteAt(at + 1)]);
  const Dispatch::Word* befores =
      dispatch.before(spot.entered ? Dispatch::kAnyGlimpse : kGlimpseOfByte[text_.byteAt(at - 1)]);
  Accepted best;
  for (std::size_t word = 0; word < dispatch.words(); ++word) {
    for (Dispatch::Word bits = firsts[word] & seconds[word] & befores[word]; bits != 0; bits &= bits - 1) {
      const std::uint32_t id = mode.trials[64 * word + static_cast<std::size_t>(std::countr_zero(bits))];
      const Trial& trial = program.guarded->trials[id];
      if (mode.usesWithin && !trial.isCombined &&
          !program.rules[trial.rules[0]].appliesWithin(search.level.pushedAs))
        continue;
      const Accepted found = runTrial(static_cast<std::uint16_t>(id), trial);
      if (found.rule == nullptr) continue;
      if (found.end == at && !search.takesAnyEmpty &&
          (trial.isCombined || !counts(*found.rule, search.empties)))
        continue;
      if (mode.firstWins) return matchOf(found);
      if (best.rule == nullptr || found.end > best.end ||
          (found.end == best.end && precedes(mode, found.rule, best.rule)))
        best = found;
    }
  }
  return matchOf(best);
}

[[gnu::always_inline]] inline GuardedFinder::Accepted GuardedFinder::runNear(const Search& search,
                                                                             const Trial& trial,
                                                                             bool& isFar) {
  const Program& program = *search.level.mode->program;
  const Offset limit = std::min(search.limit, search.spot.at + reach_);
  if (trial.checksGroup) return runChecked(search, trial, limit);
  const GuardedDfa& dfa = program.guarded->automata[trial.automaton];
  Accepted last;
  const auto accept = [&](std::uint32_t label, Site end) {
    last = {&program.rules[trial.rules[label]], end};
    return false;
  };
  const Site at = search.spot.at;
  const State state = text_.run(dfa, dfa.start[text_.sideBefore(at)], at, limit, accept).state;
  isFar = isFar || (state != kDeadState && !trial.isShort && limit < search.limit);
  return last;
}

GuardedFinder::Accepted GuardedFinder::runChecked(const Search& search, const Trial& trial, Site limit) {
  const Level& level = search.level;
  const Program& program = *level.mode->program;
  const Rule& rule = program.rules[trial.rules[0]];
  const GuardedDfa& dfa = program.guarded->automata[trial.automaton];
  const Site at = search.spot.at;
  ends_.clear();
  text_.run(dfa, dfa.start[text_.sideBefore(at)], at, limit, [&](std::uint32_t, Site end) {
    ends_.push_back(end);
    return false;
  });
  for (auto end = ends_.rbegin(); end != ends_.rend(); ++end) {
    const GuardedMatch match = matchOf({&rule, *end});
    if (rule.language && lexer_->languageNamed(groupText(match, search.spot, *rule.language)) == nullptr)
      continue;
    if (!rule.recall) return {&rule, *end};
    const std::string_view text = groupText(match, search.spot, *rule.recall);
    if (sight_ != nullptr) sight_->compare(level, rule.compare, text);
    if (agree(rule.compare, text, level.remembered)) return {&rule, *end};
  }
  return {};
}

// The run goes from one multiple of a stride to the next, and a dead end is a state at one of those.
GuardedFinder::Accepted GuardedFinder::runFar(const Level& level, Pause from, Site trustedFrom, Offset limit,
                                              bool pauses) {
  constexpr Offset kStride = 32;
  const Program& program = *level.mode->program;
  const Trial& trial = program.guarded->trials[from.trial];
  Accepted last;
  const auto accept = [&](std::uint32_t label, Site end) {
    last = {&program.rules[trial.rules[label]], end};
    trail_.clear();
    return false;
  };
  trail_.clear();
  GuardedText::Stop stop{from.state, from.at};
  for (Offset goal = (from.at / kStride + 1) * kStride;; goal += kStride) {
    stop = text_.run(program.guarded->automata[trial.automaton], stop.state, stop.at, std::min(goal, limit),
                     accept);
    if (stop.state == kDeadState) break;
    if (goal >= limit) {
      if (pauses) paused_.push_back({from.trial, stop.state, static_cast<Offset>(stop.at)});
      break;
    }
    if (stop.at < trustedFrom) continue;
    const DeadEnd here{&trial,
                       std::uint64_t{goal} << 32U | std::uint64_t{level.pushedAs} << 16U | stop.state};
    if (deadEnds_.contains(here)) break;
    trail_.push_back(here);
  }
  deadEnds_.insert(trail_.begin(), trail_.end());
  return last;
}

GuardedMatch GuardedFinder::matchOf(Accepted accepted) const {
  return {{accepted.rule, static_cast<Offset>(std::min(accepted.end, text_.size()))},
          accepted.end > text_.size()};
}

GuardedFinder::Near GuardedFinder::runTrials(const Search& search) {
  bool isFar = false;
  const GuardedMatch match =
      choose(search, [&](std::uint16_t, const Trial& trial) { return runNear(search, trial, isFar); });
  return {match, isFar};
}

[[gnu::noinline]] const LazyDfa::Node* GuardedFinder::resolve(const Search& search, const LazyDfa& lazy,
                                                              const LazyDfa::Row& row, std::size_t column,
                                                              Site at) {
  const Mode& mode = *search.level.mode;
  text_.aim(*mode.program->guarded, mode.byLine, search.spot, 0);
  const LazyDfa::Node* node = row.next[column].get();
  while (node->kind == NodeKind::Fork)
    node = static_cast<const LazyDfa::Fork*>(node)->onAnswer[text_.holds(node->value, at) ? 1 : 0].get();
  if (node->kind != NodeKind::Unknown) return node;
  return lazy.extend(row, column, [&](std::uint32_t guard) { return text_.holds(guard, at); });
}

[[gnu::always_inline]] inline GuardedFinder::LazyMatch GuardedFinder::runLazy(const Search& search,
                                                                              const LazyDfa& lazy) {
  const unsigned char* bytes = text_.bytes();
  const Spot spot = search.spot;
  if (text_.leadAt(spot.at) == 0 || !isKnownToLazy(bytes[Site{spot.at} - 1])) return {kUnsure, 0};
  const LazyDfa::Node* node =
      lazy.start(spot.isPastLine ? LazyDfa::kPastLineColumn : bytes[Site{spot.at} - 1], spot.entered);
  const auto end =
      static_cast<Offset>(std::min<Site>(std::min(search.limit, spot.at + reach_), text_.size()));
  LazyMatch quick{LazyDfa::kNoRule, 0};
  Offset at = spot.at;
  for (bool isPastLine = spot.isPastLine; node->kind <= NodeKind::AcceptingRow;) {
    const auto& row = *static_cast<const LazyDfa::Row*>(node);
    std::size_t column = LazyDfa::kPastLineColumn;
    Offset next = at + 1;
    if (!isPastLine) {
      if (at >= end) break;
      column = bytes[at];
      if (!isPlainByte(bytes[at])) {
        isPastLine = search.level.mode->byLine;
        if (isPastLine && next < end && text_.splitsLineEnd(next)) column = bytes[next++];
        if (column != '\n') break;
      }
    }
    node = row.next[column].get();
    if (node->kind != NodeKind::Row) {
      if (node->kind > NodeKind::End) node = resolve(search, lazy, row, column, at);
      if (node->value != LazyDfa::kNoRule) quick = {node->value, at};
    }
    at = next;
  }
  work.bytesScanned += at - spot.at;
  if (node->kind != NodeKind::End) return {kUnsure, 0};
  const bool isEmpty = quick.rule != LazyDfa::kNoRule && quick.end == spot.at;
  return isEmpty && !counts(search.level.mode->program->rules[quick.rule], search.empties)
             ? LazyMatch{kUnsure, 0}
             : quick;
}

GuardedFinder::Near GuardedFinder::findNear(const Search& search) {
  const Mode& mode = *search.level.mode;
  const LazyDfa* lazy = dispatchOf(mode).lazy();
  const LazyMatch quick = lazy != nullptr ? runLazy(search, *lazy) : LazyMatch{kUnsure, 0};
  if (quick.rule == kUnsure) return runTrials(search);
  return {{{quick.rule == LazyDfa::kNoRule ? nullptr : &mode.program->rules[quick.rule], quick.end}}};
}

Offset GuardedFinder::findNext(const Level& level, Offset from, Offset end, bool canPop, Near& found) {
  static const std::vector<const Rule*> kNoneSpent;
  const Mode& mode = *level.mode;
  const Dispatch& dispatch = dispatchOf(mode);
  const LazyDfa* lazy = dispatch.lazy();
  const unsigned char* bytes = text_.bytes();
  Search search{level, {}, UINT32_MAX, {canPop, &kNoneSpent}};
  found = {};
  Offset at = from;
  for (; (at = dispatch.skip(bytes, text_.byteAt(Site{at} - 1), at, end)) < end; ++at) {
    if (mode.byLine && text_.startsLine(at)) break;
    search.spot.at = at;
    const LazyMatch quick = lazy != nullptr ? runLazy(search, *lazy) : LazyMatch{kUnsure, 0};
    if (quick.rule == LazyDfa::kNoRule) continue;
    found = quick.rule == kUnsure ? runTrials(search) : Near{{{&mode.program->rules[quick.rule], quick.end}}};
    if (found.match.rule != nullptr || found.isFar) break;
  }
  work.bytesScanned += at - from;
  return at;
}

GuardedMatch GuardedFinder::findFar(const Search& search, bool pauses) {
  const Offset at = search.spot.at;
  paused_.clear();
  return choose(search, [&](std::uint16_t id, const Trial& trial) {
    bool isFar = false;
    if (trial.isShort) return runNear(search, trial, isFar);
    const State start =
        search.level.mode->program->guarded->automata[trial.automaton].start[text_.sideBefore(at)];
    // While lookbehind can see where the lexeme began, that matters, and dead ends do not apply.
    return runFar(search.level, {id, start, at}, Site{at} + reach_ + 1, search.limit, pauses);
  });
}

GuardedMatch GuardedFinder::findRest(const Level& level, Pause from, Offset limit, bool pauses) {
  paused_.clear();
  text_.aim(*level.mode->program->guarded, level.mode->byLine, {from.at, false, true}, level.pushedAs);
  return matchOf(runFar(level, from, 0, limit, pauses));
}

}  // namespace ropelight::detail
