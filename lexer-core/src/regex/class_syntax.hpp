// Reads the parts of a pattern that stand for one character: escapes and classes.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "regex/char_set.hpp"
#include "ropelight/text.hpp"

namespace ropelight::detail {

/// A place in the text of a pattern.
struct PatternCursor {
  std::string_view text;
  Offset at = 0;
  /// The work done on classes so far, in ranges.
  std::size_t ranges = 0;

  [[nodiscard]] std::string_view rest() const { return text.substr(at); }
  [[nodiscard]] bool done() const { return at == text.size(); }
  /// Steps over `prefix` if the rest starts with it.
  bool take(std::string_view prefix);
  /// Steps over the longest run of these bytes.
  std::string_view takeAll(std::string_view bytes, std::size_t most = std::string_view::npos);
  char32_t takeCharacter();
  /// Throws PatternError for the text from `begin` to here.
  [[noreturn]] void fail(Offset begin, const std::string& message) const;
};

/// Reads a literal character, an escape or a bracketed class.
CharSet readCharSet(PatternCursor& cursor, bool ignoreCase);

}  // namespace ropelight::detail
