#include "rope/rope.hpp"

#include <algorithm>
#include <utility>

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

/// A cut at most `wanted` bytes after `from`: after a line end if one is near, since few contexts outlive
/// one.
Offset cutNear(std::string_view text, Offset from, Offset wanted) {
  const Offset least = from + wanted - wanted / 4;
  Offset cut = from + wanted;
  if (const std::size_t lineEnd = text.substr(least, cut - least).rfind('\n');
      lineEnd != std::string_view::npos)
    return least + static_cast<Offset>(lineEnd) + 1;
  while (isContinuation(text[cut])) --cut;
  return cut;
}

Leaf leafOf(const Window& window, const Keeper& keeper = {}) {
  if (keeper) return {window.text, window.size, window.lead, keeper};
  const std::string_view all(window.text.data() - window.lead, window.lead + window.text.size());
  const std::shared_ptr<char[]> copy(new char[all.size()]);
  all.copy(copy.get(), all.size());
  return {{copy.get() + window.lead, window.text.size()}, window.size, window.lead, copy};
}

}  // namespace

Rope::Rope(std::string_view text, Margins margins, Offset leafSize, const Keeper& keeper)
    : margins_(margins), leafSize_(leafSize) {
  checkTextSize(text.size());
  std::string storage;
  text = repaired(text, storage);
  const Window whole{text, static_cast<Offset>(text.size())};
  std::vector<Leaf> leaves;
  if (keeper && storage.empty()) {
    cutLeaves(whole, keeper, leaves);
  } else {
    // Neighbours share a copy, so that they need no margins of their own and are read as one stream.
    const Offset blockSize = kLeavesInBlock * leafSize_;
    for (Offset at = 0; at < whole.size;) {
      const Offset end = whole.size - at < 2 * blockSize ? whole.size : cutNear(text, at, blockSize);
      const Leaf block = leafOf(whole.part({std::exchange(at, end), end}, margins_));
      cutLeaves({block.text, block.size, 0, block.lead}, block.keeper, leaves);
    }
  }
  tree_ = Tree::of(std::move(leaves));
}

Rope Rope::replaced(Range range, std::string_view text) const {
  range = clamp(range);
  checkTextSize(std::size_t{size()} - range.size() + text.size());
  if (tree_.empty()) return {text, margins_, leafSize_};

  // An edit can break the character on either side, which changes up to three bytes more.
  const Placed firstLeaf = leafAt(range.begin - std::min(range.begin, margins_.after + 3));
  const Offset first = firstLeaf.base;
  const Offset seenTo = range.end + (margins_.before == 0 ? 0 : margins_.before + 3);
  Offset last = seenTo < firstLeaf.end() ? firstLeaf.end() : leafAt(std::min(seenTo, size() - 1)).end();
  const auto length = [&] { return last - first - range.size() + static_cast<Offset>(text.size()); };
  if (length() < editedSize() / 4 && last < size()) last = leafAt(last).end();

  std::string rebuilt;
  rebuilt.reserve(margins_.before + length() + margins_.after);
  const auto keep = [&](Range old) {
    if (last != firstLeaf.end()) return copy(old, rebuilt);
    rebuilt.append(firstLeaf.window().text, old.begin - first, old.size());
  };
  keep({first, range.begin});
  rebuilt += text;
  keep({range.end, last});
  repair(rebuilt);
  keep({last, last + margins_.after});
  const Offset lead = firstLeaf.window().lead;
  rebuilt.insert(0, firstLeaf.window().text.data() - lead, lead);
  const Window edited{std::string_view(rebuilt).substr(lead), length(), 0, lead};

  Rope rope = *this;
  if (last == firstLeaf.end() && length() > 0 && length() <= mostFor(editedSize())) {
    rope.tree_ = tree_.with(past(first), leafOf(edited));
  } else {
    const auto [before, rest] = tree_.split(past(first));
    std::vector<Leaf> leaves;
    const Offset at = range.begin - first;
    cutAround(edited, {at, at + static_cast<Offset>(text.size())}, leaves);
    rope.tree_ = before + Tree::of(std::move(leaves)) + rest.split(past(last - first)).second;
  }
  return rope;
}

void Rope::cutLeaves(const Window& text, const Keeper& keeper, std::vector<Leaf>& leaves) const {
  const Offset wanted = text.size > kLongText * leafSize_ ? 2 * leafSize_ : leafSize_;
  for (Offset at = 0; at < text.size;) {
    const Offset left = text.size - at;
    const Offset end =
        left <= mostFor(wanted) ? text.size : cutNear(text.text, at, std::min(wanted, left / 2));
    leaves.push_back(leafOf(text.part({std::exchange(at, end), end}, margins_), keeper));
  }
}

// A screen is scanned from the start of its first leaf. So the leaves before an edit grow with their distance
// from it, and what comes after it need not be small at all.
void Rope::cutAround(const Window& text, Range edit, std::vector<Leaf>& leaves) const {
  const Offset small = editedSize();
  // The edit's own leaf starts more than a margin before it, so that the next keystroke changes that leaf
  // alone.
  std::vector<Offset> cuts;
  for (Offset end = edit.begin, back = margins_.after + small / 16 + 4; end >= back + small / 2;
       back = small << cuts.size() >> 1U) {
    end = cutNear(text.text, end - back - small / 2, small / 2);
    cuts.push_back(end);
  }
  std::reverse(cuts.begin(), cuts.end());
  if (edit.end + small < text.size) cuts.push_back(cutNear(text.text, edit.end, small / 2));
  cuts.push_back(text.size);
  for (Offset begin = 0; const Offset end : cuts) {
    const Window part = text.part({begin, end}, margins_);
    if (begin > edit.end && part.size <= mostFor(2 * leafSize_)) {
      leaves.push_back(leafOf(part));
    } else {
      cutLeaves(part, {}, leaves);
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
