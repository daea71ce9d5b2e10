// Recursive descent: a choice of sequences of repeated atoms.
#include "importing/oniguruma.hpp"

#include <algorithm>
#include <array>

namespace ropelight::importing {
namespace {

constexpr std::string_view kDigits = "0123456789";

constexpr std::array<std::pair<std::string_view, Anchor>, 7> kAnchorSpellings{{
    {"^", Anchor::LineStart},
    {"$", Anchor::LineEnd},
    {"\\Z", Anchor::LineEnd},
    {"\\A", Anchor::TextStart},
    {"\\G", Anchor::LevelStart},
    {"\\b", Anchor::Boundary},
    {"\\B", Anchor::NoBoundary},
}};

std::uint32_t numberIn(std::string_view digits) {
  std::uint32_t value = 0;
  for (const char digit : digits)
    value = std::min(value * 10 + static_cast<std::uint32_t>(digit - '0'), kMaxExpressionSize);
  return value;
}

Expr anyCharacter(bool withLineEnds) {
  static const Expr kAny = oneOf(CharSet::any(), kAnyCasing);
  static const Expr kInLine = oneOf(~charactersIn("\r\n"), kAnyCasing);
  return withLineEnds ? kAny : kInLine;
}

/// VS Code lets `\z` match only where no line feed is near, and gives every line one.
Expr endOfCapture() {
  const Expr afterLine =
      build({.kind = Kind::Look, .parts = {character('\n')}, .isBehind = true, .isNegated = true});
  return sequence({anchor(Anchor::LineEnd), notAhead(character('\n')), afterLine});
}

Expr atomic(Expr part) {
  return build({.kind = Kind::Atomic, .parts = {std::move(part)}});
}

class OnigurumaParser {
 public:
  OnigurumaParser(std::string_view pattern, bool isCloser, ClassReader& classes, Notes& notes)
      : in_{pattern}, isCloser_(isCloser), classes_(classes), notes_(notes) {}

  ParsedPattern parse() {
    parsed_.groups.emplace_back();
    parsed_.whole = alternatives();
    if (!in_.rest.empty()) refusePattern("a ) that closes nothing");
    parsed_.groups[0] = parsed_.whole;
    return std::move(parsed_);
  }

 private:
  struct Flags {
    bool ignoreCase = false;
    bool dotTakesAll = false;
    bool isExtended = false;
  };

  Expr alternatives() {
    if (++depth_ > kMaxExpressionDepth) throw Untranslatable("its pattern is nested too deep");
    std::vector<Expr> parts{concatenation()};
    while (in_.take("|")) parts.push_back(concatenation());
    --depth_;
    return choice(std::move(parts));
  }

  Expr concatenation() {
    std::vector<Expr> parts;
    for (skipLayout(); !in_.rest.empty() && in_.rest[0] != '|' && in_.rest[0] != ')'; skipLayout()) {
      if (++atoms_ > kMaxExpressionSize) throw Untranslatable("its pattern is too large");
      if (repeated(nothing())) refusePattern("a repetition of nothing");
      parts.push_back(in_.take("(") ? parenthesised() : single());
      for (skipLayout(); Expr longer = repeated(parts.back()); skipLayout()) parts.back() = longer;
    }
    return sequence(std::move(parts));
  }

  void skipLayout() {
    while (true) {
      if (in_.take("(?#")) {
        while (!in_.take(")")) in_.take("\\"), in_.takeCharacter();
      } else if (flags_.isExtended && in_.take("#")) {
        in_.rest.remove_prefix(std::min(in_.rest.find('\n'), in_.rest.size()));
      } else if (!flags_.isExtended || in_.takeAll(" \t\n\r\f").empty()) {
        return;
      }
    }
  }

  /// Null if no repetition follows.
  Expr repeated(const Expr& part) {
    const std::string_view sign = in_.takeAll("*+?", 1);
    if (sign.empty()) return counted(part);
    const bool isLazy = in_.take("?");
    const Expr all = repeat(part, sign == "+" ? 1 : 0, sign == "?" ? 1 : kUnbounded, isLazy);
    return !isLazy && in_.take("+") ? atomic(all) : all;
  }

  /// `{2}?` is optional and `{2,3}+` is repeated again. Only `{3,2}` is possessive.
  Expr counted(const Expr& part) {
    Cursor after = in_;
    if (!after.take("{")) return nullptr;
    const std::string_view from = after.takeAll(kDigits);
    const bool isRange = after.take(",");
    const std::string_view to = isRange ? after.takeAll(kDigits) : from;
    if ((from.empty() && to.empty()) || !after.take("}")) return nullptr;
    in_ = after;
    std::uint32_t least = numberIn(from);
    std::uint32_t most = to.empty() ? kUnbounded : numberIn(to);
    const bool isPossessive = most < least;
    if (isPossessive) std::swap(least, most);
    if (least > kit::kMaxRepetition || (most > kit::kMaxRepetition && most != kUnbounded)) {
      notes_.push_back("a count of over " + std::to_string(kit::kMaxRepetition) + " has no upper bound here");
      least = std::min(least, kit::kMaxRepetition);
      most = kUnbounded;
    }
    return isPossessive ? atomic(repeat(part, least, most))
                        : repeat(part, least, most, isRange && in_.take("?"));
  }

