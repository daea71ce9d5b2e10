// A pass over a message before the JSON parser sees it.
//
// Documents are large, and may hold lone surrogates and invalid bytes, which a strict parser
// refuses. So the value of every `text` member is unescaped where it lies, and the parser gets an
// outline of the message with an index in its place. The same pass bounds what the parser must build.
#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace ropelight::lsp {

inline constexpr std::size_t kMaxMessageDepth = 128;
inline constexpr std::size_t kMaxMessageValues = 4'000'000;
inline constexpr std::size_t kMaxOutlineSize = 64'000'000;

struct Outline {
  /// Valid UTF-8. A `text` member that was a string is now the string of an index into `texts`.
  std::string json;
  /// Parts of the message. A lone surrogate has become U+FFFD, which is as wide in every encoding.
  std::vector<std::string_view> texts;
  /// The limit that was passed, if any. The outline then keeps only the outermost level, for the id.
  std::string refusal;
};

/// Overwrites the message. Returns nothing if it is found not to be JSON.
std::optional<Outline> outlineOf(std::span<char> message);

/// Appends a JSON string, with U+FFFD for each invalid byte.
void appendQuoted(std::string& json, std::string_view text);

}  // namespace ropelight::lsp
