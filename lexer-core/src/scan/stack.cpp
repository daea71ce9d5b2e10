#include "scan/stack.hpp"

#include "scan/lexer.hpp"

namespace ropelight::detail {

Stack::Stack(const Mode& main, const Lexer& lexer) : levels_{{&main, main.id, 0}} {
  enterGuests(lexer);
}

Depth Stack::landing(const Rule& rule, Depth owner) const {
  Depth level = owner;
  for (unsigned pops = 0; pops < rule.pop && canPop(level); ++pops) {
    level = outerOf(level) - 1;
    if (at(level).host != at(level + 1).host) break;  // It is a suspended guest.
  }
  return level;
}

const TokenKind* Stack::groundOf(const Rule& rule, Depth owner, const TokenKind* otherwise) const {
  return at(landing(rule, owner)).groundToken(otherwise);
}

bool Stack::isUnderWhile() const {
  Depth host = top().host;
  while (host != 0 && !at(host).mode->inner) host = at(host).host;
  return host != 0;
}

std::optional<Depth> Stack::apply(const Rule& rule, Depth owner, std::string_view text, const Lexer& lexer,
                                  std::string_view language) {
  const std::vector<Mode>& modes = rule.program->modes;
  const bool endsGuest = owner != depth() && (rule.pop > 0 || rule.set);
  Depth level = landing(rule, owner);
  // Popping what a watching rule pushed lands in the suspended guest, whose modes the rule cannot set.
  const bool resumes = level < owner && at(level).host != at(level + 1).host;
  Depth lowestEnded = endsGuest ? owner : UINT16_MAX;
  for (Depth above = owner; above > level; --above) lowestEnded = at(above).mode->inner ? above : lowestEnded;
  if (rule.set && !resumes && at(level).mode->isInner) lowestEnded = --level;
  // A watching rule that neither pops nor sets leaves its guest's levels in place, and pushes above them.
  const Depth left = owner == depth() || endsGuest ? level : depth();
  const std::size_t added = resumes ? 0 : rule.push.size() + (rule.queue ? 1 : 0);
  const auto stays = [&](const Level& each) { return each.host < lowestEnded; };
  if (added > 0 && left + std::count_if(queue_.begin(), queue_.end(), stays) + added > kMaxStackDepth)
    return std::nullopt;

  dropQueued(lowestEnded);
  cutTo(left);
  auto opened = static_cast<Depth>(left + 1);
  if (resumes) return opened;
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
  const Depth outer = outerOf(depth());
  if (mode.isInner) dropQueued(outer);
  if (mode.fallsToParent && !isBase(outer)) {
    cutTo(outer - 1);
  } else {
    cutTo(outer);
    setMode(mode.program->modes[mode.fallsTo.value_or(0)]);
  }
  const auto opened = static_cast<Depth>(depth() + 1);
  enterGuests(lexer);
  return opened;
}

void Stack::dropQueued(Depth host) {
  std::erase_if(queue_, [&](const Level& each) { return each.host >= host; });
}

void Stack::enterGuests(const Lexer& lexer, std::string_view language) {
  for (; top().mode->isHost(); language = {}) {
    if (const std::optional<ModeId> inner = top().mode->inner) {
      Level level = top();
      level.mode = &level.mode->program->modes[*inner];
      level.host = depth();
      push(std::move(level));
      if (!top().mode->embed) return;
    }
    std::size_t hosts = 0;
    for (Depth host = depth(); host != 0; host = at(host).host) hosts += at(host).mode->embed ? 1 : 0;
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
    if (!isBase(level) && !mode->fallsToParent && !mode->inner) return false;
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
    // An empty lexeme counts for a host only if it can pop.
    if (at(a->host).mode->isGuarded && canPop(a->host) != other.canPop(b->host)) return false;
    a = &at(a->host);
    b = &other.at(b->host);
    if (!matchAlike(*a, *b)) return false;
    if (a->mode->readsText && (a->source != b->source || a->remembered != b->remembered)) return false;
  }
  return true;
}

Stack Stack::atBase() const {
  Depth depth = this->depth();
  while (!isBase(depth) || at(depth).mode->isInner) --depth;
  const Level& base = at(depth);
  const Mode& main = base.mode->program->modes[base.pushedAs];
  if (base.mode->embed || main.isHost()) return *this;
  Stack stack;
  stack.levels_.assign(levels_.begin(), levels_.begin() + depth - 1);
  stack.push({&main, main.id, base.host});
  return stack;
}

}  // namespace ropelight::detail
