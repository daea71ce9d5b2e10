#include "scan/guarded_captures.hpp"

#include <utility>

#include "scan/scan.hpp"

namespace ropelight::detail {

GuardedCaptures::GuardedCaptures() = default;
GuardedCaptures::~GuardedCaptures() = default;

// As in TokenBuffer::addCaptures. A group with a mode takes all its text, whatever groups lie within it.
void GuardedCaptures::add(GuardedFinder& finder, GuardedMatch match, const Spot& spot,
                          const ScanOptions& options) {
  const Rule& rule = *match.rule;
  const Program& program = *rule.program;
  const Offset base = finder.text().window().base;
  Offset at = spot.at;
  const auto advance = [&](Offset to) {
    if (to > at) options.tokens->add(base + std::exchange(at, to), base + to, enclosing_.back().kind);
  };
  enclosing_.assign(1, {at, match.end, program.kindOf(rule.kind, options.ground)});
  for (const auto [group, range] : finder.groupsOf(match, spot)) {
    if (rule.captures[group] == kNotCaptured || range.size() == 0 || range.begin < at) continue;
    for (; enclosing_.back().end <= range.begin; enclosing_.pop_back()) advance(enclosing_.back().end);
    advance(range.begin);
    const TokenKind* kind = program.kindOf(rule.captures[group], enclosing_.back().kind);
    enclosing_.push_back({range.begin, range.end, kind});
    if (rule.captureModes.empty() || rule.captureModes[group] == kNoMode) continue;
    if (options.nesting == kMaxCaptureDepth) {
      advance(range.end);
    } else {
      lex(finder, program.modes[rule.captureModes[group]], range, kind, options);
      at = range.end;
    }
  }
  for (; !enclosing_.empty(); enclosing_.pop_back()) advance(enclosing_.back().end);
}

void GuardedCaptures::lex(GuardedFinder& finder, const Mode& mode, Range range, const TokenKind* ground,
                          const ScanOptions& outer) {
  if (!scan_) scan_ = std::make_unique<Scan>();
  const Lexer& lexer = finder.lexer();
  const GuardedText& text = finder.text();
  const Offset lead = std::min(text.leadAt(range.begin), lexer.margins().before);
  const Window window{text.window().text.substr(range.begin, range.size()), range.size(),
                      text.window().base + range.begin, lead};
  const Side before = lead == 0 ? Side::Edge : kSideOfByte[text.byteAt(Site{range.begin} - 1)];
  scan_->start(lexer, window, {Stack(mode, lexer), kDeadState, 0, before},
               {.tokens = outer.tokens,
                .shortCapturesOnly = outer.shortCapturesOnly,
                .nesting = static_cast<std::uint8_t>(outer.nesting + 1),
                .ground = ground});
}

}  // namespace ropelight::detail
