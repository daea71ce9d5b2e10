// File-name globs and the letter case that they ignore.
#pragma once

#include <string>
#include <string_view>

namespace ropelight::detail {

std::string lowerAscii(std::string_view text);

/// `*` is any text and `?` any one character. ASCII letters match in either case.
bool matchesGlob(std::string_view glob, std::string_view name);

}  // namespace ropelight::detail
