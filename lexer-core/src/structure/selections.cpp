// Each step offers a range, and one is kept only if it holds the last and is larger.
#include <algorithm>

#include "ropelight/structure.hpp"
#include "structure/literals.hpp"

namespace ropelight {
namespace {

/// Nobody presses a key more often, and a client may read the answer by recursion.
constexpr int kMostPairsSelected = 100;

bool isOfWord(char byte) {
  const char lower = static_cast<char>(byte | 0x20);
  return (lower >= 'a' && lower <= 'z') || (byte >= '0' && byte <= '9') || byte == '_' ||
         static_cast<unsigned char>(byte) >= 0x80;
}

Range wordAt(detail::DocumentReader& reader, Offset at, Range bounds) {
  Range word{at, at};
  while (word.begin > bounds.begin && isOfWord(reader.byteAt(word.begin - 1))) --word.begin;
  while (word.end < bounds.end && isOfWord(reader.byteAt(word.end))) ++word.end;
  return word;
}

}  // namespace

std::vector<Range> selectionsAt(const Document& document, Offset offset) {
  detail::DocumentReader reader(document);
  offset = std::min(offset, reader.size());
  const Range reach{offset - std::min(offset, detail::kStructureReach), offset + detail::kStructureReach};

  std::vector<Range> ranges;
  Range last{offset, offset};
  const auto offer = [&](std::optional<Range> range) {
    if (range && range->begin <= last.begin && range->end >= last.end && *range != last)
      ranges.push_back(last = *range);
  };

  // A cursor just after a word means that word.
  const bool isAfterWord =
      offset > 0 && isOfWord(reader.byteAt(offset - 1)) && !isOfWord(reader.byteAt(offset));
  const Offset at = isAfterWord ? offset - 1 : offset;
  if (const std::optional<Token> token = reader.tokenAt(at)) {
    offer(wordAt(reader, at, {std::max(token->begin, reach.begin), std::min(token->end, reach.end)}));
    offer(Range{token->begin, token->end});
    offer(wholeLiteral(reader, *token, reach));
    // A variable may stand in a string with no brackets around it.
    if (const std::optional<Token> next = reader.tokenAt(token->end))
      offer(wholeLiteral(reader, *next, reach));
  } else {
    offer(wordAt(reader, at, reach));
  }

  std::optional<BracketPair> pair = document.matchingBracket(at);
  if (!pair) pair = document.bracketsAround({last.begin, last.begin});
  for (int count = 0; pair && count < kMostPairsSelected; ++count) {
    const Range whole{pair->open.begin, pair->close.end};
    offer(Range{pair->open.end, pair->close.begin});
    offer(whole);
    offer(literalAround(reader, *pair, reach));
    pair = document.bracketsAround({whole.begin, whole.begin});
  }
  offer(Range{0, reader.size()});
  return ranges;
}

}  // namespace ropelight
