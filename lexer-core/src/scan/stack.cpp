#include "scan/stack.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>

#include "scan/lexer.hpp"

namespace ropelight::detail {

Stack::Stack(const Mode& main, const Lexer& lexer) : levels_{{&main, main.id, 0, {}}} {
  enterGuests(lexer);
}

std::optional<Depth> Stack::apply(const Rule& rule, Depth owner, std::string_view text, const Lexer& lexer) {
  const std::vector<Mode>& modes = rule.program->modes;
  const bool endsGuest = owner != depth() && (rule.pop > 0 || rule.set);
  Depth level = owner;
  for (unsigned pops = 0; pops < rule.pop && !isBase(level); ++pops) --level;
  // A watching rule that neither pops nor sets leaves its guest's levels in place, and pushes above them.
  const Depth kept = owner == depth() || endsGuest ? level : depth();
  const std::size_t added = rule.push.size() + (rule.queue ? 1 : 0);
  const auto endsWithGuest = [&](const Level& each) { return endsGuest && each.host >= owner; };
  const std::size_t queued = queue_.size() - std::count_if(queue_.begin(), queue_.end(), endsWithGuest);
  if (added > 0 && kept + queued + added > kMaxStackDepth) return std::nullopt;

  if (queued < queue_.size()) std::erase_if(queue_, endsWithGuest);
  // Popping what a watching rule pushed lands in the suspended guest, whose modes the rule cannot set.
  for (Depth above = owner; above > level; --above) {
    if (at(above - 1).host != at(above).host) {
      levels_.resize(above - 1);
      return above;
    }
  }

  levels_.resize(kept);
  auto opened = static_cast<Depth>(kept + 1);
  if (rule.set) {
    if (top().mode->leftOpen == kNoToken && modes[*rule.set].leftOpen != kNoToken) opened = kept;
    levels_.back().mode = &modes[*rule.set];
  }
  if (rule.remember && added == 0) levels_[level - 1].remembered = text;
  const Depth host = at(level).host;
  const auto levelFor = [&](ModeId id) {
    return Level{&modes[id], id, host, rule.remember ? std::string(text) : at(level).remembered};
  };
  for (const ModeId id : rule.push) levels_.push_back(levelFor(id));
  if (rule.queue) queue_.push_back(levelFor(*rule.queue));
  for (; rule.dequeue && !queue_.empty() && queue_.back().host == host; queue_.pop_back()) {
    levels_.push_back(std::move(queue_.back()));
  }
  enterGuests(lexer);
  return opened;
}

Depth Stack::fallThrough(const Lexer& lexer) {
  const Mode& mode = *top().mode;
  if (mode.fallsToParent && !isBase(depth())) {
    levels_.pop_back();
  } else {
    levels_.back().mode = &mode.program->modes[mode.fallsTo.value_or(0)];
  }
  const auto opened = static_cast<Depth>(depth() + 1);
  enterGuests(lexer);
  return opened;
}

void Stack::enterGuests(const Lexer& lexer) {
  while (top().mode->embed) {
    std::size_t hosts = 0;
    for (Depth host = depth(); host != 0; host = at(host).host) ++hosts;
    const Mode& guest = hosts > kMaxEmbedding ? Lexer::plainText() : lexer.guest(*top().mode);
    levels_.push_back({&guest, guest.id, depth(), {}});
  }
}

Depth Stack::leftOpen() const {
  for (Depth level = 1; level <= depth(); ++level) {
    if (at(level).mode->leftOpen != kNoToken) return level;
  }
  return 0;
}

bool Stack::isClosed() const {
  for (Depth level = 1; level <= depth(); ++level) {
    const Mode* mode = at(level).mode;
    while (mode->fallsTo) mode = &mode->program->modes[*mode->fallsTo];
    if (!isBase(level) && !mode->fallsToParent) return false;
  }
  return queue_.empty() && leftOpen() == 0;
}

// A long lexeme cannot recall, so only `within` and the watching rules can tell two stacks apart.
bool Stack::decidesLike(const Stack& other) const {
  const Level& level = top();
  return level.mode == other.top().mode && level.host == other.top().host &&
         (!level.mode->usesWithin || level.pushedAs == other.top().pushedAs) &&
         std::equal(levels_.begin(), levels_.begin() + level.host, other.levels_.begin());
}

Stack Stack::atBase() const {
  Stack stack = *this;
  stack.queue_.clear();
  while (!stack.isBase(stack.depth())) stack.levels_.pop_back();
  Level& base = stack.levels_.back();
  const Mode& main = base.mode->program->modes[base.pushedAs];
  if (base.mode->embed || main.embed) return *this;
  base = {&main, main.id, base.host, {}};
  return stack;
}

std::size_t Stack::hash() const {
  std::size_t seed = 0;
  for (const std::vector<Level>* levels : {&levels_, &queue_}) {
    for (const Level& level : *levels) {
      boost::hash_combine(seed, level.mode);
      boost::hash_combine(seed, level.pushedAs);
      if (!level.remembered.empty()) boost::hash_combine(seed, std::hash<std::string>{}(level.remembered));
    }
  }
  return seed;
}

}  // namespace ropelight::detail
