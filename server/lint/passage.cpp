#include "lint/passage.hpp"

#include <algorithm>
#include <utility>

#include "kit/text.hpp"

namespace ropelight::lint {

const Token* Passage::tokenFrom(Offset offset) const {
  const auto found = std::partition_point(tokens.begin(), tokens.end(),
                                          [&](const Token& token) { return token.end <= offset; });
  return found == tokens.end() ? nullptr : &*found;
}

Finding Passage::finding(const Rule& rule, Range range, std::string message) const {
  const std::string_view start = at(range).substr(0, kSpan);
  range.end = range.begin + std::min(start.size(), start.find_first_of("\r\n"));
  while (range.end > range.begin && range.end < text.size() && kit::isContinuation(text[range.end]))
    --range.end;
  return {range, rule.id, rule.severity, std::move(message), range.begin};
}

std::string_view proseKindOf(const TokenKind& kind) {
  for (const std::string_view prose : {"comment", "string", "regexp", "markup"}) {
    if (isKind(kind.name, prose)) return prose;
  }
  return {};
}

}  // namespace ropelight::lint
