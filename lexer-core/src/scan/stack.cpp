#include "scan/stack.hpp"

#include "scan/lexer.hpp"

namespace ropelight::detail {

Stack::Stack(const Mode& main, const Lexer& lexer) : levels_{{&main, main.id, 0}} {
  enterGuests(lexer);
}

std::optional<Depth> Stack::apply(const Rule& rule, Depth owner, std::string_view text, const Lexer& lexer,
                                  std::string_view language) {
  const std::vector<Mode>& modes = rule.program->modes;
  const bool endsGuest = owner != depth() && (rule.pop > 0 || rule.set);
  Depth level = owner;
  for (unsigned pops = 0; pops < rule.pop && !isBase(level); ++pops) --level;
  // A watching rule that neither pops nor sets leaves its guest's levels in place, and pushes above them.
  const Depth left = owner == depth() || endsGuest ? level : depth();
  const std::size_t added = rule.push.size() + (rule.queue ? 1 : 0);
  const auto endsWithGuest = [&](const Level& each) { return endsGuest && each.host >= owner; };
  const std::size_t queued = queue_.size() - std::count_if(queue_.begin(), queue_.end(), endsWithGuest);
  if (added > 0 && left + queued + added > kMaxStackDepth) return std::nullopt;

  if (queued < queue_.size()) std::erase_if(queue_, endsWithGuest);
  // Popping what a watching rule pushed lands in the suspended guest, whose modes the rule cannot set.
  for (Depth above = owner; above > level; --above) {
    if (at(above - 1).host != at(above).host) {
      cutTo(above - 1);
      return above;
    }
  }

  cutTo(left);
  auto opened = static_cast<Depth>(left + 1);
  if (rule.set) {
    if (top().mode->leftOpen == kNoToken && rule.sets->leftOpen != kNoToken) opened = left;
    setMode(*rule.sets);
  }
  if (rule.remember && added == 0) remember(level, text);
  for (const ModeId id : rule.push) push(levelFor(modes[id], rule, at(level), text));
  if (rule.queue) queue_.push_back(levelFor(modes[*rule.queue], rule, at(level), text));
  for (; rule.dequeue && !queue_.empty() && queue_.back().host == at(level).host; queue_.pop_back())
    push(std::move(queue_.back()));
  enterGuests(lexer, language);
  return opened;
}

Depth Stack::fallThrough(const Lexer& lexer) {
  const Mode& mode = *top().mode;
  if (mode.fallsToParent && !isBase(depth())) {
    cutTo(depth() - 1);
  } else {
    setMode(mode.program->modes[mode.fallsTo.value_or(0)]);
  }
  const auto opened = static_cast<Depth>(depth() + 1);
  enterGuests(lexer);
  return opened;
}

void Stack::enterGuests(const Lexer& lexer, std::string_view language) {
  for (; top().mode->embed; language = {}) {
    std::size_t hosts = 0;
    for (Depth host = depth(); host != 0; host = at(host).host) ++hosts;
    const Mode& guest = hosts > kMaxEmbedding ? Lexer::plainText() : lexer.guest(*top().mode, language);
    push({&guest, guest.id, depth()});
  }
}

void Stack::markAsEntry() {
  Depth place = 0;
  for (Level& level : levels_) level.source = ++place;
  for (Level& level : queue_) level.source = ++place;
  kept_ = depth();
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
  const auto matchAlike = [](const Level& a, const Level& b) {
    return a.mode == b.mode && (!a.mode->usesWithin || a.pushedAs == b.pushedAs) &&
           (a.host == 0) == (b.host == 0);
  };
  if (!matchAlike(top(), other.top())) return false;
  for (const Level *a = &top(), *b = &other.top(); a->host != 0;) {
    a = &at(a->host);
    b = &other.at(b->host);
    if (!matchAlike(*a, *b)) return false;
    if (a->mode->readsText && (a->source != b->source || a->remembered != b->remembered)) return false;
  }
  return true;
}

Stack Stack::atBase() const {
  Depth depth = this->depth();
  while (!isBase(depth)) --depth;
  const Level& base = at(depth);
  const Mode& main = base.mode->program->modes[base.pushedAs];
  if (base.mode->embed || main.embed) return *this;
  Stack stack;
  stack.levels_.assign(levels_.begin(), levels_.begin() + depth - 1);
  stack.push({&main, main.id, base.host});
  return stack;
}

}  // namespace ropelight::detail
