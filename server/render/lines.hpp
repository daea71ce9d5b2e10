// Lines and columns in a flat text, and a line shown with a caret under part of it.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "ropelight/text.hpp"

namespace ropelight::render {

/// Counted from 1; columns in code points.
struct LineColumn {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// Turns rising offsets into lines and columns, in one pass over the text for them all.
class LineCursor {
 public:
  explicit LineCursor(std::string_view text) : text_(text) {}
  LineColumn advanceTo(Offset offset);

 private:
  std::string_view text_;
  Offset offset_ = 0;
  LineColumn place_;
};

/// Where the line that holds `from` ends, before its line end; at most the size of the text.
std::size_t endOfLine(std::string_view text, std::size_t from);
/// Where the next line starts, given the end of this one.
std::size_t pastLineEnd(std::string_view text, std::size_t end);

/// Two lines, safe for a log: the source around `range`, cut to fit a screen, and a caret below.
std::string excerpt(std::string_view text, Range range, std::uint32_t line);

}  // namespace ropelight::render
