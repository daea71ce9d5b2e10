// `*` stands to characters as `**` does to folders, so one matcher serves for both. On a mismatch it
// lets only the latest star take more, since whatever an earlier one could take, that one can too.
#include "lint/globs.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "kit/text.hpp"

namespace ropelight::lint {
namespace {

using namespace std::string_view_literals;

constexpr std::size_t kNone = std::string_view::npos;
constexpr std::size_t kMaxExpansions = 256;

/// `Level` consumes one star, one element of the text, or one of each that agree, from the fronts.
template <typename Level>
bool matches(std::string_view pattern, std::string_view text) {
  std::optional<std::pair<std::string_view, std::string_view>> afterStar;
  while (!text.empty()) {
    if (Level::takeStar(pattern)) {
      afterStar = {pattern, text};
    } else if (pattern.empty() || !Level::takeMatch(pattern, text)) {
      if (!afterStar) return false;
      Level::take(afterStar->second);
      pattern = afterStar->first;
      text = afterStar->second;
    }
  }
  while (Level::takeStar(pattern)) {
  }
  return pattern.empty();
}

bool takePrefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Each class as pairs of bounds. Git's are of ASCII alone, whatever the locale.
constexpr std::array<std::pair<std::string_view, std::u32string_view>, 12> kClasses = {{
    {"alnum", U"09AZaz"},
    {"alpha", U"AZaz"},
    {"blank", U"\t\t  "},
    {"cntrl", U"\x01\x1F\x7F\x7F"},
    {"digit", U"09"},
    {"graph", U"!~"},
    {"lower", U"az"},
    {"print", U" ~"},
    {"punct", U"!/:@[`{~"},
    {"space", U"\t\n\r\r  "},
    {"upper", U"AZ"},
    {"xdigit", U"09AFaf"},
}};

/// Nothing for a name that is no class.
std::optional<bool> isInClass(std::string_view name, char32_t character) {
  for (const auto& [known, bounds] : kClasses) {
    if (name != known) continue;
    bool inside = false;
    for (std::size_t i = 0; i < bounds.size(); i += 2)
      inside |= character >= bounds[i] && character <= bounds[i + 1];
    return inside;
  }
  return {};
}

/// To git a character is a byte, so `?` is only half of `é`.
template <bool Bytewise>
struct Characters {
  static bool takeStar(std::string_view& pattern) { return takePrefix(pattern, "*"); }

  static char32_t take(std::string_view& text) {
    const kit::Character character =
        Bytewise ? kit::Character{static_cast<unsigned char>(text[0]), 1} : kit::firstCharacter(text);
    text.remove_prefix(character.size);
    return character.value;
  }

  static char32_t takeLiteral(std::string_view& pattern) {
    if (pattern.size() > 1) takePrefix(pattern, "\\");
    return take(pattern);
  }

  /// One member of a class: a character, a range or a POSIX name. Nothing if the name is unknown.
  static std::optional<bool> takeMember(std::string_view& pattern, char32_t character) {
    if (const std::size_t close = pattern.starts_with("[:") ? pattern.find(']') : kNone;
        close != kNone && close > 2 && pattern[close - 1] == ':') {
      const std::string_view name = pattern.substr(2, close - 3);
      pattern.remove_prefix(close + 1);
      return isInClass(name, character);
    }
    const char32_t first = takeLiteral(pattern);
    const bool isRange = pattern.size() > 1 && pattern[1] != ']' && takePrefix(pattern, "-");
    const char32_t last = isRange ? takeLiteral(pattern) : first;
    return character == first || (character > first && character <= last);
  }

  static bool takeMatch(std::string_view& pattern, std::string_view& text) {
    const char32_t character = take(text);
    if (takePrefix(pattern, "?")) return true;
    if (!takePrefix(pattern, "[")) return takeLiteral(pattern) == character;
    const bool negated = takePrefix(pattern, "!") || takePrefix(pattern, "^");
    bool inside = false;
    while (!pattern.empty()) {
      const std::optional<bool> member = takeMember(pattern, character);
      if (!member) return false;
      inside |= *member;
      if (takePrefix(pattern, "]")) return inside != negated;
    }
    return false;
  }
};

template <bool Bytewise>
struct Names {
  static bool takeStar(std::string_view& pattern) {
    if (!pattern.starts_with("**")) return false;
    const std::size_t end = pattern.find_first_not_of('*');
    if (end == kNone || pattern[end] != '/') return false;
    pattern.remove_prefix(end + 1);
    return true;
  }

