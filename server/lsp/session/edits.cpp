#include "lsp/session/edits.hpp"

#include <algorithm>

#include "kit/text.hpp"

namespace ropelight::lsp {
namespace {

/// The offset of a position. Where that is inside a character, the client's text is about to hold
/// halves of a surrogate pair or stray bytes, so the character is first broken into as many units.
Offset cutAt(Document& document, Position position, Unit unit) {
  const Offset offset = document.offsetOf(position, unit);
  if (unit == Unit::Utf32 || offset == document.size()) return offset;
  const Offset size = kit::firstCharacter(document.text({offset, offset + 4})).size;
  if (size < (unit == Unit::Utf8 ? 2U : 4U) || document.positionOf(offset, unit) == position) return offset;
  document.replace({offset, offset + size},
                   unit == Unit::Utf8 ? std::string(size, kit::kBadByte) : "\uFFFD\uFFFD");
  return document.offsetOf(position, unit);
}

/// How many bytes at one end of the text the document has there too, up to `limit`.
Offset commonBytes(const Document& document, std::string_view text, Offset limit, bool atEnd) {
  constexpr Offset kBlockSize = 65536;
  Offset common = 0;
  while (common < limit) {
    const Offset size = std::min(kBlockSize, limit - common);
    const Offset from = atEnd ? document.size() - common - size : common;
    const std::string old = document.text({from, from + size});
    const std::string_view now = text.substr(atEnd ? text.size() - common - size : common, size);
    if (old != now) {
      return common + (atEnd ? std::mismatch(old.rbegin(), old.rend(), now.rbegin()).first - old.rbegin()
                             : std::mismatch(old.begin(), old.end(), now.begin()).first - old.begin());
    }
    common += size;
  }
  return common;
}

/// Leaves the ends that a new whole text shares with the old, so that their caches stay filled and
/// the next delta is small.
Range trimToDifference(const Document& document, std::string_view& text) {
  const auto shorter = static_cast<Offset>(std::min<std::size_t>(document.size(), text.size()));
  const auto isInCharacter = [&](std::size_t at) {
    return at < text.size() && kit::isContinuation(text[at]);
  };
  Offset front = commonBytes(document, text, shorter, false);
  const std::string next = document.text({front, front + 1});
  if (front > 0 && kit::isContinuation(next[0])) --front;
  while (front > 0 && isInCharacter(front)) --front;
  Offset back = commonBytes(document, text, shorter - front, true);
  while (isInCharacter(text.size() - back)) --back;
  text = text.substr(front, text.size() - back - front);
  return {front, document.size() - back};
}

}  // namespace

Edited applied(const Document& document, std::span<const Edit> edits, Unit unit, bool isLost) {
  Edited edited{document};
  for (const Edit& edit : edits) {
    edited.isWhole = edited.isWhole || !edit.span;
    if (isLost && !edited.isWhole) continue;
    std::string_view text = edit.text;
    Range range;
    if (edit.span) {
      range.begin = cutAt(edited.text, edit.span->start, unit);
      range.end = edit.span->end == edit.span->start ? range.begin : cutAt(edited.text, edit.span->end, unit);
    } else {
      range = trimToDifference(edited.text, text);
    }
    edited.text.replace(range, text);
    edited.bytes += range.size() + text.size();
    const Position start = edit.span ? edit.span->start : Position{};
    edited.first = std::min(start, edited.first.value_or(start));
  }
  return edited;
}

std::size_t costOf(std::span<const Edit> edits) {
  constexpr std::size_t kCostOfOne = 1024;
  std::size_t cost = 0;
  for (const Edit& edit : edits) cost += kCostOfOne + edit.text.size();
  return cost;
}

Span spanOf(const Document& document, Range range, Unit unit) {
  return {document.positionOf(range.begin, unit), document.positionOf(range.end, unit)};
}

}  // namespace ropelight::lsp
