#include "scan/token_buffer.hpp"

#include <algorithm>
#include <utility>

namespace ropelight::detail {

void TokenBuffer::grow(std::size_t needed) {
  constexpr std::size_t kFewTokens = 1024;
  capacity_ = std::max({needed, 2 * capacity_, kFewTokens});
  std::unique_ptr<Token[]> larger(new Token[capacity_]);
  std::copy_n(tokens_.get(), size_, larger.get());
  tokens_ = std::move(larger);
}

// Groups nest, so the innermost open one names the text up to the next opening or closing.
void TokenBuffer::addCaptures(const Rule& rule, const LexemeText& lexeme, PathFinder& finder) {
  const Program& program = *rule.program;
  const PathNfa& pattern = program.patterns[*rule.pattern];
  Offset at = lexeme.begin;
  const auto advance = [&](Offset to) {
    if (to > at) add(std::exchange(at, to), to, enclosing_.back().kind);
  };
  enclosing_.assign(1, {at, at + static_cast<Offset>(lexeme.text.size()), program.kindOf(rule.kind)});
  if (pattern.canSearch(lexeme.text.size()) &&
      finder.search(pattern, lexeme.text, lexeme.before, lexeme.after)) {
    for (const GroupSpan span : finder.groups()) {
      if (rule.captures[span.group] == kNotCaptured || span.range.size() == 0) continue;
      const Offset begin = lexeme.begin + span.range.begin;
      for (; enclosing_.back().end <= begin; enclosing_.pop_back()) advance(enclosing_.back().end);
      advance(begin);
      enclosing_.push_back({begin, lexeme.begin + span.range.end, program.kindOf(rule.captures[span.group])});
    }
  }
  for (; !enclosing_.empty(); enclosing_.pop_back()) advance(enclosing_.back().end);
}

}  // namespace ropelight::detail
