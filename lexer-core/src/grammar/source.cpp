#include "grammar/source.hpp"

#include <algorithm>
#include <array>

#include "grammar/conventions.hpp"
#include "grammar/members.hpp"
#include "grammar/signs.hpp"
#include "limits.hpp"
#include "regex/anchor.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

bool isPlainName(std::string_view name, std::string_view punctuation) {
  constexpr std::size_t kLongestName = 200;
  return name.size() <= kLongestName && std::all_of(name.begin(), name.end(), [&](char c) {
           return sideOf(static_cast<unsigned char>(c)) == Side::Word || (c & 0x80) != 0 ||
                  punctuation.find(c) != std::string_view::npos;
         });
}

class SourceReader {
 public:
  explicit SourceReader(GrammarSource& source) : source_(source) {}

  void read(const Json& root) {
    Members in(root, "a grammar", source_);
    if (root.find("scopeName") != nullptr && root.find("modes") == nullptr)
      refuse(in.whereIs(root.where), "a TextMate grammar must first go through `ropelight grammar import`");
    source_.name = in.text("name").value_or(Text{{}, in.whereIs(root.where)});
    source_.aliases = in.texts("aliases").value_or(std::vector<Text>{});
    source_.files = in.texts("files").value_or(std::vector<Text>{});
    source_.firstLine = in.text("firstLine");
    for (const Json& item : in.items("signs", Json::Type::Array)) readSign(item);
    source_.refines = in.texts("refines").value_or(std::vector<Text>{});
    readGuests(in);
    source_.extends = in.texts("extends").value_or(std::vector<Text>{});
    source_.isAbstract = in.flag("abstract");
    source_.conventions = readConventions(in, source_);
    firstWins_ = in.flag("firstWins");
    byLine_ = in.flag("byLine");
    in.text("description");
    in.text("$schema");
    for (const Json& item : in.items("definitions", Json::Type::Object)) readDefinition(item, in);
    for (const Json& item : in.items("modes", Json::Type::Object)) readMode(item, in);
    in.finish();

    const Json* modes = root.find("modes");
    source_.modesWhere = in.whereIs(modes != nullptr ? modes->keyWhere : root.where);
    if (modes == nullptr) in.error(root.where, R"(a grammar needs "modes")");
    if (source_.name.value.empty()) source_.issues.error(source_.name.where, R"(a grammar needs a "name")");
    for (const Text& alias : source_.aliases) checkLanguageName(alias);
    if (!checkLanguageName(source_.name) || source_.name.value.empty()) source_.issues.throwIfAny();
  }

 private:
  bool checkLanguageName(const Text& name) {
    if (isLanguageName(name.value)) return true;
    source_.issues.error(name.where, "a language's name is up to 200 letters, digits, spaces and _-+#.");
    return false;
  }

  std::optional<Text> tokenName(std::optional<Text> name) {
    if (name && name->value != kGroundName && !isTokenName(name->value)) {
      source_.issues.error(name->where, "a token's name is up to 200 letters, digits and _-.");
    }
    return name;
  }

  static PatternSource readPattern(Members& in, const Json& object) {
    PatternSource pattern{in.text("match"), in.texts("words"), in.flag("ignoreCase"),
                          in.whereIs(object.where)};
    if (const Json* given = object.find(pattern.match ? "match" : "words"))
      pattern.where.range = given->where;
    in.exclude("words", {"match"});
    return pattern;
  }

  void readSign(const Json& item) {
    Members in(item, "a sign", source_);
    SignSource sign{readPattern(in, item), in.texts("over").value_or(std::vector<Text>{}),
                    in.texts("files").value_or(std::vector<Text>{})};
    if (const Json* weight = in.any("weight")) {
      sign.weight = static_cast<std::int8_t>(std::clamp<double>(weight->number, -kMaxWeight, kMaxWeight));
      if (weight->type != Json::Type::Number || sign.weight != weight->number)
        in.mismatch(*weight, "a whole number from -" + std::to_string(kMaxWeight) + " to " +
                                 std::to_string(kMaxWeight));
    }
    if (in.finish()) {
      if (!in.has("match") && !in.has("words")) in.error(item.where, R"(a sign needs "match" or "words")");
      if (sign.over.empty() && sign.files.empty())
        in.error(item.where, R"(a sign needs "over" or "files", to say which files it is looked for in)");
    }
    if (source_.signs.size() < kMaxSigns) {
      source_.signs.push_back(std::move(sign));
    } else {
      in.error(item.where, "a grammar has at most " + std::to_string(kMaxSigns) + " signs");
    }
  }

