#include "choice/first_lines.hpp"

#include <algorithm>
#include <array>

#include "regex/anchor.hpp"
#include "text/glob.hpp"
#include "text/lines.hpp"

namespace ropelight::detail {
namespace {

constexpr std::size_t kAbsent = std::string_view::npos;
/// How many lines at each end of a text Vim searches.
constexpr int kVimLines = 5;
/// Modelines are looked for in no more of each end than this.
constexpr std::size_t kModelineBytes = 1024;

bool isWordByte(char byte) {
  return sideOf(static_cast<unsigned char>(byte)) == Side::Word;
}

std::string_view firstWordOf(std::string_view text) {
  text = trimmed(text);
  return takeUntil(text, " \t");
}

/// A modeline stands in a comment. This leaves out code that prints one, and a patch that adds one.
bool mayBeComment(std::string_view line) {
  if (line.starts_with('+') || (line.starts_with('-') && !line.starts_with("--"))) return false;
  line = trimmed(line);
  return !line.empty() && (!isWordByte(line.front()) || line.starts_with("vi"));
}

/// `vim: ft=sh` or `vim: set filetype=sh :`.
std::string_view vimTypeIn(std::string_view line) {
  if (line.find('=') == kAbsent || !mayBeComment(line)) return {};
  for (const std::string_view opener : {"vim:", "Vim:", "vi:", "ex:"}) {
    const std::size_t at = line.find(opener);
    if (at == kAbsent || (at > 0 && isWordByte(line[at - 1]))) continue;
    for (std::string_view rest = line.substr(at + opener.size()); !rest.empty();) {
      std::string_view value = takeUntil(rest, " \t:");
      const std::string_view option = takeUntil(value, "=");
      if (option == "ft" || option == "filetype" || option == "syn" || option == "syntax") return value;
    }
  }
  return {};
}

/// `-*- mode: ruby; fill-column: 80 -*-` or `-*- ruby -*-`.
Modeline emacsModeIn(std::string_view line) {
  const std::size_t open = line.find("-*-");
  const std::size_t close = open == kAbsent ? kAbsent : line.find("-*-", open + 3);
  if (close == kAbsent || !mayBeComment(line)) return {};
  std::string_view rest = line.substr(open + 3, close - open - 3);
  if (rest.find(':') == kAbsent) return {trimmed(rest), false};
  while (!rest.empty()) {
    std::string_view value = takeUntil(rest, ";");
    if (lowerAscii(trimmed(takeUntil(value, ":"))) == "mode") return {firstWordOf(value)};
  }
  return {};
}

/// The `mode:` in a list of `Local Variables:`, each of whose lines has the prefix of the first.
std::string_view emacsLocalModeIn(std::string_view end) {
  std::size_t at = end.find("ariables:");
  while (at != kAbsent && (at < 7 || lowerAscii(end.substr(at - 7, 7)) != "local v"))
    at = end.find("ariables:", at + 1);
  if (at == kAbsent) return {};
  const std::size_t lineStart = end.find_last_of("\r\n", at) + 1;
  const std::string_view prefix = end.substr(lineStart, at - 7 - lineStart);
  end.remove_prefix(lineStart);
  if (!mayBeComment(takeLine(end))) return {};
  while (end.starts_with(prefix) && !end.empty()) {
    std::string_view value = takeLine(end).substr(prefix.size());
    const std::string name = lowerAscii(trimmed(takeUntil(value, ":")));
    if (name == "end") break;
    if (name == "mode") return firstWordOf(value);
  }
  return {};
}

}  // namespace

std::string_view firstLineOf(std::string_view start) {
  start = start.substr(0, 1024);
  return takeLine(start);
}

bool isDeclaration(std::string_view firstLine) {
  return firstLine.starts_with("#!") || firstLine.starts_with("<?");
}

bool handsOver(std::string_view start) {
  const std::string_view first = takeLine(start);
  if (!first.starts_with("#!") || first.find("sh") == kAbsent) return false;
  for (int i = 0; i < kVimLines; ++i) {
    const std::string_view line = takeLine(start);
    if (line.find("exec") != kAbsent && (line.find("$0") != kAbsent || line.find("${0}") != kAbsent))
      return true;
  }
  return false;
}

std::string_view foreignInterpreterIn(std::string_view firstLine) {
  static constexpr std::array<std::string_view, 22> kInterpreters{
      "Rscript", "awk",     "csh",    "elvish", "emacs", "escript",   "expect", "fish",
      "gawk",    "gnuplot", "groovy", "julia",  "nu",    "osascript", "perl",   "pwsh",
      "raku",    "rc",      "sed",    "tclsh",  "tcsh",  "wish"};
  if (!firstLine.starts_with("#!")) return {};
  for (std::string_view rest = firstLine.substr(2); !rest.empty();) {
    std::string_view word = takeUntil(rest, " \t");
    word.remove_prefix(word.rfind('/') + 1);
    if (word.empty() || word == "env" || word.starts_with('-')) continue;
    word = word.substr(0, word.find_last_not_of("0123456789.") + 1);
    return std::find(kInterpreters.begin(), kInterpreters.end(), word) == kInterpreters.end() ? "" : word;
  }
  return {};
}

Modeline modelineIn(std::string_view start, std::string_view end) {
  start = start.substr(0, kModelineBytes);
  Modeline emacs;
  for (int i = 0; i < kVimLines && !start.empty(); ++i) {
    const std::string_view line = takeLine(start);
    if (const std::string_view type = vimTypeIn(line); !type.empty()) return {type};
    if (i < 2 && emacs.name.empty()) emacs = emacsModeIn(line);
  }
  if (!emacs.name.empty()) return emacs;

  end.remove_prefix(end.size() - std::min(end.size(), kModelineBytes));
  if (const std::string_view mode = emacsLocalModeIn(end); !mode.empty()) return {mode};
  for (int i = 0; i < kVimLines && !end.empty(); ++i) {
    if (const std::string_view type = vimTypeIn(takeLastLine(end)); !type.empty()) return {type};
  }
  return {};
}

}  // namespace ropelight::detail
