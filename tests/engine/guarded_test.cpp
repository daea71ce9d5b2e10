// Each feature that makes a grammar guarded, on a small example; and what those features cost.
#include <gtest/gtest.h>

#include "cost.hpp"
#include "listing.hpp"
#include "ropelight/document.hpp"
#include "ropelight/registry.hpp"
#include "scan/lexer.hpp"
#include "showcases.hpp"

namespace ropelight {
namespace {

constexpr const char* kFirstWins = R"("firstWins": true, )";
constexpr const char* kByLine = R"("byLine": true, )";

TEST(Guarded, TheFirstRuleAndTheFirstAlternativeWin) {
  const std::string rules =
      R"({"match": "a|ab", "token": "x"}, {"match": "abc", "token": "y"}, {"match": "[bc]", "token": "z"})";
  EXPECT_EQ(lex(withRules(rules), "abc"), "y(abc)");
  EXPECT_EQ(lex(withRules(rules, kFirstWins), "abc"), "x(a) z(b) z(c)");
}

TEST(Guarded, IncludesMayGoRoundWhereTheFirstRuleWins) {
  const std::string modes = R"("main": {"rules": [{"include": "more"}, {"match": "a", "token": "x"}]},
                               "more": {"rules": [{"include": "main"}, {"match": "b", "token": "y"}]})";
  EXPECT_EQ(lex(withModes(modes, kFirstWins), "ab"), "x(a) y(b)");
  EXPECT_NE(errorOf(withModes(modes)).find("includes itself"), std::string::npos);
}

TEST(Guarded, ALazyPatternOffersItsPreferredMatchToTheLongestMatch) {
  const std::string json = withRules(R"({"match": "<.*?>", "token": "x"}, {"match": "<b><", "token": "y"})");
  EXPECT_EQ(lex(json, "<a><b><"), "x(<a>) y(<b><)");
}

TEST(Guarded, LookaroundsGoAnywhereAndSeeTheReach) {
  const std::string json =
      withRules(R"json({"match": "(?<=a *)b(?!c(?=d))c", "token": "x"}, {"match": "."})json");
  EXPECT_EQ(lex(json, "a bc abcd bc"), "x(bc)");
  EXPECT_EQ(lex(json, "a" + std::string(255, ' ') + "bc"), "x(bc)");
  EXPECT_EQ(lex(json, "a" + std::string(256, ' ') + "bc"), "");
}

TEST(Guarded, ALineEndsInOneCharacterHoweverItIsSaved) {
  const std::string json =
      withRules(R"json({"match": "(?<![^x])a\\s*\\n", "token": "x"}, {"match": "[^a]"})json", kByLine);
  EXPECT_EQ(lex(json, "\357\273\277a\n\na"), "x(a\n) x(a)");
  EXPECT_EQ(lex(json, "a\r\n\r\na"), "x(a\r\n) x(a)");
  EXPECT_EQ(lex(json, "a\r\ra"), "x(a\r) x(a)");
}

TEST(Guarded, EmptyRulesChangeTheModeAndNeverLoop) {
  const std::string json = withModes(R"json(
    "main": {"default": "x", "rules": [{"match": "(?=a)", "push": "in"}]},
    "in": {"default": "y", "rules": [{"match": "(?=a)", "push": "in"}, {"match": "(?!\\G)(?=b)", "pop": true}]})json");
  EXPECT_EQ(lex(json, "-a-b"), "x(-) y(a-) x(b)");
  EXPECT_EQ(lex(withRules(R"({"match": "", "set": "main"}, {"match": "$", "pop": true})"), "a\n"),
            "error(a) error(\n)");
}

const Grammar& everything() {
  static const Grammar kGrammar = Grammar::fromJson(
      detail::readFile(SOURCE_FOLDER "/tests/engine/saved-guarded/source.json", kMaxTextSize));
  return kGrammar;
}

TEST(Guarded, WhileEndsAModeAndAllAboveIt) {
  EXPECT_EQ(lex(everything(), "> > /* a\n> > b\n> c\nd"),
            "markup.quote(> ) markup.quote(> ) comment(/*) comment( a\n) markup.quote(> ) markup.quote(> ) "
            "comment(b\n) markup.quote(> ) variable(c) markup.quote(\n) variable(d)");
}

TEST(Guarded, ACaptureIsLexedOnItsOwnAndInheritsItsToken) {
  EXPECT_EQ(lex(everything(), R"('a\nb\' if)"),
            R"(string(') string(a) string.escape(\n) string(b\) string(') keyword(if))");
}

TEST(Guarded, ALookaheadCanRememberAndALineCanEndAMode) {
  EXPECT_EQ(lex(everything(), "<<A\nB\nA\n#x\n.if"),
            "operator(<<) string(A\n) string(B\n) string(A) comment(#x\n) variable(if)");
}

TEST(Guarded, ASavedGrammarStillOpens) {
  const Grammar saved = Grammar::fromSaved(
      detail::readFile(SOURCE_FOLDER "/tests/engine/saved-guarded/version-3.rlg", kMaxTextSize));
  const std::string text = "> if 'a\\n' (b /* c\n> */) # d\n<<E\nE\n";
  EXPECT_EQ(lex(saved, text), lex(everything(), text));
}

TEST(Guarded, NoBundledGrammarPaysForIt) {
  for (const std::string& name : reference::bundledNames())
    EXPECT_FALSE(Registry().find(name)->lexer().meetsGuards()) << name;
}

TEST(Guarded, LexingIsLinear) {
  for (const char* pattern : {"a*b", "a*?b", "(a|aa)+(?=b)", "(?<=a*)(?=a*b)a", "(?:(?!b)a)*b"}) {
    const Grammar grammar = Grammar::fromJson(
        withRules(R"({"match": ")" + std::string(pattern) + R"("}, {"match": "a"})", kFirstWins));
    const auto cost = [&](std::size_t size) {
      return reference::costOf([&] { EXPECT_EQ(lex(grammar, std::string(size, 'a')), ""); }).bytesScanned;
    };
    EXPECT_LT(cost(8000), 5 * cost(2000)) << pattern;
  }
}

TEST(Guarded, NestedLookaroundsDoNotMultiply) {
  const auto cost = [](int depth) {
    std::string pattern = "b";
    for (int level = 0; level < depth; ++level) pattern.insert(0, "(?=a*") += "a)";
    const Grammar grammar =
        Grammar::fromJson(withRules(R"({"match": ")" + pattern + R"(a"}, {"match": "a+"})", kFirstWins));
    return reference::costOf([&] { EXPECT_EQ(lex(grammar, std::string(300, 'a')), ""); }).bytesScanned;
  };
  EXPECT_LT(cost(12), 5 * cost(4));
}

}  // namespace
}  // namespace ropelight
