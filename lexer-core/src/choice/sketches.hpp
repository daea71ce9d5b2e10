// Names that tell that a file is only roughly in its language.
#pragma once

#include <string_view>

namespace ropelight::detail {

/// The part of a name, such as `.in` or `.tpl.`, which says that a tool or the reader fills in the
/// file's blanks, in a syntax that we cannot know. Or nothing.
std::string_view sketchMarkIn(std::string_view path);

/// Whether the name is that of some output, a note or a copy, which only starts as a language does.
bool isRecordName(std::string_view path);

}  // namespace ropelight::detail
