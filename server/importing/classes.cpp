#include "importing/classes.hpp"

#include "kit/text.hpp"

namespace ropelight::importing {
namespace {

constexpr std::size_t kMostRanges = 20'000'000;
constexpr std::string_view kHexDigits = "0123456789abcdefABCDEF";

const std::map<std::string_view, CharSet>& posixClasses() {
  static const auto kClasses = [] {
    const auto of = [](std::string_view property) { return kit::unicodeProperty(property).value(); };
    const CharSet graph = ~(of("White_Space") | of("Cc") | of("Cn") | of("Cs"));
    return std::map<std::string_view, CharSet>{
        {"alnum", of("Alphabetic") | of("Nd")},
        {"alpha", of("Alphabetic")},
        {"ascii", CharSet::between(0, 0x7F)},
        {"blank", of("Zs") | CharSet::of('\t')},
        {"cntrl", of("Cc")},
        {"digit", of("Nd")},
        {"graph", graph},
        {"lower", of("Lowercase")},
        {"print", graph | of("Zs")},
        {"punct", of("P") | charactersIn("$+<=>^`|~")},
        {"space", of("White_Space")},
        {"upper", of("Uppercase")},
        {"word", of("Alphabetic") | of("M") | of("Nd") | of("Pc")},
        {"xdigit", charactersIn(kHexDigits)},
    };
  }();
  return kClasses;
}

CharSet propertyNamed(std::string_view name) {
  const std::string lower = kit::lowerAscii(name);
  if (lower != "punct" && posixClasses().contains(lower)) return posixClass(lower);
  if (std::optional<CharSet> set = kit::unicodeProperty(name)) return *set;
  refusePattern("the unknown property " + std::string(name));
}

char32_t codePoint(std::string_view digits, int base) {
  const unsigned long value = digits.empty() ? 0 : std::stoul(std::string(digits), nullptr, base);
  // Grammars write \x{7FFFFFFF} for the end of a range that takes everything.
  return static_cast<char32_t>(std::min<unsigned long>(value, kit::kBadCharacter - 1));
}

char32_t literalCharacter(Cursor& in) {
  if (!in.take("\\")) return in.takeCharacter();
  if (in.take("x{")) {
    const char32_t value = codePoint(in.takeAll(kHexDigits, 8), 16);
    if (!in.take("}")) refusePattern("a \\x{ that is never closed");
    return value;
  }
  if (in.take("x")) return codePoint(in.takeAll(kHexDigits, 2), 16);
  if (in.take("u")) return codePoint(in.takeAll(kHexDigits, 4), 16);
  if (in.take("c") || in.take("C-")) return in.takeCharacter() & 0x1FU;
  if (const std::string_view octal = in.takeAll("01234567", 3); !octal.empty()) return codePoint(octal, 8);
  const char32_t c = in.takeCharacter();
  const std::size_t control = std::u32string_view(U"nrtfvaeb").find(c);
  return control == std::u32string_view::npos ? c : U"\n\r\t\f\v\a\x1B\b"[control];
}

/// An ASCII class stays one: nobody who writes `(?i)[a-z]` means the Kelvin sign.
CharSet inEitherCase(const CharSet& set) {
  const CharSet all = kit::inAnyCase(set);
  return isSubset(set, posixClass("ascii")) ? intersection(all, posixClass("ascii")) : all;
}

}  // namespace

bool Cursor::take(std::string_view prefix) {
  if (!rest.starts_with(prefix)) return false;
  rest.remove_prefix(prefix.size());
  return true;
}

std::string_view Cursor::takeAll(std::string_view bytes, std::size_t most) {
  std::string_view run = rest.substr(0, most);
  run = run.substr(0, run.find_first_not_of(bytes));
  rest.remove_prefix(run.size());
  return run;
}

std::string_view Cursor::takeThrough(char closer) {
  const std::string_view text = rest.substr(0, rest.find(closer));
  if (text.size() == rest.size()) refusePattern(std::string("no closing ") + closer);
  rest.remove_prefix(text.size() + 1);
  return text;
}

char32_t Cursor::takeCharacter() {
  if (rest.empty()) refusePattern("an end that comes too soon");
  const kit::Character first = kit::firstCharacter(rest);
  if (first.value == kit::kBadCharacter) refusePattern("a byte that is not UTF-8");
  rest.remove_prefix(first.size);
  return first.value;
}

void refusePattern(const std::string& fault) {
  throw Untranslatable("its pattern has " + fault);
}

const CharSet& posixClass(std::string_view name) {
  return posixClasses().at(name);
}

Expr ClassReader::read(Cursor& in, bool ignoreCase) {
  const std::string_view start = in.rest;
  // Most classes recur, and end at the first bracket or after one letter.
  const std::size_t likelyEnd = start.starts_with('[') ? start.substr(0, 64).find(']') + 1 : 2;
  if (start.starts_with('[') || start.starts_with('\\')) {
    const auto seen = known_.find({std::string(start.substr(0, likelyEnd)), ignoreCase});
    if (seen != known_.end() && in.take(seen->first.first)) return seen->second;
  }
  const std::optional<CharSet> set = in.take("[") ? bracketed(in, ignoreCase, 0) : named(in, false);
  if (!set) return character(literalCharacter(in), ignoreCase);
  Expr& node = known_[{std::string(start.substr(0, start.size() - in.rest.size())), ignoreCase}];
  if (!node) node = oneOf(*set, kit::inAnyCase(*set) == *set || ignoreCase ? kAnyCasing : kExact);
  return node;
}

CharSet ClassReader::bracketed(Cursor& in, bool ignoreCase, std::uint32_t depth) {
  if (depth > kMaxExpressionDepth) refusePattern("classes that are nested too deep");
  const bool isNegated = in.take("^");
  std::optional<CharSet> common;
  std::vector<kit::CharRange> ranges;
  const auto endOperand = [&] {
    if (ranges.empty()) return;
    const CharSet operand(std::exchange(ranges, {}));
    common = common ? intersection(*common, operand) : operand;
    spend(*common);
  };
  for (bool isFirst = true; isFirst || !in.take("]"); isFirst = false) {
    if (in.rest.empty()) refusePattern("a [ that is never closed");
    std::optional<CharSet> set = named(in, true);
    if (!set && in.take("[")) set = bracketed(in, ignoreCase, depth + 1);
    if (set) {
      ranges.insert(ranges.end(), set->ranges().begin(), set->ranges().end());
    } else if (in.take("&&")) {
      endOperand();
    } else {
      const char32_t first = literalCharacter(in);
      Cursor after = in;
      const bool isRange = after.take("-") && !after.rest.starts_with(']') && !after.rest.starts_with('[') &&
                           !after.rest.starts_with("&&") && !named(after, true);
      if (isRange) in = after;
      ranges.push_back({first, isRange ? literalCharacter(in) : first});
      if (ranges.back().last < first) refusePattern("a range that runs backwards");
    }
  }
  endOperand();
  const CharSet all = ignoreCase ? inEitherCase(common.value_or(CharSet())) : common.value_or(CharSet());
  return isNegated ? ~all : all;
}

std::optional<CharSet> ClassReader::named(Cursor& in, bool isBracketed) {
  static const std::map<char, std::string_view> kLetters{
      {'d', "digit"}, {'h', "xdigit"}, {'s', "space"}, {'w', "word"}};
  Cursor after = in;
  CharSet set;
  bool isNegated = false;
  if (isBracketed && after.take("[:")) {
    isNegated = after.take("^");
    const std::string_view name = after.takeAll("abcdefghijklmnopqrstuvwxyz");
    if (!after.take(":]") || !posixClasses().contains(name)) return std::nullopt;
    set = posixClass(name);
  } else if (after.take("\\p{") || after.take("\\P{")) {
    isNegated = (in.rest[1] == 'P') != after.take("^");
    set = propertyNamed(after.takeThrough('}'));
  } else if (const std::string_view letter = after.take("\\") ? after.takeAll("dDhHsSwW", 1) : "";
             !letter.empty()) {
    isNegated = letter[0] < 'a';
    set = posixClass(kLetters.at(kit::lowerAscii(letter)[0]));
  } else {
    return std::nullopt;
  }
  in = after;
  spend(set);
  return isNegated ? ~set : set;
}

void ClassReader::spend(const CharSet& set) {
  ranges_ += set.ranges().size();
  if (ranges_ > kMostRanges) throw Untranslatable("the grammar has too many classes");
}

}  // namespace ropelight::importing
