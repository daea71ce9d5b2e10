// What a text says of its own language: in its first line, or in a modeline for Vim or Emacs.
#pragma once

#include <string_view>

namespace ropelight::detail {

/// At most 1 KB of it, without its line end.
std::string_view firstLineOf(std::string_view start);

/// Whether the line is a `#!` or `<?` declaration, which no file has by chance.
bool isDeclaration(std::string_view firstLine);

/// Whether a `#!` line only starts a shell whose next step is to `exec` the script's real interpreter.
bool handsOver(std::string_view start);

/// The interpreter that a `#!` line names, if it is known to read a language of its own. Or nothing.
std::string_view foreignInterpreterIn(std::string_view firstLine);

struct Modeline {
  std::string_view name;  ///< Empty if there is none.
  /// False for a lone word between `-*-`, which people also use for an encoding or a title.
  bool isSurelyLanguage = true;
};

/// From the first and the last bytes of a text.
Modeline modelineIn(std::string_view start, std::string_view end);

}  // namespace ropelight::detail
