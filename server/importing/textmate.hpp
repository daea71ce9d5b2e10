// A TextMate grammar, as typed rules.
#pragma once

#include <deque>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "importing/importing.hpp"

namespace ropelight::importing {

struct TextMateGrammar;

/// One with neither `match` nor `begin` is a list: of its patterns, or of what it includes.
struct TextMateRule {
  using Captures = std::map<std::uint32_t, const TextMateRule*>;

  const TextMateGrammar* grammar = nullptr;
  const TextMateRule* parent = nullptr;
  std::string owner;  ///< The key of the nearest repository entry that it is, or is in.
  std::uint32_t line = 0;
  std::uint32_t column = 0;

  std::string name;
  std::string contentName;
  std::string comment;
  std::string match;
  std::string begin;
  std::string end;  ///< Or its `while`.
  bool isWhile = false;
  bool endsLast = false;
  Captures captures;  ///< Of `match` or `begin`.
  Captures endCaptures;
  std::string include;
  std::vector<const TextMateRule*> patterns;
  std::map<std::string, const TextMateRule*, std::less<>> repository;

  [[nodiscard]] bool isList() const { return match.empty() && begin.empty(); }
  /// How a warning names it.
  [[nodiscard]] std::string describe() const;
};

struct TextMateGrammar {
  /// Throws GrammarError.
  explicit TextMateGrammar(Source given);
  TextMateGrammar(const TextMateGrammar&) = delete;
  TextMateGrammar& operator=(const TextMateGrammar&) = delete;

  [[nodiscard]] const TextMateRule& root() const { return rules.front(); }

  Source source;  ///< Without its bytes, and with what the grammar itself adds.
  std::string scope;
  std::string injectionSelector;
  std::vector<std::pair<std::string, const TextMateRule*>> injections;
  std::size_t patternBytes = 0;
  std::deque<TextMateRule> rules;
};

/// ASCII letters, digits and these marks, with `-` for each run of anything else, and short enough for a
/// name.
std::string plainName(std::string_view text, std::string_view marks);

}  // namespace ropelight::importing
