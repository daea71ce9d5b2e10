// The one place where the bytes of a file become text.
#pragma once

#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace ropelight::detail {

/// Latin1 is as browsers read it: Windows-1252, with control characters for the five bytes that it lacks.
enum class Encoding : std::uint8_t { Utf8, Utf16Le, Utf16Be, Utf32Le, Utf32Be, Windows1252, Latin1 };

/// Its message names the cause and the fix, and not the file.
class DecodeError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct DecodedText {
  /// UTF-8 without a byte-order mark. What could not be decoded stands as kBadByte.
  std::string text;
  Encoding encoding = Encoding::Utf8;
};

/// Detects the encoding unless it is given. Throws DecodeError.
DecodedText decode(std::string bytes, std::optional<Encoding> encoding = {});

struct DecodedView {
  std::string_view text;
  Encoding encoding = Encoding::Utf8;
};

/// As decode, but valid UTF-8 is read once and not copied. Any other text is kept in `storage`.
DecodedView decodeView(std::string_view bytes, std::optional<Encoding> encoding, std::string& storage,
                       unsigned threads = 1);

/// The encoding that a byte-order mark declares. It outranks any that is given.
std::optional<Encoding> markedEncoding(std::string_view bytes);

/// `utf-8`, `UTF16LE`, `cp1252` and so on.
std::optional<Encoding> encodingNamed(std::string_view name);
std::string_view nameOf(Encoding encoding);

/// Whether the start of a file holds a zero byte that no encoding explains.
bool looksBinary(std::string_view bytes);

}  // namespace ropelight::detail
