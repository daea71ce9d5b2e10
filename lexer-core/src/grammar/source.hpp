// A grammar as its file says it: nothing is looked up yet, and everything knows its place.
// docs/grammars.md says what each key means.
#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "grammar/issues.hpp"

namespace ropelight::detail {

/// A JSON string.
struct Text {
  std::string value;
  Where where;

  /// The place of some of its bytes.
  [[nodiscard]] Where whereIs(Range part) const;
};

/// The keys that rules and definitions share.
struct PatternSource {
  std::optional<Text> match;
  std::optional<std::vector<Text>> words;
  bool ignoreCase = false;
  Where where;

  /// For messages, and cut short.
  [[nodiscard]] std::string describe() const;
};

struct DefinitionSource {
  Text name;
  PatternSource pattern;
  std::optional<Text> except;
  std::optional<Text> both;  ///< The key "and".
  bool negated = false;      ///< The pattern stood under "not".
};

enum class Compare : std::uint8_t { Equal, Shorter, AtMost, AtLeast, Longer };

/// In place of a token's name: the token of the text around.
inline constexpr std::string_view kGroundName = "*";

struct CaptureSource {
  Text group;
  Text token;
  std::optional<Text> mode{};
};

struct RuleSource {
  std::optional<Text> include;  ///< If given, nothing else is.
  PatternSource pattern;
  std::optional<Text> token;
  std::vector<CaptureSource> captures;
  std::optional<Text> followedBy;
  std::optional<Text> notFollowedBy;
  std::vector<Text> within;
  std::uint16_t pop = 0;
  std::optional<Text> set;
  std::vector<Text> push;
  std::optional<Text> queue;
  bool dequeue = false;
  std::optional<Text> remember;
  std::optional<Text> recall;
  std::optional<Text> language;
  Compare compare = Compare::Equal;
  std::optional<Text> unterminated;
  std::optional<Text> message;

  [[nodiscard]] bool readsText() const { return remember || recall || language; }
  [[nodiscard]] bool changesMode() const { return pop > 0 || set || !push.empty(); }
};

struct ModeSource {
  Text name;
  std::vector<RuleSource> rules;
  std::optional<Text> defaultToken;
  bool fallsToParent = false;
  std::optional<Text> fallsTo;
  std::optional<Text> unterminated;
  std::optional<Text> embed;
  bool lenient = false;
  bool firstWins = false;
  bool byLine = false;
  std::vector<RuleSource> whileRules;
};

struct SignSource {
  PatternSource pattern;
  std::vector<Text> over;
  std::vector<Text> files;
  std::int8_t weight = 1;
};

struct GuestSource {
  Text glob;
  Text language;
};

/// An opener and its closer.
using MarkerPair = std::pair<std::string, std::string>;

struct CommentsSource {
  std::string line;
  MarkerPair block;
};

/// What is left out is inherited.
struct ConventionsSource {
  std::optional<CommentsSource> comments;
  std::optional<std::vector<MarkerPair>> brackets;
  std::optional<bool> foldByIndentation;
  std::map<std::string, std::string, std::less<>> scopes;
};

struct GrammarSource {
  SourceFile file;
  Text name;
  std::vector<Text> aliases;
  std::vector<Text> files;
  std::optional<Text> firstLine;
  std::vector<SignSource> signs;
  std::vector<Text> refines;
  std::optional<std::vector<GuestSource>> guests;
  std::vector<Text> extends;
  bool isAbstract = false;
  ConventionsSource conventions;
  std::vector<DefinitionSource> definitions;
  std::vector<ModeSource> modes;
  Where modesWhere;
  /// What was wrong with its keys and values. They are reported with the faults found later.
  Issues issues;
};

using SourcePtr = std::shared_ptr<const GrammarSource>;
/// A grammar last, after all that it extends.
using Lineage = std::vector<SourcePtr>;

/// The language of an `embed`, and the mode that it starts in.
std::pair<std::string_view, std::string_view> splitEmbed(std::string_view embed);

/// Names reach terminals, editors and file names, so they hold nothing that means something there.
bool isLanguageName(std::string_view name);
bool isModeName(std::string_view name);
bool isTokenName(std::string_view name);
bool isScopeName(std::string_view name);

/// Throws GrammarError only if the text is not a JSON object with a name.
SourcePtr readSource(SourceFile file);

}  // namespace ropelight::detail
