// File-name globs and the letter case that they ignore.
#pragma once

#include <string>
#include <string_view>

namespace ropelight::detail {

std::string lowerAscii(std::string_view text);

bool equalIgnoringCase(std::string_view a, std::string_view b);

/// What follows the last `/` or `\`.
std::string_view fileNameOf(std::string_view path);

/// `*` is any text and `?` any one character. ASCII letters match in either case.
bool matchesGlob(std::string_view glob, std::string_view name);

/// Whether a glob matches a file's name. One with folders, as `.vscode/*.json`, must match the last of those
/// too.
bool matchesPath(std::string_view glob, std::string_view path);

}  // namespace ropelight::detail