  void readGuests(Members& in) {
    std::vector<GuestSource> guests;
    for (const Json& item : in.items("guests", Json::Type::Object)) {
      if (item.type != Json::Type::String) in.mismatch(item, R"(a language's name, or "" for none)");
      guests.push_back({in.keyOf(item), in.textOf(item)});
      checkLanguageName(guests.back().language);
    }
    if (in.has("guests")) source_.guests = std::move(guests);
  }

  void readDefinition(const Json& item, const Members& parent) {
    DefinitionSource& definition = source_.definitions.emplace_back();
    definition.name = parent.keyOf(item);
    if (item.type == Json::Type::String) {
      definition.pattern = {.match = parent.textOf(item), .where = parent.whereIs(item.where)};
      return;
    }
    Members in(item, "a definition that is not a pattern", source_);
    definition.pattern = readPattern(in, item);
    definition.except = in.text("except");
    definition.both = in.text("and");
    if (std::optional<Text> negated = in.text("not")) {
      definition.pattern.match = std::move(negated);
      definition.negated = true;
    }
    in.exclude("not", {"match", "words"});
    if (in.finish() && !in.has("match") && !in.has("words") && !in.has("not")) {
      in.error(item.where, R"(a definition needs "match", "words" or "not")");
    }
  }

  void readMode(const Json& item, const Members& parent) {
    Members in(item, "a mode", source_);
    ModeSource mode{.name = parent.keyOf(item)};
    if (!isModeName(item.key)) {
      in.error(item.keyWhere, "a mode's name is up to 200 letters, digits, spaces and _-+#./");
    }
    for (const Json& rule : in.items("rules", Json::Type::Array)) mode.rules.push_back(readRule(rule));
    mode.defaultToken = tokenName(in.text("default"));
    mode.unterminated = in.text("unterminated");
    mode.embed = in.text("embed");
    mode.lenient = in.flag("lenient");
    if (mode.lenient && !in.has("embed")) in.error(item.keyWhere, R"("lenient" needs "embed")");
    if (const Json* fall = in.any("fallthrough")) {
      mode.fallsToParent = fall->boolean;
      if (fall->type == Json::Type::String) {
        mode.fallsTo = in.textOf(*fall);
      } else if (fall->type != Json::Type::Boolean) {
        in.mismatch(*fall, "true or a mode's name");
      }
    }
    if (mode.fallsToParent || mode.fallsTo) in.exclude("fallthrough", {"default", "embed"});
    in.exclude("default", {"embed"});
    mode.firstWins = in.flag("firstWins") || (firstWins_ && !in.has("firstWins"));
    mode.byLine = in.flag("byLine") || (byLine_ && !in.has("byLine"));
    if (const Json* condition = in.any("while")) {
      if (condition->type != Json::Type::Array) mode.whileRules.push_back(readWhile(*condition, in));
      for (std::size_t i = 0; condition->type == Json::Type::Array && i < condition->items.size(); ++i)
        mode.whileRules.push_back(readWhile(condition->items[i], in));
      if (mode.whileRules.empty()) in.mismatch(*condition, "a pattern, a rule, or a list of at least one");
    }
    in.finish();
    source_.modes.push_back(std::move(mode));
  }

  RuleSource readRule(const Json& item) {
    Members in(item, item.find("include") != nullptr ? "an include" : "a rule", source_);
    RuleSource rule{.include = in.text("include")};
    if (in.has("include")) {
      in.finish();
      return rule;
    }
    readLexeme(in, item, rule);
    rule.within = in.texts("within").value_or(std::vector<Text>{});
    rule.pop = readPop(in);
    rule.set = in.text("set");
    rule.push = in.texts("push").value_or(std::vector<Text>{});
    rule.queue = in.text("queue");
    rule.dequeue = in.flag("dequeue");
    rule.remember = in.text("remember");
    rule.language = in.text("language");
    rule.unterminated = in.text("unterminated");
    rule.message = in.text("message");
    if (in.finish() && !in.has("match") && !in.has("words")) {
      in.error(item.where, R"(a rule needs "match", "words" or "include")");
    }
    if (rule.unterminated && (!rule.token || rule.token->value.empty() || rule.token->value == kGroundName)) {
      in.error(rule.unterminated->where.range, R"(a rule with "unterminated" needs a "token")");
    }
    return rule;
  }

