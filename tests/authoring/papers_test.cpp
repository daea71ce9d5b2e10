// The worked examples of Hugo and Hansson, "A Generator of Incremental Divide-and-Conquer Lexers".
// Each is a place where a lexer that joins the pieces of a text is tempted to give a wrong answer.
#include <gtest/gtest.h>

#include "ropelight/document.hpp"
#include "ropelight/registry.hpp"

namespace ropelight {
namespace {

using Lexemes = std::vector<std::string>;

Grammar javaletteLight() {
  Registry registry;
  registry.addFolder(PAPERS);
  if (const std::optional<Grammar> grammar = registry.find("javalette-light")) return *grammar;
  throw std::runtime_error("the grammar is missing");
}

Lexemes lexemesOf(const Document& document, Range range) {
  Lexemes lexemes;
  for (const Token& token : document.tokens(range))
    lexemes.push_back(token.kind->name + ':' + document.text({token.begin, token.end}));
  return lexemes;
}

/// The text is also typed in two pieces, the second first, for each place where it can be cut.
void expectLexemes(const Grammar& grammar, std::string_view text, const Lexemes& expected) {
  for (std::size_t cut = 0; cut <= text.size(); ++cut) {
    Document document(grammar, text.substr(cut));
    lexemesOf(document, {0, document.size()});
    document.replace({0, 0}, text.substr(0, cut));
    EXPECT_EQ(lexemesOf(document, {0, document.size()}), expected) << text << ", cut at " << cut;
  }
}

TEST(Papers, JavaletteLightTakesTheLongestMatch) {
  expectLexemes(
      javaletteLight(), "while(i+++1.5<2.x)//y",
      {"variable:while", "punctuation:(", "variable:i", "operator:++", "operator:+", "number.double:1.5",
       "operator:<", "number.integer:2", "error:.", "variable:x", "punctuation:)", "comment://y"});
}

TEST(Papers, AnUnfinishedCommentFallsBackToOperators) {
  expectLexemes(javaletteLight(), "/*hello world",
                {"operator:/", "operator:*", "variable:hello", "variable:world"});
  expectLexemes(javaletteLight(), "/*hello world*/", {"comment:/*hello world*/"});
}

TEST(Papers, ACloserFarAwayDecidesTheFirstToken) {
  std::string text = "/*";
  while (text.size() < 200'000) text += "hello world\n";
  Document document(javaletteLight(), text);
  const Offset end = document.size();
  EXPECT_EQ(lexemesOf(document, {0, 2}), (Lexemes{"operator:/", "operator:*"}));
  document.replace({end, end}, "*/");
  EXPECT_TRUE(lexemesOf(document, {0, 2}) == Lexemes{"comment:" + text + "*/"});
  document.replace({end + 1, end + 2}, "");
  EXPECT_EQ(lexemesOf(document, {0, 2}), (Lexemes{"operator:/", "operator:*"}));
}

TEST(Papers, ElseIsNotLostOnTheWayToElseIf) {
  const Grammar grammar = Grammar::fromRules(
      "else-if", {{"else if|else|if|return", "keyword"}, {"[a-z]+", "variable"}, {"\\d+", "number"}, {" +"}});
  expectLexemes(grammar, "1 else 0", {"number:1", "keyword:else", "number:0"});
  expectLexemes(grammar, "else return", {"keyword:else", "keyword:return"});
  expectLexemes(grammar, "else i", {"keyword:else", "variable:i"});
  expectLexemes(grammar, "else if x", {"keyword:else if", "variable:x"});
  expectLexemes(grammar, "else  if", {"keyword:else", "keyword:if"});
}

}  // namespace
}  // namespace ropelight
