// What the bytes of a file tell of its encoding, when they are not UTF-8.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace ropelight::cli {

/// The name that a `coding:` comment, an XML declaration, `@charset` or a `<meta>` tag gives; or nothing.
std::string_view encodingDeclaredIn(std::string_view bytes);

/// The legacy encodings in which most of the bytes past ASCII would be common characters, the best first.
std::vector<std::string> plausibleEncodings(std::string_view bytes);

}  // namespace ropelight::cli