  RuleSource readWhile(const Json& item, const Members& parent) {
    RuleSource rule;
    if (item.type == Json::Type::String) {
      rule.pattern = {.match = parent.textOf(item), .where = parent.whereIs(item.where)};
      rule.token = Text{std::string(kGroundName), rule.pattern.where};
      return rule;
    }
    Members in(item, R"(a "while" that is not a pattern)", source_);
    readLexeme(in, item, rule);
    if (in.finish() && !in.has("match") && !in.has("words"))
      in.error(item.where, R"(a rule needs "match" or "words")");
    return rule;
  }

  /// The keys that say what a rule matches and which tokens it gives.
  void readLexeme(Members& in, const Json& item, RuleSource& rule) {
    rule.pattern = readPattern(in, item);
    rule.token = tokenName(in.text("token"));
    for (const Json& capture : in.items("captures", Json::Type::Object))
      rule.captures.push_back(readCapture(capture, in));
    rule.followedBy = in.text("followedBy");
    rule.notFollowedBy = in.text("notFollowedBy");
    rule.recall = in.text("recall");
    rule.compare = readCompare(in);
  }

  CaptureSource readCapture(const Json& item, Members& parent) {
    CaptureSource capture{parent.keyOf(item), parent.textOf(item)};
    if (item.type == Json::Type::Object) {
      Members in(item, "a capture", source_);
      capture.token = in.text("token").value_or(Text{std::string(kGroundName), capture.group.where});
      capture.mode = in.text("mode");
      if (in.finish() && !in.has("mode")) in.error(item.where, R"(a capture that is an object needs "mode")");
    } else if (item.type != Json::Type::String) {
      parent.mismatch(item, "a token's name");
    }
    tokenName(capture.token);
    return capture;
  }

  static std::uint16_t readPop(Members& in) {
    const Json* pop = in.any("pop");
    if (pop == nullptr || pop->type == Json::Type::Boolean) return pop != nullptr && pop->boolean ? 1 : 0;
    const auto levels = static_cast<std::uint16_t>(std::clamp<double>(pop->number, 1, kMaxStackDepth));
    if (levels != pop->number)
      in.mismatch(*pop, "true, or a number from 1 to " + std::to_string(kMaxStackDepth));
    return levels;
  }

  static Compare readCompare(Members& in) {
    constexpr std::array<std::string_view, 5> kNames{"equal", "shorter", "atMost", "atLeast", "longer"};
    const std::optional<Text> name = in.text("compare");
    if (!name) return Compare::Equal;
    if (!in.has("recall")) in.error(name->where.range, R"("compare" needs "recall")");
    const auto* found = std::find(kNames.begin(), kNames.end(), name->value);
    if (found != kNames.end()) return static_cast<Compare>(found - kNames.begin());
    in.error(name->where.range,
             "unknown comparison " + inQuotes(name->value) + suggestion(name->value, kNames));
    return Compare::Equal;
  }

  GrammarSource& source_;
  // For the modes that do not say.
  bool firstWins_ = false;
  bool byLine_ = false;
};

}  // namespace

std::pair<std::string_view, std::string_view> splitEmbed(std::string_view embed) {
  const std::size_t colon = embed.find(':');
  return {embed.substr(0, colon), colon == std::string_view::npos ? "main" : embed.substr(colon + 1)};
}

bool isLanguageName(std::string_view name) {
  return isPlainName(name, "-+#. ");
}

bool isModeName(std::string_view name) {
  return isPlainName(name, "-+#. /");
}

bool isTokenName(std::string_view name) {
  return isPlainName(name, "-.");
}

bool isScopeName(std::string_view name) {
  return isPlainName(name, "-+#. ");
}

Where Text::whereIs(Range part) const {
  return {where.file, placeInString(where.file->text, where.range, part)};
}

std::string PatternSource::describe() const {
  constexpr std::size_t kLongest = 80;
  std::string text = match ? match->value : "";
  for (std::size_t i = 0; words && i < words->size() && text.size() <= kLongest; ++i) {
    text += (i == 0 ? "" : " ") + (*words)[i].value;
  }
  if (text.size() <= kLongest) return text;
  std::size_t cut = kLongest;
  while (isContinuation(text[cut])) --cut;
  return text.substr(0, cut) + "...";
}

SourcePtr readSource(SourceFile file) {
  if (file.text.size() > kMaxGrammarBytes) {
    refuseFile(file.name, "the grammar is larger than " + std::to_string(kMaxGrammarBytes) + " bytes");
  }
  const auto source = std::make_shared<GrammarSource>();
  source->file = std::move(file);
  try {
    SourceReader(*source).read(parseJson(source->file.text));
  } catch (const JsonError& error) {
    refuse({&source->file, error.where}, error.what());
  }
  return source;
}

}  // namespace ropelight::detail
