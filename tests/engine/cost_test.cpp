// Costs, by counting bytes scanned and maps composed.
#include "cost.hpp"

#include <gtest/gtest.h>

#include <functional>

#include "rope/rope.hpp"
#include "ropelight/document.hpp"
#include "scan/lexer.hpp"

namespace ropelight::reference {
namespace {

using detail::Work;

/// Comments both as one lexeme that can fall back and as a mode; strings that span lines; heredocs.
const Grammar& grammar() {
  static const Grammar kGrammar = Grammar::fromJson(R"json({"name": "costs", "modes": {
    "main": {"rules": [
      {"match": "\\s+"}, {"match": "\\w+", "token": "variable"}, {"match": "[-=;/*(]", "token": "operator"},
      {"match": "/\\*([^*]|\\*+[^*/])*\\*+/", "token": "comment"},
      {"match": "\\(:", "token": "comment", "push": "comment"},
      {"match": "'", "token": "string", "push": "string"},
      {"match": "\"[^\"]*\"?", "token": "string"},
      {"match": "<<(?<word>\\w+)", "token": "string", "remember": "word", "push": "heredoc"}]},
    "comment": {"default": "comment", "rules": [
      {"match": "\\(:", "token": "comment", "push": "comment"}, {"match": ":\\)", "token": "comment", "pop": true}]},
    "string": {"default": "string", "rules": [{"match": "'", "token": "string", "pop": true}]},
    "heredoc": {"default": "string", "rules": [{"match": "^(?<word>\\w+)$", "token": "string", "recall": "word", "pop": true}]}}})json");
  return kGrammar;
}

constexpr Offset kScreen = 2000;
constexpr std::size_t kSmall = 64 * 1024;
constexpr std::size_t kLarge = 64 * kSmall;

std::vector<Token> screenAt(const Document& document, Offset at) {
  return document.tokens({at, at + kScreen});
}

/// A text 64 times as long has 64 times the leaves, and its tree about twice the levels. A sprint
/// counts its whole last block, so text with many stack changes counts several times over.
void expectLogarithmic(const std::string& line, const std::function<void(Document&)>& operation,
                       const std::string& first = "", const std::string& last = "") {
  const auto costAt = [&](std::size_t size) {
    Document document(grammar(), first + repeated(line, size) + last);
    document.prepare();
    return costOf([&] { operation(document); });
  };
  const Work small = costAt(kSmall);
  const Work large = costAt(kLarge);
  EXPECT_GT(large.bytesScanned, 0U);
  EXPECT_LT(large.bytesScanned, 2 * small.bytesScanned + 4 * detail::kLeafSize);
  EXPECT_LT(large.bytesScanned, kLarge / 32);
  EXPECT_LT(large.mapsComposed, 5 * small.mapsComposed + 20);
}

void typeInTheMiddle(Document& document) {
  const Document before = document;
  const Offset middle = document.size() / 2;
  document.replace({middle, middle}, "x");
  EXPECT_FALSE(screenAt(document, middle).empty());
  const std::vector<Change> changes = document.changesSince(before);
  ASSERT_EQ(changes.size(), 1U);
  EXPECT_LT(changes[0].after.size(), 4 * detail::kLeafSize);
}

auto typeAtTheTop(const std::string& opener) {
  return [opener](Document& document) {
    const std::vector<Token> before = screenAt(document, document.size() - kScreen);
    document.replace({0, 0}, opener);
    EXPECT_NE(screenAt(document, document.size() - kScreen).back().kind, before.back().kind);
  };
}

TEST(Cost, AKeystrokeItsScreenAndItsChanges) {
  expectLogarithmic("total = 'some text' - other; /* why */\n", typeInTheMiddle);
}

TEST(Cost, AnEditCutsALargeLeafSmaller) {
  Document document(grammar(), repeated("total = other;\n", kSmall));
  const auto leafSize = [&] { return document.rope().leafAt(kSmall / 2).node->summary.bytes; };
  EXPECT_GT(leafSize(), 3 * detail::kLeafSize / 2);
  document.replace({kSmall / 2, kSmall / 2}, "x");
  EXPECT_LE(leafSize(), 3 * detail::kLeafSize / 2);
}

