#include "regex/class_syntax.hpp"

#include <algorithm>
#include <array>

#include "regex/anchor.hpp"
#include "regex/unicode.hpp"
#include "ropelight/pattern.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

using namespace std::string_view_literals;

/// Bounds the time and memory that one pattern's classes take.
constexpr std::size_t kMaxRanges = 2'000'000;

/// Each class as the first and last characters of its ranges.
constexpr std::array<std::pair<std::string_view, std::string_view>, 14> kPosixClasses{{
    {"alnum", "09AZaz"},
    {"alpha", "AZaz"},
    {"ascii", "\0\x7F"sv},
    {"blank", "\t\t  "},
    {"cntrl", "\0\x1F\x7F\x7F"sv},
    {"digit", "09"},
    {"graph", "!~"},
    {"lower", "az"},
    {"print", " ~"},
    {"punct", "!/:@[`{~"},
    {"space", "\t\r  "},
    {"upper", "AZ"},
    {"word", "09AZ__az"},
    {"xdigit", "09AFaf"},
}};

CharSet fromBounds(std::string_view bounds) {
  std::vector<CharRange> ranges;
  for (std::size_t i = 0; i < bounds.size(); i += 2) {
    ranges.push_back({static_cast<char32_t>(bounds[i]), static_cast<char32_t>(bounds[i + 1])});
  }
  return CharSet(std::move(ranges));
}

class ClassReader {
 public:
  ClassReader(PatternCursor& cursor, bool ignoreCase) : in_(cursor), ignoreCase_(ignoreCase) {}

  CharSet read() {
    if (in_.take("[")) return bracketed(in_.at - 1);
    if (auto named = namedClass()) return *named;
    return finish(CharSet::of(character()), false);
  }

 private:
  /// Case is folded before negating, so that `(?i:[^a])` matches neither a nor A.
  CharSet finish(const CharSet& set, bool negated) {
    const CharSet folded = ignoreCase_ ? inAnyCase(set) : set;
    in_.ranges += folded.ranges().size();
    if (in_.ranges > kMaxRanges) in_.fail(0, "the pattern is too large: it has too many classes");
    return negated ? ~folded : folded;
  }

  CharSet bracketed(Offset begin) {
    const bool negated = in_.take("^");
    std::vector<CharRange> named;
    std::vector<CharRange> ranges;
    for (bool first = true; first || !in_.take("]"); first = false) {
      if (in_.done()) throw PatternError("this [ is never closed", {begin, begin + 1});
      auto set = posixClass();
      if (!set) set = namedClass();
      if (set) {
        named.insert(named.end(), set->ranges().begin(), set->ranges().end());
      } else {
        ranges.push_back(range());
      }
    }
    const CharSet all = CharSet(std::move(named)) | finish(CharSet(std::move(ranges)), false);
    return negated ? ~all : all;
  }

  CharRange range() {
    const Offset begin = in_.at;
    const char32_t first = character();
    if (in_.rest().size() < 2 || in_.rest().starts_with("-]") || !in_.take("-")) return {first, first};
    if (namedClass()) in_.fail(begin, "a range cannot end in a class");
    const char32_t last = character();
    if (last < first) in_.fail(begin, "this range runs backwards");
    return {first, last};
  }

  std::optional<CharSet> posixClass() {
    const Offset begin = in_.at;
    if (!in_.take("[:")) return std::nullopt;
    const bool negated = in_.take("^");
    const std::string_view name = in_.takeAll("abcdefghijklmnopqrstuvwxyz");
    if (name.empty() || !in_.take(":]")) {
      in_.at = begin;
      return std::nullopt;
    }
    for (const auto& [known, bounds] : kPosixClasses) {
      if (known == name) return finish(fromBounds(bounds), negated);
    }
    in_.fail(begin, "unknown class [:" + std::string(name) + ":]");
  }

