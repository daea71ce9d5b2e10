#include "importing/textmate.hpp"

#include <algorithm>
#include <charconv>

#include "importing/document.hpp"
#include "kit/text.hpp"

namespace ropelight::importing {
namespace {

using kit::Json;

constexpr std::size_t kMostSourceRules = 200'000;
constexpr std::size_t kLongestName = 60;

/// Cut between characters.
std::string startOf(std::string_view text, std::size_t bytes) {
  if (text.size() <= bytes) return std::string(text);
  while (bytes > 0 && kit::isContinuation(text[bytes])) --bytes;
  return std::string(text.substr(0, bytes)) + "...";
}

bool hasRules(const Json& root) {
  return memberOf(root, "patterns").type == Json::Type::Array ||
         memberOf(root, "scopeName").type == Json::Type::String;
}

class RuleReader {
 public:
  RuleReader(TextMateGrammar& grammar, const kit::SourceFile& file) : grammar_(grammar), file_(file) {
    for (Offset at = 0; at < file.text.size(); ++at) {
      if (file.text[at] == '\n') lineStarts_.push_back(at + 1);
      if (kit::isContinuation(file.text[at])) continuations_.push_back(at);
    }
  }

  TextMateRule& add(const Json& json, const TextMateRule* parent, std::string_view owner) {
    if (grammar_.rules.size() == kMostSourceRules)
      kit::refuseFile(file_.name, "it has more than " + std::to_string(kMostSourceRules) + " rules");
    TextMateRule& rule = grammar_.rules.emplace_back();
    rule.grammar = &grammar_;
    rule.parent = parent;
    rule.owner = startOf(owner, kLongestName);
    const Offset at = json.where.begin;
    rule.line = countBefore(lineStarts_, at + 1);
    const Offset start = lineStarts_[rule.line - 1];
    rule.column = 1 + at - start - (countBefore(continuations_, at) - countBefore(continuations_, start));
    return rule;
  }

  void readLists(TextMateRule& rule, const Json& json) {
    for (const Json& item : memberOf(json, "patterns").items) {
      if (const std::string& include = textOf(item, "include"); !include.empty()) {
        TextMateRule& reference = add(item, &rule, rule.owner);
        reference.include = include;
        rule.patterns.push_back(&reference);
      } else {
        rule.patterns.push_back(read(item, &rule, rule.owner));
      }
    }
    for (const Json& entry : memberOf(json, "repository").items)
      rule.repository[entry.key] = read(entry, &rule, entry.key);
  }

  const TextMateRule* read(const Json& json, const TextMateRule* parent, std::string_view owner) {
    constexpr std::size_t kLongestText = 400;
    TextMateRule& rule = add(json, parent, owner);
    rule.name = textOf(json, "name").substr(0, kLongestText);
    rule.contentName = textOf(json, "contentName").substr(0, kLongestText);
    rule.comment = startOf(textOf(json, "comment"), kLongestText);
    rule.match = textOf(json, "match");
    if (rule.match.empty()) readLists(rule, json);
    if (rule.match.empty()) rule.begin = textOf(json, "begin");
    if (rule.isList()) {
      if (memberOf(json, "patterns").type == Json::Type::Null) rule.include = textOf(json, "include");
      return &rule;
    }
    rule.captures = captures(rule, json, rule.match.empty() ? "beginCaptures" : "captures");
    if (rule.match.empty()) {
      rule.isWhile = !textOf(json, "while").empty();
      rule.end = textOf(json, rule.isWhile ? "while" : "end");
      const std::string_view key = rule.isWhile ? "whileCaptures" : "endCaptures";
      const bool isShared = !hasObject(json, key) && !hasObject(json, "beginCaptures");
      rule.endCaptures = isShared ? rule.captures : captures(rule, json, key);
      const Json& last = memberOf(json, "applyEndPatternLast");
      rule.endsLast = last.boolean || last.number != 0 || !last.string.empty();
    }
    grammar_.patternBytes += rule.match.size() + rule.begin.size() + rule.end.size();
    return &rule;
  }

 private:
  static std::uint32_t countBefore(const std::vector<Offset>& offsets, Offset end) {
    return static_cast<std::uint32_t>(std::lower_bound(offsets.begin(), offsets.end(), end) -
                                      offsets.begin());
  }