  Expr single() {
    for (const auto& [spelling, which] : kAnchorSpellings) {
      if (in_.take(spelling)) return anchor(which);
    }
    if (in_.take(".")) return anyCharacter(flags_.dotTakesAll);
    if (in_.take("\\N")) return anyCharacter(false);
    if (in_.take("\\O") || in_.take("\\X")) return anyCharacter(true);
    if (in_.take("\\R")) return oneOf(charactersIn("\n\v\f\r"), kAnyCasing);
    if (in_.take("\\z")) return endOfCapture();
    if (in_.take("\\K") || in_.take("\\y") || in_.take("\\Y")) {
      notes_.emplace_back(R"(\K, \y and \Y are ignored)");
      return nothing();
    }
    if (Expr found = reference()) return found;
    return classes_.read(in_, flags_.ignoreCase);
  }

  Expr reference() {
    if (in_.take("\\g<")) return referenceTo(Kind::Call, in_.takeThrough('>'));
    if (in_.take("\\g'")) return referenceTo(Kind::Call, in_.takeThrough('\''));
    if (in_.take("\\k<")) return referenceTo(Kind::BackReference, in_.takeThrough('>'));
    if (in_.take("\\k'")) return referenceTo(Kind::BackReference, in_.takeThrough('\''));
    Cursor after = in_;
    const std::string_view digits = after.take("\\") ? after.takeAll(kDigits) : "";
    const std::uint32_t number = numberIn(digits);
    const bool isOctal =
        !isCloser_ && (digits.starts_with('0') || (number > 9 && number >= parsed_.groups.size()));
    if (digits.empty() || isOctal) return nullptr;
    in_ = after;
    return build({.kind = isCloser_ ? Kind::OpenerText : Kind::BackReference, .number = number});
  }

  Expr referenceTo(Kind kind, std::string_view target) {
    Cursor name{target};
    const std::string_view sign = name.takeAll("+-", 1);
    const std::string_view digits = name.takeAll(kDigits);
    if (digits.empty()) return build({.kind = kind, .name = std::string(target.substr(0, target.find('+')))});
    const auto next = static_cast<std::uint32_t>(parsed_.groups.size());
    const std::uint32_t number = numberIn(digits);
    return build({.kind = kind,
                  .number = sign == "-"   ? next - number
                            : sign == "+" ? next + number - 1
                                          : number});
  }

  Expr parenthesised() {
    if (!in_.take("?")) return group("");
    if (in_.take(":")) return inside();
    if (in_.take(">")) return atomic(inside());
    for (const std::string_view opener : {"=", "!", "<=", "<!"}) {
      if (!in_.take(opener)) continue;
      return build({.kind = Kind::Look,
                    .parts = {inside()},
                    .isBehind = opener[0] == '<',
                    .isNegated = opener.back() == '!'});
    }
    if (in_.take("<") || in_.take("P<")) return group(in_.takeThrough('>'));
    if (in_.take("'")) return group(in_.takeThrough('\''));
    if (in_.take("~")) {
      notes_.emplace_back("an absent group stops before the text that it excludes, and not inside it");
      return repeat(sequence({notAhead(inside()), anyCharacter(true)}), 0, kUnbounded);
    }
    if (in_.take("(")) {
      notes_.emplace_back("a conditional group may take either branch");
      in_.takeThrough(')');
      const Expr branches = inside();
      return branches->kind == Kind::Choice ? branches : repeat(branches, 0, 1);
    }
    return flagged();
  }

  /// `(?i)` holds to the end of the group around it, and takes the alternatives after it along.
  Expr flagged() {
    const Flags outer = flags_;
    bool isOn = true;
    for (const char flag : in_.takeAll("imsxWDSPa-")) {
      if (flag == '-') isOn = false;
      if (flag == 'i') flags_.ignoreCase = isOn;
      if (flag == 'm' || flag == 's') flags_.dotTakesAll = isOn;
      if (flag == 'x') flags_.isExtended = isOn;
      if (flag == 'a' || (flag >= 'A' && flag <= 'Z'))
        notes_.emplace_back("a flag for ASCII classes is ignored");
    }
    const bool isToTheEnd = in_.take(")");
    if (!isToTheEnd && !in_.take(":")) refusePattern("an unknown kind of group");
    Expr part = isToTheEnd ? alternatives() : inside();
    flags_ = outer;
    return part;
  }

  Expr group(std::string_view name) {
    const auto number = static_cast<std::uint32_t>(parsed_.groups.size());
    parsed_.groups.emplace_back();
    if (!name.empty()) parsed_.numbers[std::string(name)] = number;
    Expr node = build({.kind = Kind::Group, .parts = {inside()}, .number = number});
    parsed_.groups[number] = node;
    return node;
  }

  Expr inside() {
    Expr part = alternatives();
    if (!in_.take(")")) refusePattern("a ( that is never closed");
    return part;
  }

  Cursor in_;
  bool isCloser_;
  ClassReader& classes_;
  Notes& notes_;
  Flags flags_;
  std::uint32_t depth_ = 0;
  std::uint32_t atoms_ = 0;
  ParsedPattern parsed_;
};

}  // namespace

std::uint32_t ParsedPattern::targetOf(const Expression& reference) const {
  const auto named = numbers.find(reference.name);
  if (named != numbers.end()) return named->second;
  if (!reference.name.empty() || reference.number >= groups.size())
    refusePattern("a reference to a group that is not there");
  return reference.number;
}

ParsedPattern parseOniguruma(std::string_view pattern, bool isCloser, ClassReader& classes, Notes& notes) {
  return OnigurumaParser(pattern, isCloser, classes, notes).parse();
}

}  // namespace ropelight::importing
