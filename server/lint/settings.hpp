// What a configuration file says.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "lint/findings.hpp"
#include "lint/globs.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::lint {

inline constexpr std::size_t kMaxConfigBytes = 1U << 20U;

/// One token of a forbidden sequence. What is left empty does not matter.
struct Step {
  std::string token;
  std::string text;
  std::optional<Pattern> match;
};

struct Rule {
  enum class Kind : std::uint8_t {
    Unmatched,
    Unterminated,
    Bidi,
    Invisible,
    Encoding,
    Language,
    Pattern,
    Sequence
  };

  Kind kind = Kind::Pattern;
  std::string id;
  std::string message;      ///< For a built-in rule, only a title.
  std::string description;  ///< These two explain a built-in rule to whoever meets it in a CI system.
  std::string help;
  Severity severity = Severity::Error;
  bool enabled = true;
  Globs files;  ///< Empty for all.
  Globs exclude;

  std::optional<Pattern> forbidden;
  std::vector<std::string> within;
  std::vector<Step> steps;
};

struct Mapping {
  Globs files;
  std::string language;
  GrammarIssue place;  ///< For whoever finds that there is no such language.
};

struct Settings {
  std::string root;  ///< Absolute, with a last slash; empty where there is no project.
  Globs exclude;
  std::vector<Mapping> mappings;
  std::vector<Rule> rules;  ///< The built-in ones first.
};

std::vector<Rule> builtInRules();

/// The first rule of this kind, or null.
const Rule* ruleOf(const std::vector<const Rule*>& rules, Rule::Kind kind);

/// Throws GrammarError with every fault in the text.
Settings readSettings(std::string_view text, const std::string& fileName);

/// Whether a rule's id can hold this character.
bool isIdCharacter(char character);

std::string_view nameOf(Severity severity);

}  // namespace ropelight::lint
