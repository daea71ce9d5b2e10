// The steps of a scan in a guarded program.
//
// Several things can happen at one place with no text taken: a line's `while` conditions, and rules that
// match no text. A window hands over a thread only as it arrives at a place, and does all of those itself.
// So the one thing more that a thread carries is whether `\G` holds.
#include <algorithm>
#include <utility>

#include "scan/scan.hpp"

namespace ropelight::detail {

void Scan::resetGuarded() {
  if (!guarded_) guarded_ = std::make_unique<Guarded>();
  guarded_->finder.reset(window_, *lexer_, options_.nesting > 0, options_.withSight ? &sight_ : nullptr);
  guarded_->place = guarded_->foundAt = kNowhere;
}

inline bool Scan::arrive() {
  if (std::exchange(guarded_->place, at_) == at_) return false;
  guarded_->spent.clear();
  return true;
}

bool Scan::stepGuarded() {
  if (arrive() && stack_.top().host != 0 && guarded_->finder.text().startsLine(at_) &&
      stack_.isUnderWhile()) {
    startLine();
    return true;
  }
  const Watch& watch = watcher_.next(finder_, stack_, at_);
  if (at_ == watch.at) {
    const GuardedMatch match = watch.match;
    if (!match.rule->program->guarded) return false;
    const Spot spot{at_};
    takeGuarded(match, spot, watch.host);
    if (at_ > spot.at) finishLine(*match.rule);
    return true;
  }
  if (!stack_.top().mode->isGuarded) return false;
  // With no host, nothing can come between two steps.
  for (Offset limit = watch.at;; limit = horizon_, arrive()) {
    stepInGuardedMode(limit);
    if (finished_ || at_ >= stop_ || stack_.top().host != 0 || !stack_.top().mode->isGuarded) return true;
  }
}

[[gnu::always_inline]] inline void Scan::stepInGuardedMode(Offset limit) {
  GuardedFinder& finder = guarded_->finder;
  const Spot spot{at_, at_ == enteredAt_};
  const GuardedFinder::Search search{
      stack_.top(), spot, limit, {stack_.canPop(stack_.depth()), &guarded_->spent}};
  const bool isFound = std::exchange(guarded_->foundAt, kNowhere) == at_;
  auto [match, isFar] = isFound ? guarded_->found : finder.findNear(search);
  if (isFar) {
    match = finder.findFar(search, isOpen(limit));
    for (const GuardedFinder::Pause pause : finder.paused()) leaveGuarded(pause, window_.base + at_);
  }
  if (match.rule == nullptr) {
    if (!stack_.top().mode->unmatched) return fallThrough();
    match = unmatchedText(at_ + 1, limit, window_.base + at_);
    if (finished_) return;
  }
  takeHere(match, spot);
  if (at_ > spot.at && finder.text().bytes()[at_ - 1] <= '\r') finishLine(*match.rule);
}

void Scan::stepOverGuardedHead(Offset limit) {
  GuardedFinder& finder = guarded_->finder;
  GuardedMatch match;
  if (entry_.trial == kUnmatchedTrial) {
    match = unmatchedText(at_, limit, Link::kInherited);
  } else {
    match = finder.findRest(stack_.top(), {entry_.trial, entry_.state, at_}, limit, isOpen(limit));
    for (const GuardedFinder::Pause pause : finder.paused()) leaveGuarded(pause, Link::kInherited);
  }
  outcome_.effect.accepted = finished_ || match.rule != nullptr;
  finished_ = match.rule == nullptr;
  if (finished_) return;
  enteredAt_ = kNowhere;
  outcome_.head = {match.rule, window_.base + match.end};
  outcome_.headEndsLastLine = match.endsLastLine;
  outcome_.headOverflowed = !applyGuarded(match, {}, stack_.depth(), Link::kInherited);
  finishLine(*match.rule);
}

// Where it ends must not depend on the window. So it ends where a rule matches within the reach, or is still
// under way there, whatever the hosts may do.
[[gnu::always_inline]] inline GuardedMatch Scan::unmatchedText(Offset from, Offset limit, Offset begin) {
  const Mode& mode = *stack_.top().mode;
  const GuardedFinder::Near& found = guarded_->found;
  const Offset end =
      guarded_->finder.findNext(stack_.top(), from, limit, stack_.canPop(stack_.depth()), guarded_->found);
  if (found.match.rule != nullptr && !found.isFar && found.match.end <= limit) guarded_->foundAt = end;
  if (end < limit || !isOpen(limit)) return {{&mode.program->rules[*mode.unmatched], end}};
  leaveGuarded({kUnmatchedTrial, kDeadState + 1, limit}, begin);
  finished_ = true;
  return {};
}

void Scan::startLine() {
  boost::container::small_vector<Depth, 8> hosts;
  for (Depth host = stack_.top().host; host != 0; host = stack_.at(host).host) {
    if (stack_.at(host).mode->inner) hosts.push_back(host);
  }
  const Offset lineStart = at_;
  enteredAt_ = kNowhere;
  for (; !hosts.empty(); hosts.pop_back()) {
    const Level& level = stack_.at(hosts.back());
    const Spot spot{at_, true};
    const GuardedMatch match =
        guarded_->finder.findNear({level, spot, lineStart + lexer_->reach(), {}, true}).match;
    if (match.rule == nullptr) {
      apply({&level.mode->program->ending, at_}, hosts.back(), window_.base + at_);
      return;
    }
    takeGuarded(match, spot, hosts.back());
    enteredAt_ = at_;
    if (at_ > lineStart && (at_ == window_.text.size() || guarded_->finder.text().startsLine(at_)))
      return finishLine(*match.rule);
  }
}

void Scan::finishLine(const Rule& rule) {
  GuardedFinder& finder = guarded_->finder;
  if (!rule.byLine || !finder.text().startsLine(at_)) return;
  for (guarded_->spent.clear(); stack_.top().mode->byLine;) {
    const Spot spot{at_, at_ == enteredAt_, true};
    const GuardedMatch match =
        finder.findNear({stack_.top(), spot, at_, {stack_.canPop(stack_.depth()), &guarded_->spent}}).match;
    if (match.rule == nullptr) return;
    takeHere(match, spot);
  }
}

[[gnu::always_inline]] inline void Scan::takeHere(GuardedMatch match, const Spot& spot) {
  const Rule& rule = *match.rule;
  if (rule.moves || rule.hasCaptures || options_.wanted.problemsOnly) {
    if (match.end == at_ && rule.entersMode()) guarded_->spent.push_back(&rule);
    return takeGuarded(match, spot, stack_.depth());
  }
  at_ = match.end;
  if (options_.tokens == nullptr) return;
  options_.tokens->add(window_.base + spot.at, window_.base + at_,
                       rule.kind == kGround ? stack_.top().groundToken(options_.ground) : rule.token);
}

inline void Scan::takeGuarded(GuardedMatch match, const Spot& spot, Depth owner) {
  const Rule& rule = *match.rule;
  const Range whole{window_.base + spot.at, window_.base + match.end};
  const bool gives = options_.tokens != nullptr && whole.size() > 0 && whole.end >= options_.from;
  const TokenKind* ground =
      gives && rule.kind == kGround ? stack_.groundOf(rule, owner, options_.ground) : nullptr;
  const bool fitted = applyGuarded(match, spot, owner, whole.begin);
  if (!gives || (fitted && options_.wanted.problemsOnly && !rule.findsProblems)) return;
  if (!fitted || !rule.hasCaptures) {
    options_.tokens->add(whole.begin, whole.end, rule.program->kindOf(fitted ? rule.kind : 0, ground));
  } else if (!options_.shortCapturesOnly || whole.size() <= lexer_->reach()) {
    guarded_->captures.add(guarded_->finder, match, spot,
                           {.tokens = options_.tokens,
                            .shortCapturesOnly = options_.shortCapturesOnly,
                            .nesting = options_.nesting,
                            .ground = ground});
  }
}

[[gnu::always_inline]] inline bool Scan::applyGuarded(GuardedMatch match, const Spot& spot, Depth owner,
                                                      Offset begin) {
  const Rule& rule = *match.rule;
  if (!rule.moves) {
    at_ = match.end;
    return true;
  }
  const auto textOf = [&](std::optional<std::uint32_t> group) {
    return group ? guarded_->finder.groupText(match, spot, *group) : "";
  };
  if (options_.events == nullptr && owner == stack_.depth() && stack_.top().host == 0 &&
      stack_.takesSimply(rule)) {
    applySimply(rule, textOf(rule.remember));
    at_ = match.end;
  } else if (!apply(match, owner, begin, textOf(rule.remember), textOf(rule.language))) {
    return false;
  }
  if (rule.entersMode() || rule.pop > 0) enteredAt_ = rule.entersMode() ? at_ : kNowhere;
  return true;
}

void Scan::leaveGuarded(GuardedFinder::Pause pause, Offset begin) {
  Thread thread = threadAt(pause.at, pause.state);
  thread.trial = pause.trial;
  addExit({std::move(thread), begin});
}

}  // namespace ropelight::detail
