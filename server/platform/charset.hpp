// Legacy encodings, through the C library's converters.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace ropelight::platform {

/// The text as UTF-8, with `badByte` for each byte that has no meaning in the encoding.
/// Nothing if the system does not know the encoding.
std::optional<std::string> convertToUtf8(std::string_view bytes, const std::string& encoding, char badByte);

}  // namespace ropelight::platform
