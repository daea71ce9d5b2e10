// Compares the warnings about dead rules with what the lexer does on every short text.
#include <gtest/gtest.h>

#include <random>
#include <set>

#include "authoring/check.hpp"
#include "ropelight/registry.hpp"
#include "text/json.hpp"

namespace ropelight {
namespace {

constexpr std::size_t kRules = 4;

/// No lexeme with its lookahead needs more than this to win, nor another character.
std::vector<std::string> shortTexts() {
  std::vector<std::string> texts{""};
  for (std::size_t i = 0; texts[i].size() < 4; ++i) {
    for (const char c : {'a', 'b', 'c', '-', '\n'}) texts.push_back(texts[i] + c);
  }
  return texts;
}

/// Rule i stands on line i + 2, and its token is `label.i`.
std::string randomGrammar(std::mt19937& random) {
  const auto pick = [&](const std::vector<std::string>& from) {
    return detail::jsonString(from[random() % from.size()]);
  };
  std::string json = R"({"name": "g", "modes": {"main": {"default": "", "rules": [)";
  for (std::size_t i = 0; i < kRules; ++i) {
    json += (i == 0 ? "\n" : ",\n") + (R"({"token": "label.)" + std::to_string(i)) + R"(", "match": )" +
            pick({"a", "b", "[ab]", "a+", "[ab]+", "ab", "ab?", "^a", "a$", "a\\b", "a[^a]", "a|b-"});
    if (random() % 3 == 0) {
      json += ", " + pick({"followedBy", "notFollowedBy"}) + ": ";
      json += pick({"a", "b", "[ab]", "$", "b*-", "ab", "[^a]|$"});
    }
    json += '}';
  }
  return json + "]}}}";
}

TEST(DeadRules, AreTheRulesThatWinOnNoText) {
  const std::vector<std::string> texts = shortTexts();
  std::mt19937 random(7);
  std::size_t dead = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string json = randomGrammar(random);
    SCOPED_TRACE(json);
    Registry registry;
    registry.add(json, "g.json");
    std::set<std::size_t> warned;
    for (const GrammarIssue& issue : authoring::check(registry.catalog(), registry.catalog().newest()))
      warned.insert(issue.line - 2);

    const Grammar grammar = Grammar::fromJson(json);
    std::set<std::size_t> losers{0, 1, 2, 3};
    for (const std::string& text : texts) {
      for (const Token& token : grammar.tokens(text)) losers.erase(token.kind->name.back() - '0');
    }
    ASSERT_EQ(warned, losers);
    dead += warned.size();
  }
  EXPECT_GT(dead, 200U);
}

}  // namespace
}  // namespace ropelight
