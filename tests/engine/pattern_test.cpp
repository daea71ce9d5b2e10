// Patterns and automata through the public interface.
#include "ropelight/pattern.hpp"

#include <gtest/gtest.h>

#include "random_grammar.hpp"
#include "reference_match.hpp"
#include "regex/syntax.hpp"
#include "text/utf8.hpp"

namespace ropelight {
namespace {

std::string show(const ParseTree& tree, std::string_view text) {
  if (tree.kind == ParseTree::Kind::Character)
    return std::string(text.substr(tree.range.begin, tree.range.size()));
  std::string parts;
  for (const ParseTree& child : tree.children) parts += (parts.empty() ? "" : " ") + show(child, text);
  return tree.kind == ParseTree::Kind::List ? "[" + parts + "]"
                                            : std::to_string(tree.alternative) + ":" + parts;
}

std::string treeOf(std::string_view pattern, std::string_view text) {
  const std::optional<ParseTree> tree = Pattern(pattern).parse(text);
  return tree ? show(*tree, text) : "no match";
}

TEST(Pattern, SyntaxMeansWhatTheReferenceSays) {
  struct Case {
    const char* pattern;
    const char* matches;
    const char* refuses;
  };
  for (const Case& c : std::initializer_list<Case>{{".", "😀", "\r"},
                                                   {"(?s:.)", "\n", ""},
                                                   {"[^a]", "\xFE", "a"},
                                                   {"\\d\\w\\s", "1_\f", "1_\v"},
                                                   {"\\D\\W\\S", "aéé", "1éé"},
                                                   {"[]a-]+", "]-a", "b"},
                                                   {"[[:alpha:][:digit:]]+", "a1", "_"},
                                                   {"\\p{Greek}\\pL\\P{L}", "λé1", "aé1"},
                                                   {"\\p{XID_Start}\\p{^Lu}", "漢a", "漢A"},
                                                   {"(?i:straße k)", "STRAẞE \u212A", "strasse k"},
                                                   {"(?i:[^a])", "b", "A"},
                                                   {"a(?i)b|c", "C", "Ab"},
                                                   {"\\x41\\x{1F600}\\101\\e", "A😀A\x1B", "A"},
                                                   {"\\Qa.\\E+", "a..", "ab"},
                                                   {"a{2,3}", "aaa", "aaaa"},
                                                   {"a{2,}", "aaaa", "a"},
                                                   {"a{,2}", "a{,2}", "aa"},
                                                   {"{|}", "}", "{}"},
                                                   {"a$\\r?\\n^b", "a\r\nb", "a\rb"},
                                                   {"\\r^\\n|x", "x", "\r\n"},
                                                   {"\\Aa\\b.\\B.\\z", "a  ", "ab "}}) {
    EXPECT_TRUE(Pattern(c.pattern).matches(c.matches)) << c.pattern;
    EXPECT_FALSE(Pattern(c.pattern).matches(c.refuses)) << c.pattern;
  }
}

TEST(Pattern, ErrorsPointAtTheirCause) {
  struct Case {
    std::string pattern;
    const char* fragment;
    const char* cause;
  };
  for (const Case& c :
       std::initializer_list<Case>{{"a(b", "(", "never closed"},
                                   {"a)", ")", "closes nothing"},
                                   {"a[b", "[", "never closed"},
                                   {"[z-a]", "z-a", "backwards"},
                                   {"|*", "*", "nothing here"},
                                   {"a**", "**", "parentheses"},
                                   {"a{3,2}", "{3,2}", "backwards"},
                                   {"a{1001}", "{1001}", "at most 1000"},
                                   {"\\q", "\\q", "unknown escape"},
                                   {"(a)\\1", "\\1", "back-references"},
                                   {"a\\", "\\", "backslash"},
                                   {"\\p{Nope}", "\\p{Nope}", "Nope"},
                                   {"\\x{110000}", "\\x{110000}", "last code point"},
                                   {"a(?=b)", "(?=", "only in a grammar"},
                                   {"{name}", "{name}", "unknown definition"},
                                   {std::string(100'000, '('), "(", "nested"},
                                   {"((a{1000}){1000}){1000}", "((a{1000}){1000}){1000}", "too large"}}) {
    try {
      const Pattern pattern(c.pattern);
      ADD_FAILURE() << c.pattern << " has " << pattern.dfa().stateCount() << " states and no error";
    } catch (const PatternError& error) {
      EXPECT_EQ(c.pattern.substr(error.where().begin, error.where().size()), c.fragment);
      EXPECT_NE(std::string(error.what()).find(c.cause), std::string::npos) << error.what();
    }
  }
  EXPECT_THROW(Pattern("[ab]*a[ab]{40}"), AutomatonTooLarge);
}

TEST(Pattern, RandomOnesMatchAndCaptureLikeTheReference) {
  reference::Dice dice(3);
  std::size_t matches = 0;
  for (int i = 0; i < 400; ++i) {
    const std::string source =
        "(?<x>" + reference::randomPattern(dice, 3) + ")+(?<y>" + reference::randomPattern(dice, 2) + ")?";
    const Pattern pattern(source);
    const detail::RegexPtr regex = detail::parseRegex(source);
    for (int j = 0; j < 10; ++j) {
      const std::string text = reference::randomText(dice, 1 + dice.below(6));
      std::vector<Range> found;
      for (Offset at = 0; at < text.size();) {
        const auto ends = reference::endsOf(*regex, {text, text.size()}, at);
        const Offset end = ends.empty() ? at + detail::firstCharacter(text.substr(at)).size
                                        : static_cast<Offset>(*ends.rbegin());
        if (!ends.empty()) found.push_back({at, end});
        at = end;
      }
      ASSERT_EQ(pattern.findAll(text), found) << source << " in " << text;
      const bool whole = found.size() == 1 && found[0].size() == text.size();
      ASSERT_EQ(pattern.matches(text), whole) << source << " on " << text;
      if (!whole) continue;
      ++matches;
      const std::vector<Capture> expected = reference::groupsOf(*regex, {text, text.size()}, 0);
      const std::vector<Capture> actual = *pattern.captures(text);
      ASSERT_TRUE(std::equal(actual.begin(), actual.end(), expected.begin(), expected.end(),
                             [](auto& a, auto& b) { return a.name == b.name && a.range == b.range; }))
          << source << " on " << text;
    }
  }
  EXPECT_GT(matches, 100U);
}

TEST(Pattern, TreesPreferEarlierAlternativesAndGreedierRepetitions) {
  EXPECT_EQ(treeOf("a*ab", "aaab"), "[[a a] a b]");
  EXPECT_EQ(treeOf("(a|ab)(c|bc)", "abc"), "[0:a 1:[b c]]");
  EXPECT_EQ(treeOf("a*a*", "aa"), "[[a a] []]");
  EXPECT_EQ(treeOf("((é))?(?<n>x){2}", "éxx"), "[[é] [x x]]");
  EXPECT_EQ(treeOf("(a*)*", "aa"), "[[a a]]");
  EXPECT_EQ(treeOf("(a?){2}|b", ""), "0:[[] []]");
  EXPECT_EQ(treeOf("^a", "b"), "no match");
}

// A search that did not remember its failures would take 2^n and n^2 steps on these.
TEST(Pattern, ParsingAndSearchingLongTextsEnds) {
  const std::string text(200'000, 'a');
  EXPECT_EQ(Pattern("(a|a)*b|a*").parse(text)->children[0].children.size(), text.size());
  EXPECT_EQ(Pattern("a*b|a").findAll(text).size(), text.size());
}

TEST(Pattern, AutomataAreMinimal) {
  EXPECT_EQ(Pattern("(a|b)*abb").dfa().stateCount(), 4U);
  EXPECT_EQ(Pattern("(a|b)*abb").dfa().classCount(), 3U);
  EXPECT_EQ(Pattern("a*a*|(aa)*").dfa().stateCount(), 1U);
  // Start, end, and the seven states inside a character that valid UTF-8 needs.
  EXPECT_EQ(Pattern("(?s:.)").dfa().stateCount(), 9U);
}

TEST(Pattern, AnAutomatonCanBeBuiltByHand) {
  Nfa nfa;
  const StateId even = nfa.addState();
  const StateId odd = nfa.addState();
  nfa.addEdge(even, U'α', U'ω', odd);
  nfa.addEdge(odd, U'α', U'ω', even);
  nfa.accept(even);
  const Dfa dfa(nfa);
  EXPECT_TRUE(dfa.matches("αβ"));
  EXPECT_EQ(dfa.longestPrefix("αβγ!"), 4U);
  EXPECT_FALSE(dfa.next(dfa.start(), 'a'));
  EXPECT_THROW(nfa.accept(StateId{2}), std::out_of_range);
}

}  // namespace
}  // namespace ropelight
