// Recursive descent: a choice of sequences of repeated atoms.
#include "regex/syntax.hpp"

#include <algorithm>
#include <array>

#include "limits.hpp"
#include "regex/class_syntax.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::detail {
namespace {

constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kNameBytes = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789-";

constexpr std::array<std::pair<std::string_view, Anchor>, 6> kAnchors{{
    {"^", kLineStart},
    {"$", kLineEnd},
    {"\\A", kTextStart},
    {"\\z", kTextEnd},
    {"\\b", kWordBoundary},
    {"\\B", kAnywhere & ~kWordBoundary},
}};

constexpr std::array<std::pair<std::string_view, Regex::Kind>, 4> kLookarounds{{
    {"?=", Regex::Kind::Ahead},
    {"?!", Regex::Kind::Ahead},
    {"?<=", Regex::Kind::Behind},
    {"?<!", Regex::Kind::Behind},
}};

class Parser {
 public:
  Parser(std::string_view pattern, const SyntaxOptions& options)
      : in_{pattern}, options_(options), flags_{options.ignoreCase, false}, depth_(options.depth) {}

  RegexPtr parse() {
    checkSize(in_.text.size() / 4);
    RegexPtr regex = alternatives();
    if (in_.take(")")) in_.fail(in_.at - 1, "this ) closes nothing");
    checkSize(regex->size);
    if (options_.spend) options_.spend(in_.ranges);
    return regex;
  }

 private:
  struct Flags {
    bool ignoreCase;
    bool dotMatchesAll;
  };
  struct Count {
    std::uint32_t least;
    std::uint32_t most;
  };

  RegexPtr alternatives() {
    std::vector<RegexPtr> parts{concatenation()};
    while (in_.take("|")) parts.push_back(concatenation());
    return choice(std::move(parts));
  }

  RegexPtr concatenation() {
    std::vector<RegexPtr> parts;
    while (!in_.done() && in_.rest()[0] != '|' && in_.rest()[0] != ')') {
      const Offset begin = in_.at;
      const std::size_t before = parts.size();
      if (count()) in_.fail(begin, "there is nothing here to repeat");
      atom(parts);
      if (parts.size() == before) continue;
      parts.back() = repeated(parts.back());
      checkDepth(parts.back()->depth, begin);
    }
    return sequence(std::move(parts));
  }

  RegexPtr repeated(const RegexPtr& part) {
    const Offset begin = in_.at;
    const std::optional<Count> times = count();
    if (!times) return part;
    const bool isLazy = in_.take("?");
    if (count()) in_.fail(begin, "to repeat a repetition, put it in parentheses");
    return repeat(part, times->least, times->most, isLazy);
  }

  std::optional<Count> count() {
    if (in_.take("*")) return Count{0, Regex::kUnbounded};
    if (in_.take("+")) return Count{1, Regex::kUnbounded};
    if (in_.take("?")) return Count{0, 1};
    const Offset begin = in_.at;
    if (!in_.take("{")) return std::nullopt;
    const std::string_view least = in_.takeAll(kDigits);
    const std::string_view most = in_.take(",") ? in_.takeAll(kDigits) : least;
    if (least.empty() || !in_.take("}")) {
      in_.at = begin;
      return std::nullopt;
    }
    const Count times{number(least, begin), most.empty() ? Regex::kUnbounded : number(most, begin)};
    if (times.most < times.least) in_.fail(begin, "this count runs backwards");
    return times;
  }

  [[nodiscard]] std::uint32_t number(std::string_view digits, Offset begin) const {
    std::uint32_t value = 0;
    for (const char digit : digits) {
      value = value * 10 + static_cast<std::uint32_t>(digit - '0');
      if (value > kMaxRepetition) in_.fail(begin, "a count may be at most " + std::to_string(kMaxRepetition));
    }
    return value;
  }

  /// Adds no part for a change of flags, and several for a quotation.
  void atom(std::vector<RegexPtr>& parts) {
    const Offset begin = in_.at;
    if (in_.take("\\Q")) {
      while (!in_.done() && !in_.take("\\E")) {
        const Offset at = in_.at;
        in_.takeCharacter();
        parts.push_back(literal(in_.text.substr(at, in_.at - at), flags_.ignoreCase));
      }
    } else if (RegexPtr part = in_.take("(") ? parenthesised(begin) : single(begin)) {
      parts.push_back(std::move(part));
    }
  }