  std::optional<CharSet> namedClass() {
    const Offset begin = in_.at;
    const std::string_view escape = in_.rest().substr(0, 2);
    if (escape.size() < 2 || escape[0] != '\\' || "dDsSwWpP"sv.find(escape[1]) == std::string_view::npos) {
      return std::nullopt;
    }
    in_.at += 2;
    const bool negated = escape[1] < 'a';
    switch (escape[1] | 0x20) {
      case 'd':
        return finish(fromBounds("09"), negated);
      case 's':
        return finish(fromBounds("\t\n\f\r  "), negated);
      case 'w':
        return finish(fromBounds("09AZ__az"), negated);
      default:
        return property(begin, negated);
    }
  }

  CharSet property(Offset begin, bool negated) {
    std::string name;
    if (in_.take("{")) {
      negated = negated != in_.take("^");
      while (!in_.take("}")) {
        if (in_.done()) in_.fail(begin, "this \\p{ is never closed");
        appendCharacter(name, in_.takeCharacter());
      }
    } else if (!in_.done()) {
      appendCharacter(name, in_.takeCharacter());
    }
    const std::optional<CharSet> set = unicodeProperty(name);
    if (!set) in_.fail(begin, "unknown Unicode property \"" + name + "\"");
    return finish(*set, negated);
  }

  char32_t character() {
    const Offset begin = in_.at;
    if (!in_.take("\\")) return in_.takeCharacter();
    if (in_.done()) in_.fail(begin, "the pattern ends in a backslash");
    const char32_t c = in_.takeCharacter();
    if (c == '_' || sideOf(c) != Side::Word) return c;
    if (c == 'x') return hexadecimal(begin);
    if (const auto i = "nrtfvae"sv.find(static_cast<char>(c)); i != std::string_view::npos) {
      return static_cast<char32_t>("\n\r\t\f\v\a\x1B"[i]);
    }
    if (c >= '0' && c <= '9') return octal(begin);
    in_.fail(begin, "unknown escape " + std::string(in_.text.substr(begin, 2)) +
                        (c == 'u' || c == 'U' ? "; write \\x{...} for a code point" : ""));
  }

  char32_t octal(Offset begin) {
    in_.at = begin + 1;
    const std::string digits(in_.takeAll("01234567", 3));
    if (digits.size() < 2 && digits != "0") {
      in_.fail(begin, R"(there are no back-references; use "remember" and "recall")");
    }
    return static_cast<char32_t>(std::stoul(digits, nullptr, 8));
  }

  char32_t hexadecimal(Offset begin) {
    const bool braced = in_.take("{");
    const std::string digits(in_.takeAll("0123456789abcdefABCDEF", braced ? 8 : 2));
    if (braced ? digits.empty() || !in_.take("}") : digits.size() != 2) {
      in_.fail(begin, "write \\x with two hexadecimal digits, or \\x{...}");
    }
    const unsigned long value = std::stoul(digits, nullptr, 16);
    if (value >= kBadCharacter) in_.fail(begin, "this is past the last code point, \\x{10FFFF}");
    return static_cast<char32_t>(value);
  }

  PatternCursor& in_;
  bool ignoreCase_;
};

}  // namespace

bool PatternCursor::take(std::string_view prefix) {
  if (!rest().starts_with(prefix)) return false;
  at += static_cast<Offset>(prefix.size());
  return true;
}

std::string_view PatternCursor::takeAll(std::string_view bytes, std::size_t most) {
  std::string_view run = rest().substr(0, most);
  run = run.substr(0, run.find_first_not_of(bytes));
  at += static_cast<Offset>(run.size());
  return run;
}

char32_t PatternCursor::takeCharacter() {
  const Character character = firstCharacter(rest());
  at += character.size;
  if (character.value == kBadCharacter) fail(at - 1, "the pattern is not valid UTF-8");
  return character.value;
}

void PatternCursor::fail(Offset begin, const std::string& message) const {
  throw PatternError(message, {begin, at});
}

CharSet readCharSet(PatternCursor& cursor, bool ignoreCase) {
  return ClassReader(cursor, ignoreCase).read();
}

}  // namespace ropelight::detail
