// Legacy encodings, from tables inside the program. Names mean what they do to a browser:
// `shift_jis` is Windows' code page 932, in which byte 5C is a backslash.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ropelight::charsets {

/// The text as UTF-8, with kit::kBadByte for each byte that has no meaning in the encoding.
/// Nothing if the encoding is unknown.
std::optional<std::string> convertToUtf8(std::string_view bytes, std::string_view encoding);

/// Whether the encoding is known, has more characters than ASCII, and writes those as ASCII does.
bool extendsAscii(std::string_view encoding);

}  // namespace ropelight::charsets
