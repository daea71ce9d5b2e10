// Once the background work is done, no keystroke scans more than a fixed number of leaves.
#include "typing.hpp"

#include <gtest/gtest.h>

#include "cost.hpp"
#include "rope/rope.hpp"
#include "ropelight/registry.hpp"
#include "scan/lexer.hpp"
#include "showcases.hpp"

namespace ropelight::reference {
namespace {

constexpr std::size_t kLeaves = 120;

/// The most that one keystroke costs. The leaves are small, so that a short text has many. It is prepared in
/// slices, as the server does it.
detail::Work mostWork(const Grammar& grammar, const std::string& typed, const std::string& body,
                      std::size_t leaves, std::uint32_t edits = 0) {
  constexpr Offset kLeaf = 1024;
  Document document(grammar, std::make_shared<const detail::Rope>(repeated(body, 2 * leaves * kLeaf),
                                                                  grammar.lexer().margins(), kLeaf));
  for (int steps = 0; !document.prepare([&] { return ++steps % 40 != 0; });) {
  }
  for (std::uint32_t edit = 0; edit < edits; ++edit) {
    const Offset at = document.offsetOf({edit * 617 % document.lineCount(), 0}, Unit::Utf8);
    document.replace({at, at}, "\n");
    document.prepare();
  }
  detail::Work most;
  typeInto(document, typed, [&](auto keystroke) {
    const detail::Work work = costOf(keystroke);
    most.leavesScanned = std::max(most.leavesScanned, work.leavesScanned);
    most.mapsComposed = std::max(most.mapsComposed, work.mapsComposed);
  });
  return most;
}

void expectFewLeaves(const Grammar& grammar, const std::string& typed, const std::string& body) {
  const detail::Work most = mostWork(grammar, typed, body, kLeaves);
  EXPECT_GT(most.leavesScanned, 0U);
  EXPECT_LE(most.leavesScanned, 16U);
  EXPECT_LT(most.mapsComposed, kLeaves);
}

class TypingTheShowcase : public testing::TestWithParam<std::string> {};

TEST_P(TypingTheShowcase, ScansAFewLeaves) {
  const std::string showcase = showcaseOf(GetParam());
  expectFewLeaves(*Registry().find(GetParam()), showcase, showcase);
}

INSTANTIATE_TEST_SUITE_P(Typing, TypingTheShowcase, testing::ValuesIn(bundledNames()),
                         [](const auto& test) { return test.param; });

const Grammar& pushingAtEveryBracket() {
  static const Grammar kGrammar = Grammar::fromJson(R"json({"name": "nests", "modes": {
    "main": {"rules": [
      {"match": "\\s+"}, {"match": "\\w+", "token": "variable"},
      {"match": "\\(", "token": "punctuation", "push": "round"},
      {"match": "\\[", "token": "punctuation", "push": "square"},
      {"match": "\\{", "token": "punctuation", "push": "curly"},
      {"match": "//.*", "token": "comment"}, {"match": "/\\*", "token": "comment", "push": "comment"},
      {"match": "\"([^\"\\\\\\n]|\\\\.)*\"?|'([^'\\\\\\n]|\\\\.)*'?", "token": "string"},
      {"match": "`", "token": "string", "push": "template"}, {"match": "[^\\s\\w]", "token": "operator"}]},
    "round": {"rules": [{"match": "\\)", "token": "punctuation", "pop": true}, {"include": "main"}]},
    "square": {"rules": [{"match": "\\]", "token": "punctuation", "pop": true}, {"include": "main"}]},
    "curly": {"rules": [{"match": "\\}", "token": "punctuation", "pop": true}, {"include": "main"}]},
    "comment": {"default": "comment", "rules": [{"match": "\\*/", "token": "comment", "pop": true}]},
    "template": {"default": "string", "rules": [
      {"match": "`", "token": "string", "pop": true}, {"match": "\\$\\{", "token": "punctuation", "push": "curly"}]}}})json");
  return kGrammar;
}

TEST(Typing, WithAGrammarThatPushesAtEveryBracket) {
  const std::string showcase = showcaseOf("javascript");
  for (const char* language : {"javascript", "c"})
    expectFewLeaves(pushingAtEveryBracket(), showcase, showcaseOf(language));
}

TEST(Typing, WithAGuardedGrammar) {
  const Grammar grammar = Grammar::fromJson(
      detail::readFile(SOURCE_FOLDER "/tests/engine/saved-guarded/source.json", kMaxTextSize));
  const std::string typed = "> if (a (b /* c\n> */ 'd\\n')) # e\n<<END\nEND\n";
  for (const std::string& body :
       std::vector<std::string>{"if f(x) 'y' # z\n", "> a (b)\n", repeated("a long line ", 3000) + '\n'})
    expectFewLeaves(grammar, typed, body);
}

TEST(Typing, IntoATextThatWasEditedAllOver) {
  for (const char* language : {"javascript", "python", "lua"}) {
    const std::string showcase = showcaseOf(language);
    EXPECT_LE(mostWork(*Registry().find(language), showcase, showcase, kLeaves, 100).leavesScanned, 24U)
        << language;
  }
}

TEST(Typing, AGuestOverTextThatLeavesItInOneLongQuote) {
  const std::string body = repeated("FROM a\nRUN make \"all\" 'x' $(date)\n", 5000) + "# `\n\nENV A `\nb\n";
  expectFewLeaves(*Registry().find("dockerfile"), "RUN <<END\n", body);
}

TEST(Typing, IntoDeepNests) {
  const std::string nest = repeated("f(a, [{ k:\n", 200) + repeated("y }]);\n", 133);
  expectFewLeaves(pushingAtEveryBracket(), nest, nest);
  expectFewLeaves(*Registry().find("javascript"), "`x${" + nest, nest);
}

// What is on top at the limit depends on the depth at the start. So it takes a while until one of the
// prepared lexings has got there in the same way, but no longer in a longer text.
TEST(Typing, IntoATextThatNestsPastTheLimit) {
  const auto mostIn = [](std::size_t leaves) {
    return mostWork(pushingAtEveryBracket(), "f({[`${", "call(a, [1, 2], {\nlet x = f(y);\n", leaves)
        .leavesScanned;
  };
  EXPECT_LT(mostIn(4 * kLeaves), mostIn(kLeaves) + 16);
  EXPECT_LT(mostIn(kLeaves), kLeaves / 2);
}

TEST(Typing, NewWordsIntoATextThatHasNoneOfItsKind) {
  expectFewLeaves(*Registry().find("shell"), "cat <<ONE <<-'TWO'\n$(a \"${b:-$(c)}\")\nONE\n\tTWO\n",
                  "echo \"$HOME\" | wc\nfi\n");
  expectFewLeaves(*Registry().find("ruby"), "a = <<~TEXT\n  #{b.map { |c| \"#{c}\" }}\nTEXT\n",
                  "def f(x)\n  x + 1\nend\n");
  expectFewLeaves(*Registry().find("cpp"), "auto s = R\"first(a)first\" R\"second(b)second\";\n",
                  "f(g(x), \")\");\n");
  expectFewLeaves(*Registry().find("lua"), "a = [==[ x ]==] --[===[ y ]===]\n", "t[u[1]] = {}\n");
}

}  // namespace
}  // namespace ropelight::reference
