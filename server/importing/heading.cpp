#include "importing/heading.hpp"

#include <set>

#include "importing/concessions.hpp"
#include "importing/regular.hpp"
#include "importing/spelling.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::importing {
namespace {

constexpr std::size_t kMostListed = 256;

std::string lineFor(std::string_view key, const std::vector<std::string>& values, char open = '[') {
  if (values.empty()) return "";
  std::string line = "  " + kit::jsonString(key) + ": " + (open == '[' ? "[" : "{ ");
  for (std::size_t i = 0; i < std::min(values.size(), kMostListed); ++i)
    line += (i == 0 ? "" : ", ") + values[i];
  return line + (open == '[' ? "],\n" : " },\n");
}

/// As JSON, and each once in any letter case.
std::vector<std::string> distinct(const std::vector<std::string>& texts, const std::string& taken) {
  constexpr std::size_t kLongest = 200;
  std::set<std::string> seen{"", kit::lowerAscii(taken)};
  std::vector<std::string> kept;
  for (const std::string& text : texts) {
    if (text.size() <= kLongest && seen.insert(kit::lowerAscii(text)).second)
      kept.push_back(kit::jsonString(text));
  }
  return kept;
}

std::string pairFor(std::string_view open, std::string_view close) {
  return '[' + kit::jsonString(open) + ", " + kit::jsonString(close) + ']';
}

bool isWholeMarker(std::string_view text) {
  return kit::isMarker(text) && kit::validPrefix(text) == text.size();
}

std::string commentsFor(const Conventions& given) {
  const std::string_view line = kit::trimmed(given.lineComment);
  const std::string_view open = kit::trimmed(given.blockCommentOpen);
  const std::string_view close = kit::trimmed(given.blockCommentClose);
  std::vector<std::string> members;
  if (isWholeMarker(line)) members.push_back("\"line\": " + kit::jsonString(line));
  if (isWholeMarker(open) && isWholeMarker(close)) members.push_back("\"block\": " + pairFor(open, close));
  return lineFor("comments", members, '{');
}

std::string bracketsFor(const Conventions& given, Notes& notes) {
  std::set<std::string> openers;
  std::set<std::string> closers;
  std::vector<std::string> pairs;
  for (const auto& [open, close] : given.brackets) {
    if (isWholeMarker(open) && isWholeMarker(close) && open != close && !closers.contains(open) &&
        !openers.contains(close)) {
      if (openers.insert(open).second) pairs.push_back(pairFor(open, close));
      closers.insert(close);
    } else {
      notes.emplace_back("a pair of brackets is left out, since one text would both open and close");
    }
  }
  return lineFor("brackets", pairs);
}

/// Ours is matched from the start of the line, by a plain automaton.
std::string firstLineFor(const std::string& written, Notes& notes) {
  constexpr std::uint32_t kLargest = 2000;
  if (written.empty()) return "";
  try {
    ClassReader classes;
    Notes loose;
    const Expr exact = regular(parseOniguruma(written, false, classes, loose), loose);
    const std::function<Expr(const Expr&)> plain = [&](const Expr& node) -> Expr {
      if (node->kind == Kind::Group) return rewrite(node->part(), plain);
      if (node->isLazy) return repeat(rewrite(node->part(), plain), node->least, node->most);
      if (node->kind != Kind::Look) return nullptr;
      loose.emplace_back();
      return nothing();
    };
    const Expr pattern = withCoarseClasses(rewrite(exact, plain));
    if (pattern->size > kLargest || pattern->shortest == 0) throw Untranslatable("");
    const Expr& first = pattern->kind == Kind::Sequence ? pattern->part() : pattern;
    const bool isAnchored = first->kind == Kind::Anchor && first->anchor <= Anchor::TextStart;
    const Expr anyStart = repeat(oneOf(~charactersIn("\r\n"), kAnyCasing), 0, kUnbounded);
    const std::string text = Speller(false).spell(isAnchored ? pattern : sequence({anyStart, pattern}));
    const Pattern compiles(text);
    if (!loose.empty()) notes.emplace_back("its pattern for a first line is looser here");
    return "  \"firstLine\": " + kit::jsonString(text) + ",\n";
  } catch (const std::runtime_error&) {
    notes.emplace_back("its pattern for a first line is left out, since no small automaton matches it");
    return "";
  }
}

}  // namespace

std::string headingOf(const TextMateGrammar& grammar, Notes& notes) {
  const Source& source = grammar.source;
  std::vector<std::string> aliases;
  aliases.reserve(source.aliases.size());
  for (const std::string& alias : source.aliases) aliases.push_back(plainName(alias, "_-+#."));
  std::string heading = "  \"name\": " + kit::jsonString(source.name) + ",\n";
  heading += lineFor("aliases", distinct(aliases, source.name));
  heading +=
      lineFor("files", distinct(source.files.empty() ? std::vector{"*." + source.name} : source.files, ""));
  heading += firstLineFor(source.firstLine, notes);
  heading += commentsFor(source.conventions);
  heading += bracketsFor(source.conventions, notes);
  return heading + (source.conventions.foldByIndentation ? "  \"foldByIndentation\": true,\n" : "");
}

}  // namespace ropelight::importing
