#include "importing/spelling.hpp"

#include <algorithm>
#include <cstdio>

#include "importing/classes.hpp"
#include "importing/textmate.hpp"
#include "kit/text.hpp"
#include "names/names.hpp"

namespace ropelight::importing {
namespace {

/// In nodes. A smaller part is easier to read where it stands.
constexpr std::uint32_t kWorthSharing = 24;

std::string characterSpelling(char32_t c, std::string_view marks) {
  static const CharSet kVisible = kit::unicodeProperty("L").value() | kit::unicodeProperty("N").value() |
                                  kit::unicodeProperty("P").value() | kit::unicodeProperty("S").value();
  if (const auto control = std::u32string_view(U"\n\r\t\f\v").find(c); control != std::u32string_view::npos)
    return {'\\', "nrtfv"[control]};
  std::string text = c < 0x80 && marks.find(static_cast<char>(c)) != marks.npos ? "\\" : "";
  if (c == ' ' || (kVisible.contains(c) && !kit::isInvisible(c))) {
    kit::appendCharacter(text, c);
    return text;
  }
  char code[16];
  std::snprintf(code, sizeof code, "\\x{%X}", static_cast<unsigned>(c));
  return code;
}

/// What stands between the brackets: the properties that lie within the set, and ranges for the rest.
std::string membersOf(const CharSet& set) {
  static const auto kProperties = [] {
    std::vector<std::pair<std::string, CharSet>> all;
    for (const std::string_view name :
         names::split("XID_Continue Alphabetic XID_Start L Lowercase Uppercase Lu Ll Lt Lm Lo M Mn Mc Me N "
                      "Nd Nl No P Pc S "
                      "Sm Sc Sk So White_Space Zs Cf Cn Han Hangul Hiragana Katakana")) {
      all.emplace_back(name, kit::unicodeProperty(name).value());
    }
    return all;
  }();
  std::string text;
  CharSet rest = set;
  for (const auto& [name, property] : kProperties) {
    if (!isSubset(property, set) || !overlaps(property, rest)) continue;
    text += "\\p{" + name + '}';
    rest = intersection(rest, ~property);
  }
  for (const auto [first, last] : rest.ranges()) {
    constexpr std::string_view kMarks = "\\[]^-";
    // A few marks read better as a list.
    const bool isRange = last > first + (posixClass("alnum").contains(first) ? 1 : 5);
    if (isRange) text += characterSpelling(first, kMarks) + '-' + characterSpelling(last, kMarks);
    for (char32_t c = first; !isRange && c <= last; ++c) text += characterSpelling(c, kMarks);
  }
  return text;
}

std::string bracketed(const CharSet& set) {
  if (set.empty()) return "[^\\s\\S]";
  if (set == CharSet::any()) return "[\\s\\S]";
  if (set == ~charactersIn("\r\n")) return ".";
  if (set.contains(kit::kBadCharacter)) return "[^" + membersOf(~set) + ']';
  const std::string members = membersOf(set);
  const bool isOneProperty = members.starts_with("\\p{") && members.find('}') + 1 == members.size();
  return isOneProperty ? members : '[' + members + ']';
}

std::string countOf(const Expression& node) {
  const std::string least = std::to_string(node.least);
  if (node.most == kUnbounded) return node.least == 0 ? "*" : node.least == 1 ? "+" : '{' + least + ",}";
  if (node.most == 1) return "?";
  return '{' + least + (node.most == node.least ? "" : ',' + std::to_string(node.most)) + '}';
}

}  // namespace

void Speller::count(const Expr& pattern) {
  if (pattern->size < kWorthSharing || ++uses_[pattern->hash] > 1) return;
  for (const Expr& part : pattern->parts) count(part);
}

std::string Speller::spell(const Expr& pattern, const std::string& owner) {
  owner_ = plainName(owner, "_");
  if (owner_.empty() || owner_[0] < 'A') owner_ = "part" + owner_;
  return shared(pattern, false).text;
}

std::string Speller::within(Binding least, const Expr& node, bool isFolded) {
  Spelling spelling = shared(node, isFolded);
  return spelling.binding < least ? '(' + spelling.text + ')' : std::move(spelling.text);
}

Speller::Spelling Speller::shared(const Expr& node, bool isFolded) {
  const auto uses = uses_.find(node->hash);
  if (uses == uses_.end() || uses->second < 2) return plain(node, isFolded);
  return {define(owner_, plain(node, isFolded).text)};
}

Speller::Spelling Speller::plain(const Expr& node, bool isFolded) {
  if (node->casing == kFolded && !isFolded) return {"(?i:" + plain(node, true).text + ')'};
  if (node->kind == Kind::Set) return {classOf(*node->set)};
  if (node->kind == Kind::Anchor) return anchorOf(node->anchor);
  if (node->kind == Kind::Sequence) return sequenceOf(*node, isFolded);
  if (node->kind == Kind::Repeat)
    return {within(Binding::Atom, node->part(), isFolded) + countOf(*node) + (node->isLazy ? "?" : ""),
            Binding::Sequence};
  std::string text;
  for (const Expr& part : node->parts)
    text += (&part == &node->part() ? "" : "|") + shared(part, isFolded).text;
  if (node->kind == Kind::Choice) return {text, Binding::Choice};
  if (node->kind == Kind::Look)
    return {std::string(node->isBehind ? "(?<" : "(?") + (node->isNegated ? '!' : '=') + text + ')'};
  return {(node->name.empty() ? "(" : "(?<" + node->name + '>') + text + ')'};
}

/// Letters in any case that stand together get one `(?i:...)`.
Speller::Spelling Speller::sequenceOf(const Expression& node, bool isFolded) {
  std::string text;
  for (std::size_t i = 0, end = 0; i < node.parts.size(); ++i) {
    if (!isFolded && i >= end && node.parts[i]->casing == kFolded) {
      for (std::size_t next = i; next < node.parts.size() && node.parts[next]->casing <= kFolded; ++next)
        end = node.parts[next]->casing == kFolded ? next + 1 : end;
      text += "(?i:";
    }
    text += within(Binding::Sequence, node.parts[i], isFolded || i < end) + (i + 1 == end ? ")" : "");
  }
  return {text, Binding::Sequence};
}

Speller::Spelling Speller::anchorOf(Anchor which) {
  const auto word = [&] { return classOf(posixClass("word")); };
  const auto either = [&](const char* afterWord, const char* afterOther) {
    return "((?<=" + word() + ')' + afterWord + word() + ")|(?<!" + word() + ')' + afterOther + word() + "))";
  };
  switch (which) {
    case Anchor::LineStart:
      return {"^"};
    case Anchor::LineEnd:
      return {"$"};
    case Anchor::TextStart:
      return {"\\A"};
    case Anchor::LevelStart:
      return {"\\G"};
    case Anchor::Boundary:
      return {define("boundary", either("(?!", "(?="))};
    case Anchor::NoBoundary:
      return {define("noBoundary", either("(?=", "(?!"))};
    case Anchor::WordStart:
      return {define("wordStart", "(?<!" + word() + ')')};
    case Anchor::WordEnd:
      return {define("wordEnd", "(?!" + word() + ')')};
    case Anchor::AsciiBoundary:
      return {"\\b"};
    case Anchor::NoAsciiBoundary:
      break;
  }
  return {"\\B"};
}

std::string Speller::classOf(const CharSet& set) {
  constexpr std::size_t kShort = 32;
  const std::vector<kit::CharRange>& ranges = set.ranges();
  if (ranges.size() == 1 && ranges[0].first == ranges[0].last && ranges[0].first != kit::kBadCharacter)
    return characterSpelling(ranges[0].first, "\\[](){}^$.|?*+");
  std::string& text = classes_[set];
  if (!text.empty()) return text;
  text = bracketed(set);
  for (const char* name : {"word", "space", "digit", "alpha", "alnum", "upper", "lower", "blank"}) {
    if (set == posixClass(name)) return text = define(name, text);
    if (set == ~posixClass(name)) return text = define(std::string("non-").append(name), text);
  }
  return text = text.size() > kShort ? define("class", text) : text;
}

std::string Speller::define(const std::string& stem, const std::string& pattern) {
  if (!defines_) return pattern;
  const auto [entry, isNew] = names_.try_emplace(pattern);
  if (isNew) {
    entry->second = stem;
    while (!counts_.try_emplace(entry->second, 1).second)
      entry->second = stem + '-' + std::to_string(++counts_[stem]);
    definitions_.emplace_back(entry->second, pattern);
  }
  return '{' + entry->second + '}';
}

}  // namespace ropelight::importing
