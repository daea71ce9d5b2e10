#include "scan/true_path.hpp"

#include <algorithm>
#include <stdexcept>

#include "text/utf8.hpp"

namespace ropelight::detail {

Outcome::Counts TruePath::advance(Cursor& cursor, const TokenSink& sink) {
  const Scanned scanned = scan(cursor);
  const Outcome& outcome = scanned.outcome;
  if (outcome.head.rule != nullptr) emitHead(outcome, cursor.link, sink);
  for (std::size_t i = 0; i < outcome.effect.exits.size(); ++i) {
    const Link& exit = outcome.effect.exits[i];
    // The cursor's own lexeme is known to end here, whether or not it looked alive at the horizon.
    if (exit.begin == Link::kInherited) continue;
    std::optional<Cursor> next = Cursor{scanned.end, exit};
    if (!exit.thread.isFresh()) next = finish(*next);
    if (!next) continue;
    // The tokens after these were only this exit's fallback.
    const std::size_t count = outcome.atExits[i].tokens - outcome.atStart.tokens;
    if (count > 0) sink({scanned.tokens + outcome.atStart.tokens, count});
    cursor = std::move(*next);
    return outcome.atExits[i];
  }
  throw std::logic_error("a chain ran out of threads");
}

void TruePath::emitHead(const Outcome& outcome, const Link& head, const TokenSink& sink) {
  const Rule& rule = *outcome.head.rule;
  const Range lexeme{head.begin, outcome.head.end};
  const TokenKind* ground = head.thread.stack.groundOf(rule, head.thread.stack.depth(), nullptr);
  if (rule.captures.empty() || outcome.headOverflowed || lexeme.size() > kMaxParseBytes) {
    const Token token{lexeme.begin, lexeme.end,
                      rule.program->kindOf(outcome.headOverflowed ? 0 : rule.kind, ground)};
    if (token.kind != nullptr) sink({&token, 1});
    return;
  }
  TokenBuffer tokens;
  rule.program->guarded ? addGuardedCaptures(outcome, head, ground, tokens)
                        : addCaptures(rule, lexeme, tokens);
  if (tokens.size() > 0) sink(tokens.all());
}

void TruePath::addCaptures(const Rule& rule, Range lexeme, TokenBuffer& tokens) {
  // With a byte on each side for anchors, or a byte-order mark, which stands for the start.
  const Offset lead = std::min<Offset>(lexeme.begin, lexeme.begin == 3 ? 3 : 1);
  std::string storage;
  const std::string_view around = text({lexeme.begin - lead, lexeme.end + 1}, storage);
  const Side before = lead == 3 && around.starts_with(kByteOrderMark) ? Side::Edge : sideBefore(around, lead);
  PathFinder finder;
  tokens.addCaptures(
      rule,
      {around.substr(lead, lexeme.size()), lexeme.begin, before, sideAfter(around, lead + lexeme.size())},
      finder);
}

void TruePath::addGuardedCaptures(const Outcome& outcome, const Link& head, const TokenKind* ground,
                                  TokenBuffer& tokens) {
  const Margins margins = lexer_.margins();
  const Offset lead = std::min(head.begin, margins.before);
  const Offset size = outcome.head.end - head.begin;
  std::string storage;
  const std::string_view around = text({head.begin - lead, outcome.head.end + margins.after}, storage);
  GuardedFinder finder;
  finder.reset({around.substr(lead), size, head.begin, lead}, lexer_, false, nullptr);
  GuardedCaptures().add(finder, {{outcome.head.rule, size}, outcome.headEndsLastLine},
                        {0, head.thread.entered}, {.tokens = &tokens, .ground = ground});
}

void TruePath::reportLeftOpen(const Stack& stack, Offset size, const TokenSink& sink) {
  if (const Depth level = stack.leftOpen(); level != 0) {
    const Mode& mode = *stack.at(level).mode;
    const Token token{size, size, mode.program->kindOf(mode.leftOpen)};
    if (token.kind != nullptr) sink({&token, 1});
  }
}

}  // namespace ropelight::detail
