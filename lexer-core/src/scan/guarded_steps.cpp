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

bool Scan::stepGuarded() {
  if (std::exchange(guarded_->place, at_) != at_) {
    guarded_->spent.clear();
    if (stack_.top().host != 0 && guarded_->finder.text().startsLine(at_) && stack_.isUnderWhile()) {
      startLine();
      return true;
    }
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
  stepInGuardedMode(watch.at);
  return true;
}

void Scan::stepInGuardedMode(Offset limit) {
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
  if (at_ > spot.at) finishLine(*match.rule);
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
GuardedMatch Scan::unmatchedText(Offset from, Offset limit, Offset begin) {
  static const std::vector<const Rule*> kNoneSpent;
  GuardedFinder& finder = guarded_->finder;
  const Mode& mode = *stack_.top().mode;
  const Rule* rule = &mode.program->rules[*mode.unmatched];
  const GuardedFinder::Empties empties{stack_.canPop(stack_.depth()), &kNoneSpent};
  for (Offset at = from; (at = finder.nextChance(mode, at, limit, mode.byLine)) < limit; ++at) {
    if (mode.byLine && finder.text().startsLine(at)) return {{rule, at}};
    const GuardedFinder::Near found = finder.findNear({stack_.top(), {at}, kNowhere, empties});
    if (found.match.rule == nullptr && !found.isFar) continue;
    guarded_->found = found;
    if (!found.isFar && found.match.end <= limit) guarded_->foundAt = at;
    return {{rule, at}};
  }
  if (!isOpen(limit)) return {{rule, limit}};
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

void Scan::takeHere(GuardedMatch match, const Spot& spot) {
  if (match.end == at_ && match.rule->entersMode()) guarded_->spent.push_back(match.rule);
  takeGuarded(match, spot, stack_.depth());
}

void Scan::takeGuarded(GuardedMatch match, const Spot& spot, Depth owner) {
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

bool Scan::applyGuarded(GuardedMatch match, const Spot& spot, Depth owner, Offset begin) {
  const Rule& rule = *match.rule;
  if (!rule.moves) {
    at_ = match.end;
    return true;
  }
  const auto textOf = [&](std::optional<std::uint32_t> group) {
    return group ? guarded_->finder.groupText(match, spot, *group) : "";
  };
  if (!apply(match, owner, begin, textOf(rule.remember), textOf(rule.language))) return false;
  if (rule.entersMode() || rule.pop > 0) enteredAt_ = rule.entersMode() ? at_ : kNowhere;
  return true;
}

void Scan::leaveGuarded(GuardedFinder::Pause pause, Offset begin) {
  Thread thread = threadAt(pause.at, pause.state);
  thread.trial = pause.trial;
  addExit({std::move(thread), begin});
}

}  // namespace ropelight::detail
