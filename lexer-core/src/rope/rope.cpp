#include "rope/rope.hpp"

#include <algorithm>

#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

constexpr Offset kLeavesInBlock = 64;
/// How many leaves' worth make a long text.
constexpr std::size_t kLongText = 8;

auto past(Offset offset) {
  return [offset](const Extent& extent) { return extent.bytes > offset; };
}

/// Whether each byte of a leaf counts one, as in ASCII, so that nothing need be counted.
bool countsBytes(const Rope::Node& leaf, Dimension dimension) {
  return leaf.summary.*dimension == leaf.summary.bytes;
}

/// A cut at most `wanted` bytes in: after a line end if one is near, since few contexts outlive one.
std::size_t cutNear(std::string_view text, std::size_t wanted) {
  const std::size_t least = wanted - wanted / 4;
  if (const std::size_t lineEnd = text.substr(least, wanted - least).rfind('\n');
      lineEnd != std::string_view::npos) {
    return least + lineEnd + 1;
  }
  while (isContinuation(text[wanted])) --wanted;
  return wanted;
}

Leaf leafOf(std::string_view text, std::size_t size, const Keeper& keeper = {}) {
  if (keeper) return {text, static_cast<Offset>(size), keeper};
  const std::shared_ptr<char[]> copy(new char[text.size()]);
  return {{copy.get(), text.copy(copy.get(), text.size())}, static_cast<Offset>(size), copy};
}

}  // namespace

Rope::Rope(std::string_view text, Offset margin, Offset leafSize, const Keeper& keeper)
    : margin_(margin), leafSize_(leafSize) {
  checkTextSize(text.size());
  std::string storage;
  text = repaired(text, storage);
  std::vector<Leaf> leaves;
  if (keeper && storage.empty()) {
    cutLeaves(text, text.size(), keeper, leaves);
  } else {
    // Neighbours share a copy, so that they need no margins of their own and are read as one stream.
    const std::size_t blockSize = std::size_t{kLeavesInBlock} * leafSize_;
    while (!text.empty()) {
      const std::size_t cut = text.size() < 2 * blockSize ? text.size() : cutNear(text, blockSize);
      const Leaf block = leafOf(text.substr(0, cut + margin_), cut);
      cutLeaves(block.text, cut, block.keeper, leaves);
      text.remove_prefix(cut);
    }
  }
  tree_ = Tree::of(std::move(leaves));
}

Rope Rope::replaced(Range range, std::string_view text) const {
  range = clamp(range);
  checkTextSize(std::size_t{size()} - range.size() + text.size());
  if (tree_.empty()) return {text, margin_, leafSize_};

  // An edit can break the character before it, which changes up to three bytes more.
  const Placed firstLeaf = leafAt(range.begin - std::min(range.begin, margin_ + 3));
  const Offset first = firstLeaf.base;
  Offset last = range.end < firstLeaf.end() ? firstLeaf.end() : leafAt(std::min(range.end, size() - 1)).end();
  const auto length = [&] { return std::size_t{last} - first - range.size() + text.size(); };
  if (length() < editedSize() / 4 && last < size()) last = leafAt(last).end();

  std::string rebuilt;
  rebuilt.reserve(length() + margin_);
  const auto keep = [&](Range old) {
    if (last != firstLeaf.end()) return copy(old, rebuilt);
    rebuilt.append(firstLeaf.window().text, old.begin - first, old.size());
  };
  keep({first, range.begin});
  rebuilt += text;
  keep({range.end, last});
  repair(rebuilt);
  keep({last, last + margin_});

  Rope rope = *this;
  if (last == firstLeaf.end() && length() > 0 && length() <= mostFor(editedSize())) {
    rope.tree_ = tree_.with(past(first), leafOf(rebuilt, length()));
  } else {
    const auto [before, rest] = tree_.split(past(first));
    std::vector<Leaf> leaves;
    const Offset at = range.begin - first;
    cutAround(rebuilt, length(), {at, at + static_cast<Offset>(text.size())}, leaves);
    rope.tree_ = before + Tree::of(std::move(leaves)) + rest.split(past(last - first)).second;
  }
  return rope;
}

void Rope::cutLeaves(std::string_view text, std::size_t size, const Keeper& keeper,
                     std::vector<Leaf>& leaves) const {
  const std::size_t wanted = size > kLongText * leafSize_ ? 2 * leafSize_ : leafSize_;
  while (size > 0) {
    const std::size_t cut = size <= mostFor(wanted) ? size : cutNear(text, std::min(wanted, size / 2));
    leaves.push_back(leafOf(text.substr(0, cut + margin_), cut, keeper));
    text.remove_prefix(cut);
    size -= cut;
  }
}