  static std::string_view take(std::string_view& path) {
    const std::string_view name = path.substr(0, path.find('/'));
    path.remove_prefix(std::min(path.size(), name.size() + 1));
    return name;
  }

  static bool takeMatch(std::string_view& pattern, std::string_view& path) {
    return matches<Characters<Bytewise>>(take(pattern), take(path));
  }
};

template <bool Bytewise>
bool fitsPath(std::string_view pattern, bool anchored, std::string_view path, std::string_view name) {
  return anchored ? matches<Names<Bytewise>>(pattern, path) : matches<Characters<Bytewise>>(pattern, name);
}

/// Whether the character after this text would be escaped.
bool endsInEscape(std::string_view text) {
  return (text.size() - (text.find_last_not_of('\\') + 1)) % 2 == 1;
}

}  // namespace

Globs Globs::fromGitignore(std::string_view text) {
  Globs globs;
  while (!text.empty()) {
    std::string_view line = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(text.size(), line.size() + 1));
    // Only one: the folder icons of macOS are files named `Icon` and a CR, whose pattern ends in two.
    if (line.ends_with('\r')) line.remove_suffix(1);
    while (line.ends_with(' ') && !endsInEscape(line.substr(0, line.size() - 1))) line.remove_suffix(1);
    if (!line.starts_with('#') && !endsInEscape(line)) globs.addPlain(line);
  }
  return globs;
}

bool Globs::add(std::string_view pattern) {
  fromConfiguration_ = true;
  std::vector<std::string> pending = {kit::lowerAscii(pattern)};
  for (std::size_t steps = 0; !pending.empty(); ++steps) {
    if (steps + pending.size() > kMaxExpansions) return false;
    std::string each = std::move(pending.back());
    pending.pop_back();
    const std::size_t close = each.find('}');
    const std::size_t open = close == kNone ? kNone : each.rfind('{', close);
    if (open == kNone || (open > 0 && each[open - 1] == '\\')) {
      if (const std::size_t at = each.starts_with('!') ? 1 : 0; each.compare(at, 2, "./") == 0)
        each.erase(at, 1);
      addPlain(each);
      continue;
    }
    for (std::size_t from = open + 1; from <= close;) {
      const std::size_t to = std::min(each.find(',', from), close);
      pending.push_back(each.substr(0, open) + each.substr(from, to - from) + each.substr(close + 1));
      from = to + 1;
    }
  }
  return true;
}

void Globs::addPlain(std::string_view pattern) {
  Glob glob{.negated = takePrefix(pattern, "!"), .onlyFolders = pattern.ends_with('/')};
  if (glob.onlyFolders) pattern.remove_suffix(1);
  glob.anchored = pattern.find('/') != kNone;
  takePrefix(pattern, "/");
  if (pattern.empty()) return;
  glob.pattern = pattern;
  const std::string_view last = pattern.substr(pattern.rfind('/') + 1);
  // A last `**` is everything inside a folder, and not the folder itself.
  if (glob.anchored && last.size() >= 2 && last.find_first_not_of('*') == kNone) glob.pattern += "/*";
  glob.ending = pattern.substr(pattern.find_last_of("*?[]\\/"sv) + 1);
  globs_.push_back(std::move(glob));
}

std::optional<bool> Globs::verdict(std::string_view path, bool isFolder) const {
  const std::string lower = fromConfiguration_ ? kit::lowerAscii(path) : std::string();
  if (fromConfiguration_) path = lower;
  const std::string_view name = path.substr(path.rfind('/') + 1);
  for (auto glob = globs_.rbegin(); glob != globs_.rend(); ++glob) {
    if ((glob->onlyFolders && !isFolder) || !name.ends_with(glob->ending)) continue;
    const auto fits = fromConfiguration_ ? fitsPath<false> : fitsPath<true>;
    if (fits(glob->pattern, glob->anchored, path, name)) return !glob->negated;
  }
  return {};
}

bool Globs::covers(std::string_view path, bool isFolder) const {
  for (; !empty() && !path.empty(); isFolder = true) {
    if (const std::optional<bool> said = verdict(path, isFolder)) return *said;
    const std::size_t slash = path.rfind('/');
    path = path.substr(0, slash == kNone ? 0 : slash);
  }
  return false;
}

}  // namespace ropelight::lint
