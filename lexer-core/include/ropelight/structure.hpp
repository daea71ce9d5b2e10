// What an editor folds and selects by, from a document's tokens and brackets.
#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

#include "ropelight/document.hpp"

namespace ropelight {

/// Lines that can be put away behind the first of them. They count from zero.
struct Fold {
  enum class Kind : std::uint8_t { Brackets, Comment, String, Indentation };

  std::uint32_t firstLine = 0;
  std::uint32_t lastLine = 0;  ///< Past the first. The line of a closing bracket is not in its fold.
  Kind kind = Kind::Brackets;

  friend bool operator==(const Fold&, const Fold&) = default;
};

inline constexpr std::size_t kAllFolds = std::numeric_limits<std::size_t>::max();

/// The folds that start on the lines which the range touches, in order and at most one a line. They may
/// end far beyond it, and any two are apart or nested. Of more than `limit`, the outermost are kept.
///
/// O(log n) for each bracket on those lines, plus their size. Comments, strings and indented blocks
/// are read to their end, however far that is.
[[nodiscard]] std::vector<Fold> foldsIn(const Document& document, Range range, std::size_t limit = kAllFolds);

/// Ever larger ranges around an offset, each holding the last: its word, its token, the whole literal or
/// comment, then the inside of each pair of brackets and the pair itself, and at last the whole text.
/// O(log n) for each, plus the size of the literal.
[[nodiscard]] std::vector<Range> selectionsAt(const Document& document, Offset offset);

}  // namespace ropelight
