#include "scan/guarded_text.hpp"

#include "scan/lexer.hpp"
#include "scan/vectors.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {

void GuardedText::reset(const Window& window, const Lexer& lexer, bool isCapture) {
  window_ = window;
  bytes_ = bytesOf(window.text);
  first_ = -Site{window.lead};
  size_ = static_cast<Site>(window.text.size());
  reach_ = lexer.reach();
  const std::string_view all(window.text.data() - window.lead, window.lead + window.text.size());
  if (!isCapture && window.lead < lexer.margins().before && all.starts_with(kByteOrderMark))
    first_ += static_cast<Site>(kByteOrderMark.size());
  imaginesLineEnd_ = !isCapture && !followsLineEnd(size_);
  nesting_ = 0;
}

Offset GuardedText::nextLine(Offset at, Offset most) const {
  while (at < most && !startsLine(++at)) {
  }
  return at;
}

GuardedText::Letter GuardedText::after(Site at) const {
  if (isPastLine(at)) return {kNoCharacter, 0};
  if (at >= size_) return byLine_ && imaginesLineEnd_ ? Letter{'\n', 1} : Letter{kNoCharacter, 0};
  if (byLine_ && bytes_[at] == '\r') return {'\n', splitsLineEnd(at + 1) ? 2 : 1};
  if (bytes_[at] < 0x80) return {bytes_[at], 1};
  const Character next = firstCharacter({window_.text.data() + at, static_cast<std::size_t>(size_ - at)});
  return {next.value, static_cast<Site>(next.size)};
}

/// At the start of a line that is read by itself, the line end before has no size: anchors see it, but it
/// cannot be taken.
GuardedText::Letter GuardedText::before(Site at) const {
  if (at <= first_) return {kNoCharacter, 0};
  if (byLine_ && followsLineEnd(at)) return {'\n', at <= inLine_ ? 0 : splitsLineEnd(at - 1) ? 2 : 1};
  if (bytes_[at - 1] < 0x80) return {bytes_[at - 1], 1};
  Site begin = at - 1;
  while (begin > std::max(first_, at - 4) && isContinuation(static_cast<char>(bytes_[begin]))) --begin;
  return {firstCharacter({window_.text.data() + begin, static_cast<std::size_t>(at - begin)}).value,
          at - begin};
}

Side GuardedText::sideAfter(Site at) const {
  const char32_t next = after(at).character;
  return next == kNoCharacter ? Side::Edge : sideOf(next);
}

bool GuardedText::holds(std::uint32_t guard, Site at) {
  const Guard& asked = guards_[guard];
  if (asked.kind == Guard::Kind::Entered) return at == entered_;
  if (asked.kind == Guard::Kind::Within)
    return std::find(asked.within.begin(), asked.within.end(), pushedAs_) != asked.within.end();
  if (asked.isNarrow) {
    const Letter next = asked.kind == Guard::Kind::Ahead ? after(at) : before(at);
    return next.size > 0 && asked.takes(next.character);
  }
  if (nesting_ == 0) {
    outermost_ = at;
    if (!answers_.empty()) answers_ = {};
  }
  // Two levels ask a guard once at each place. Any more would multiply that.
  if (nesting_ < 2) return looksAround(asked, at);
  const std::uint64_t key = std::uint64_t{guard} << 32U | static_cast<std::uint32_t>(at);
  const auto known = answers_.find(key);
  return known != answers_.end() ? known->second
                                 : answers_.emplace(key, looksAround(asked, at)).first->second;
}

Site GuardedText::endOfSight(Site from) const {
  for (Site at = from;;) {
    const Site size = after(at).size;
    if (size == 0 || std::min(at + size, size_) > from + reach_) return at;
    at += size;
  }
}

bool GuardedText::looksAround(const Guard& guard, Site at) {
  ++nesting_;
  const bool matches = guard.kind == Guard::Kind::Ahead ? matchesAhead(guard.dfa, at, outermost_ + reach_)
                                                        : matchesBehind(guard.dfa, at, outermost_ - reach_);
  --nesting_;
  return matches;
}

bool GuardedText::matchesAhead(const GuardedDfa& dfa, Site at, Site limit) {
  bool matches = false;
  run(dfa, dfa.start[sideBefore(at)], at, limit, [&](std::uint32_t, Site) { return matches = true; });
  return matches;
}

bool GuardedText::matchesBehind(const GuardedDfa& dfa, Site at, Site limit) {
  for (State state = dfa.start[sideAfter(at)];; ++work.bytesScanned) {
    const Letter next = before(at);
    const Move move = decide(dfa, dfa.row(state)[dfa.letterOf(next.character)], at);
    if (move.accepts()) return true;
    state = move.state();
    at -= next.size;
    if (state == kDeadState || next.size == 0 || at < limit) return false;
  }
}

}  // namespace ropelight::detail