  static bool hasObject(const Json& json, std::string_view key) {
    return memberOf(json, key).type >= Json::Type::Array;
  }

  TextMateRule::Captures captures(const TextMateRule& rule, const Json& json, std::string_view key) {
    TextMateRule::Captures found;
    std::uint32_t index = 0;
    for (const Json& item : memberOf(json, hasObject(json, key) ? key : "captures").items) {
      std::uint32_t number = index++;
      const char* end = item.key.data() + item.key.size();
      if (item.key.empty() || std::from_chars(item.key.data(), end, number).ec == std::errc())
        found[number] = read(item, &rule, rule.owner);
    }
    return found;
  }

  TextMateGrammar& grammar_;
  const kit::SourceFile& file_;
  std::vector<Offset> lineStarts_{0};
  std::vector<Offset> continuations_;
};

/// A file type is an ending, or the whole of a name such as `Rakefile` or `.zshrc`.
void addFileTypes(const Json& root, std::vector<std::string>& globs) {
  for (const std::string& type : textsOf(root, "fileTypes")) {
    const bool isGlob = type.find('*') != std::string::npos;
    if (!isGlob) globs.push_back((type.starts_with('.') ? "*" : "*.") + type);
    const bool isWord = type.size() > 4 && ((type[0] >= 'A' && type[0] <= 'Z') || type.ends_with("file"));
    if (isGlob || isWord || type.find('.', 1) != std::string::npos) globs.push_back(type);
  }
}

}  // namespace

std::string TextMateRule::describe() const {
  const std::string place = owner.empty() ? "" : '#' + owner;
  if (parent == nullptr) return "the grammar";
  if (!include.empty()) return "the include of " + kit::inQuotes(startOf(include, kLongestName));
  const std::string& label = !name.empty()          ? name
                             : !contentName.empty() ? contentName
                             : match.empty()        ? begin
                                                    : match;
  if (label.empty()) return "the rule " + place;
  return "the rule " + kit::inQuotes(startOf(label, kLongestName)) + (place.empty() ? "" : " in " + place);
}

TextMateGrammar::TextMateGrammar(Source given) : source(std::move(given)) {
  const Document document(source.file, std::exchange(source.bytes, {}));
  const Json& json = document.root;
  if (!hasRules(json)) {
    kit::refuseFile(source.file,
                    json.find("modes") != nullptr ? "this is a Ropelight grammar already"
                    : json.find("contributes") != nullptr
                        ? "this describes an extension; give the folder that it is in"
                        : R"(this is no TextMate grammar: it has no "scopeName" and no "patterns")");
  }
  scope = textOf(json, "scopeName");
  injectionSelector = textOf(json, "injectionSelector");
  source.name = plainName(source.name.empty() ? kit::lowerAscii(stemOf(source.file)) : source.name, "_-+#.");
  if (source.name.empty()) source.name = plainName(scope.substr(scope.rfind('.') + 1), "_-+#");
  if (source.name.empty()) source.name = "imported";
  if (source.files.empty()) addFileTypes(json, source.files);
  if (source.firstLine.empty()) source.firstLine = textOf(json, "firstLineMatch");

  RuleReader reader(*this, document.file);
  reader.readLists(reader.add(json, nullptr, ""), json);
  for (const Json& item : memberOf(json, "injections").items)
    injections.emplace_back(item.key, reader.read(item, &root(), "injection"));
}

std::string plainName(std::string_view text, std::string_view marks) {
  std::string name;
  for (const char c : text.substr(0, 2 * kLongestName)) {
    const bool isPlain = (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    if (isPlain || marks.find(c) != std::string_view::npos) {
      name += c;
    } else if (!name.empty() && name.back() != '-') {
      name += '-';
    }
  }
  name.resize(std::min(name.size(), kLongestName));
  while (name.ends_with('-')) name.pop_back();
  return name;
}

std::string stemOf(std::string_view file) {
  const std::string_view name = file.substr(file.find_last_of("/\\") + 1);
  return std::string(name.substr(0, name.find('.')));
}

bool isTextMate(std::string_view bytes) {
  try {
    const Document document("", bytes);
    return hasRules(document.root) && document.root.find("modes") == nullptr;
  } catch (const GrammarError&) {
    return false;
  }
}

}  // namespace ropelight::importing