TEST(Cost, AKeystrokeInOneLongLine) {
  expectLogarithmic("total = \"some text\"; ", typeInTheMiddle);
}

TEST(Cost, AKeystrokeInOneLongLexeme) {
  expectLogarithmic("some words\n", typeInTheMiddle, "/*", "*/");
  expectLogarithmic("abcdefgh", typeInTheMiddle, "\"", "\"");
}

TEST(Cost, AKeystrokeAfterALexemeThatFailsAtTheEnd) {
  expectLogarithmic("total = other;\n", typeInTheMiddle, "/*");
}

TEST(Cost, TheFirstEditThatMakesTheRestOneThing) {
  for (const char* opener : {"'", "\"", "(:"}) expectLogarithmic("total = other;\n", typeAtTheTop(opener));
  expectLogarithmic("total = other;\n", typeAtTheTop("/*"), "", "*/");
}

TEST(Cost, TheFirstEditThatSwapsCodeAndStrings) {
  expectLogarithmic("total = 'some text';\n", typeAtTheTop("'"));
  expectLogarithmic("total = \"some text\"; ", typeAtTheTop("\""));
}

TEST(Cost, ClosingALexemeAtTheEndChangesTheTop) {
  expectLogarithmic(
      "total = other;\n",
      [](Document& document) {
        document.replace({document.size(), document.size()}, "*/");
        EXPECT_EQ(screenAt(document, 0).size(), 1U);
      },
      "/*");
}

TEST(Cost, PreparingAgainVisitsOnlyWhatWasEdited) {
  expectLogarithmic("total = other;\n", [](Document& document) {
    document.replace({document.size() / 2, document.size() / 2}, "x");
    EXPECT_TRUE(document.prepare());
  });
}

TEST(Cost, ANewContextIsScannedOnceAndOnlyAFewAreKept) {
  Document document(grammar(), "<<A\n" + repeated("total = other;\n", 2 * kSmall));
  const auto lastScreen = [&] { screenAt(document, document.size() - kScreen); };
  for (int letter = 0; letter < 1000; ++letter) {
    document.replace({2, letter == 0 ? 3U : 7U}, std::to_string(10'000 + letter));
    const Work first = costOf(lastScreen);
    ASSERT_LT(first.bytesScanned, 6 * document.size());
    ASSERT_LT(costOf(lastScreen).bytesScanned, first.bytesScanned / 10);
  }
  EXPECT_LE(document.rope().leafAt(kSmall / 2).node->cache.rowCount(), 4 * detail::kRecentEntries);
  EXPECT_LT(grammar().lexer().contextCount(), 500U);
}

TEST(Cost, TenTimesTheTextIsAboutTenTimesTheWork) {
  const Grammar fallback = Grammar::fromRules("fallback", {{"a*b|a", "a"}, {"(cd)*e|c|d", "c"}});
  const std::vector<std::pair<Grammar, std::function<std::string(std::size_t)>>> cases{
      {fallback, [](std::size_t size) { return std::string(size, 'a'); }},
      {fallback, [](std::size_t size) { return repeated("cd", size); }},
      {grammar(), [](std::size_t size) { return repeated("/* ", size); }},
      {grammar(), [](std::size_t size) { return repeated("(:", size); }},
      {grammar(), [](std::size_t size) { return '"' + std::string(size, 'x'); }},
      {grammar(), [](std::size_t size) { return repeated("@ ", size); }},
      {grammar(), [](std::size_t size) {
         std::string text;
         while (text.size() < size)
           text += "<<W" + std::to_string(text.size()) + "\nbody\nW" + std::to_string(text.size()) + '\n';
         return text;
       }}};
  for (const auto& each : cases) {
    const auto costAt = [&](std::size_t size) {
      const std::string text = each.second(size);
      const Work work = costOf([&] {
        const Document document(each.first, text);
        document.prepare();
        EXPECT_EQ(document.tokens({0, document.size()}), each.first.tokens(text));
      });
      return work.bytesScanned + work.mapsComposed;
    };
    EXPECT_LT(costAt(400'000), 14 * costAt(40'000)) << each.second(20);
  }
}

}  // namespace
}  // namespace ropelight::reference