  RegexPtr single(Offset begin) {
    for (const auto& [spelling, anchor] : kAnchors) {
      if (in_.take(spelling)) return anchored(anchor);
    }
    if (in_.take("\\G")) {
      checkGuard(begin);
      return entered();
    }
    if (in_.take(".")) {
      return oneOf(flags_.dotMatchesAll ? CharSet::any() : ~(CharSet::of('\n') | CharSet::of('\r')));
    }
    if (RegexPtr definition = reference(begin)) return definition;
    return oneOf(readCharSet(in_, flags_.ignoreCase));
  }

  RegexPtr reference(Offset begin) {
    if (!in_.take("{")) return nullptr;
    const std::string_view name = in_.takeAll(kNameBytes);
    if (name.empty() || name[0] < 'A' || !in_.take("}")) {
      in_.at = begin;
      return nullptr;
    }
    if (!options_.definition) in_.fail(begin, "unknown definition \"" + std::string(name) + "\"");
    checkDepth(depth_ + 1, begin);
    return options_.definition({name, {begin, in_.at}, flags_.ignoreCase, depth_ + 1});
  }

  RegexPtr parenthesised(Offset begin) {
    const Flags outer = flags_;
    std::string name;
    for (const auto& [spelling, kind] : kLookarounds) {
      if (!in_.take(spelling)) continue;
      checkGuard(begin);
      const Offset first = in_.at;
      RegexPtr inner = inside(begin, outer);
      const std::string_view text = in_.text.substr(first, in_.at - 1 - first);
      return lookaround(kind, spelling.back() == '!', spellingOf(text, outer.ignoreCase, outer.dotMatchesAll),
                        std::move(inner));
    }
    if (in_.take("?<") || in_.take("?P<")) {
      name = in_.takeAll(kNameBytes);
      if (name.empty() || !in_.take(">")) in_.fail(begin, "write a named group as (?<name>...)");
    } else if (in_.take("?")) {
      readFlags();
      if (in_.take(")")) return nullptr;
      if (!in_.take(":")) in_.fail(begin, "unknown group; the flags are i and s, as in (?i:...)");
    }
    RegexPtr inner = inside(begin, outer);
    return name.empty() ? inner : group(std::move(name), std::move(inner));
  }

  /// Up to and with the closing parenthesis, after which the flags are `outer` again.
  RegexPtr inside(Offset begin, Flags outer) {
    checkDepth(++depth_, begin);
    RegexPtr inner = alternatives();
    --depth_;
    flags_ = outer;
    if (!in_.take(")")) throw PatternError("this ( is never closed", {begin, begin + 1});
    return inner;
  }

  void checkGuard(Offset begin) const {
    if (!options_.allowsGuards)
      in_.fail(begin, "lookahead, lookbehind and \\G work only in a grammar's rules");
  }

  /// `m` is accepted and changes nothing: ^ and $ are always about lines.
  void readFlags() {
    bool on = true;
    for (const char flag : in_.takeAll("ims-")) {
      if (flag == '-') on = false;
      if (flag == 'i') flags_.ignoreCase = on;
      if (flag == 's') flags_.dotMatchesAll = on;
    }
  }

  void checkDepth(std::uint32_t depth, Offset begin) const {
    if (depth > kMaxPatternDepth) {
      in_.fail(begin, "the pattern is nested more than " + std::to_string(kMaxPatternDepth) + " deep");
    }
  }

  void checkSize(std::uint64_t size) const {
    if (size > kMaxNfaStates) {
      in_.fail(0, "the pattern is too large: it expands to more than " + std::to_string(kMaxNfaStates) +
                      " states");
    }
  }

  PatternCursor in_;
  const SyntaxOptions& options_;
  Flags flags_;
  std::uint32_t depth_;
};

}  // namespace

std::string spellingOf(std::string_view pattern, bool ignoreCase, bool dotMatchesAll) {
  return std::string{ignoreCase ? 'i' : '-', dotMatchesAll ? 's' : '-'}.append(pattern);
}

RegexPtr parseRegex(std::string_view pattern, const SyntaxOptions& options) {
  return Parser(pattern, options).parse();
}

}  // namespace ropelight::detail
