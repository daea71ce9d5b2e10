// Takes small texts apart: first lines, and the files in which other tools keep their settings.
#pragma once

#include <algorithm>
#include <string_view>

namespace ropelight::detail {

inline bool isLineEnd(char byte) {
  return byte == '\n' || byte == '\r';
}

/// Without the spaces and tabs at either end.
inline std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.size(), text.find_first_not_of(" \t")));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

/// Takes what stands before the first of these bytes off the text, and drops that byte.
inline std::string_view takeUntil(std::string_view& text, std::string_view stops) {
  const std::string_view taken = text.substr(0, text.find_first_of(stops));
  text.remove_prefix(std::min(text.size(), taken.size() + 1));
  return taken;
}

/// Takes the first line off the text, and gives it without its LF, CRLF or CR.
inline std::string_view takeLine(std::string_view& text) {
  const std::string_view line =
      text.substr(0, std::find_if(text.begin(), text.end(), isLineEnd) - text.begin());
  text.remove_prefix(line.size());
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  return line;
}

inline std::string_view takeLastLine(std::string_view& text) {
  if (text.ends_with('\n')) text.remove_suffix(1);
  if (text.ends_with('\r')) text.remove_suffix(1);
  const std::string_view line =
      text.substr(text.rend() - std::find_if(text.rbegin(), text.rend(), isLineEnd));
  text.remove_suffix(line.size());
  return line;
}

}  // namespace ropelight::detail