// A screen is scanned from the start of its first leaf. So the leaves before an edit grow with their distance
// from it, and what comes after it need not be small at all.
void Rope::cutAround(std::string_view text, std::size_t size, Range edit, std::vector<Leaf>& leaves) const {
  const std::size_t small = editedSize();
  const auto cutFrom = [&](std::size_t begin, std::size_t wanted) {
    return begin + cutNear(text.substr(begin), wanted);
  };
  // The edit's own leaf starts more than a margin before it, so that the next keystroke changes that leaf
  // alone.
  std::vector<std::size_t> cuts;
  for (std::size_t end = edit.begin, back = margin_ + small / 16 + 4; end >= back + small / 2;
       back = small << cuts.size() >> 1U) {
    end = cutFrom(end - back - small / 2, small / 2);
    cuts.push_back(end);
  }
  std::reverse(cuts.begin(), cuts.end());
  if (edit.end + small < size) cuts.push_back(cutFrom(edit.end, small / 2));
  cuts.push_back(size);
  for (std::size_t begin = 0; const std::size_t end : cuts) {
    if (begin > edit.end && end - begin <= mostFor(std::size_t{2} * leafSize_)) {
      leaves.push_back(leafOf(text.substr(begin, end - begin + margin_), end - begin));
    } else {
      cutLeaves(text.substr(begin), end - begin, {}, leaves);
    }
    begin = end;
  }
}

Range Rope::clamp(Range range) const {
  const Offset begin = std::min(range.begin, size());
  return {begin, std::clamp(range.end, begin, size())};
}

Rope::Placed Rope::leafAt(Offset offset) const {
  const Tree::Found found = tree_.find(past(offset));
  return {found.leaf, found.before.bytes};
}

void Rope::copy(Range range, std::string& to) const {
  if (range.begin >= range.end) return;
  visit(range.begin, [&](Placed placed) {
    if (placed.base >= range.end) return Tree::Step::Stop;
    if (!placed.node->isLeaf()) return Tree::Step::Into;
    const Offset begin = std::max(range.begin, placed.base);
    to.append(placed.node->item().text, begin - placed.base, std::min(range.end, placed.end()) - begin);
    return Tree::Step::Over;
  });
}

std::uint32_t Rope::countBefore(Dimension dimension, Offset offset) const {
  const Tree::Found found = tree_.find(past(offset));
  if (found.leaf == nullptr) return found.before.*dimension;
  const Offset length = offset - found.before.bytes;
  return found.before.*dimension + (countsBytes(*found.leaf, dimension)
                                        ? length
                                        : countAlong(dimension, found.leaf->item().text, length));
}

Offset Rope::longestWithin(Dimension dimension, std::uint32_t count) const {
  const Tree::Found found = tree_.find([&](const Extent& extent) { return extent.*dimension > count; });
  if (found.leaf == nullptr) return size();
  const std::string_view text = found.leaf->item().text;
  count -= found.before.*dimension;
  Offset length = countsBytes(*found.leaf, dimension) ? count : longestPrefixWithin(text, dimension, count);
  while (isContinuation(text[length])) --length;
  return found.before.bytes + length;
}

// The longest prefix with fewer line ends stops just before the last byte of one.
Offset Rope::lineStart(std::uint32_t line) const {
  return line == 0 ? 0 : longestWithin(&Extent::lineEnds, line - 1) + 1;
}

Offset Rope::offsetOf(Position position, Unit unit) const {
  const std::uint32_t lineEnds = tree_.summary().lineEnds;
  if (position.line > lineEnds) return size();
  const Offset start = lineStart(position.line);
  if (position.column == 0) return start;
  Offset end = size();
  if (position.line < lineEnds) {
    end = longestWithin(&Extent::lineEnds, position.line);
    std::string ending;
    copy({end - std::min<Offset>(1, end - start), end + 1}, ending);
    end -= ending == "\r\n" ? 1 : 0;
  }
  const Dimension dimension = dimensionOf(unit);
  return std::min(
      end, longestWithin(dimension, countBefore(dimension, start) + std::min(position.column, end - start)));
}

Position Rope::positionOf(Offset offset, Unit unit) const {
  const std::uint32_t line = countBefore(&Extent::lineEnds, offset);
  const Dimension dimension = dimensionOf(unit);
  return {line, countBefore(dimension, offset) - countBefore(dimension, lineStart(line))};
}

}  // namespace ropelight::detail
