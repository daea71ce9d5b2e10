// Folds and selections: examples, random texts against a plain stack, and costs.
#include "ropelight/structure.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>

#include "cost.hpp"
#include "ropelight/registry.hpp"

namespace ropelight {

void PrintTo(const Fold& fold, std::ostream* out) {
  *out << fold.firstLine << '-' << fold.lastLine << "BCSI"[static_cast<int>(fold.kind)];
}

namespace structure_test {

Grammar nestGrammar(bool byIndentation = false) {
  return Grammar::fromJson(R"json({"name": "nest", "brackets": [["(", ")"], ["{", "}"], ["do", "end"]],
    "foldByIndentation": )json" +
                           std::string(byIndentation ? "true" : "false") + R"json(,
    "modes": {
      "main": {"rules": [
        {"match": "\\s+"},
        {"words": ["do", "end"], "token": "keyword"},
        {"match": "[\\pL_.]+", "token": "variable"},
        {"match": "[(){}]", "token": "punctuation"},
        {"match": "#.*", "token": "comment"},
        {"match": "<[^>]*>?", "token": "comment"},
        {"match": "\"", "token": "string", "push": "string"}]},
      "string": {"default": "string", "rules": [
        {"match": "\\\\n", "token": "string.escape"},
        {"match": "\\$[a-z]+", "token": "variable"},
        {"match": "\\$\\{", "token": "punctuation.interpolation", "push": "hole"},
        {"match": "\"", "token": "string", "pop": true}]},
      "hole": {"rules": [{"match": "\\}", "token": "punctuation.interpolation", "pop": true}, {"include": "main"}]}
    }})json");
}

std::string foldsOf(const Grammar& grammar, std::string_view text, std::size_t limit = kAllFolds,
                    Range range = {0, kMaxTextSize}) {
  std::string out;
  for (const Fold& fold : foldsIn(Document(grammar, text), range, limit))
    out += (out.empty() ? "" : " ") + testing::PrintToString(fold);
  return out;
}

/// The cursor is at the `|`.
std::vector<std::string> selectionsOf(std::string text) {
  const auto offset = static_cast<Offset>(text.find('|'));
  const Document document(nestGrammar(), text.erase(offset, 1));
  std::vector<std::string> out;
  for (const Range range : selectionsAt(document, offset)) out.push_back(document.text(range));
  return out;
}

TEST(Structure, BracketsFoldUpToTheLineOfTheirCloser) {
  const Grammar grammar = nestGrammar();
  EXPECT_EQ(foldsOf(grammar, "a {\n b\n} c {\n d \"}\" # }\n do\n e\n end\n}\n"), "0-1B 2-6B 4-5B");
  EXPECT_EQ(foldsOf(grammar, "f({\n a\n}, (\n b\n))"), "0-3B 2-3B");
  EXPECT_EQ(foldsOf(grammar, "{\n}\n(\n\n"), "");
  EXPECT_EQ(foldsOf(grammar, ""), "");
}

TEST(Structure, CommentsAndStringsFoldWithoutHidingCode) {
  const Grammar grammar = nestGrammar();
  EXPECT_EQ(foldsOf(grammar, "# a\n  # b\nx # c\n# d\n\n# e\n# f"), "0-1C 5-6C");
  EXPECT_EQ(foldsOf(grammar, "<a\nb\nc>\n<a\nb\nc> {\nd\n}"), "0-2C 3-4C 5-6B");
  EXPECT_EQ(foldsOf(grammar, "x \"a\\n\n${f(\"y\")} $b\n$c${d}\n\"\n"), "0-3S");
}

TEST(Structure, IndentationFoldsWhereTheGrammarSaysSo) {
  const std::string text = "a\n  b\n\n# margin\n  c\n\t\"d\nmargin\"\n\ne\n  f";
  EXPECT_EQ(foldsOf(nestGrammar(true), text), "0-6I 4-6I 5-6S 8-9I");
  EXPECT_EQ(foldsOf(nestGrammar(false), text), "5-6S");
}

TEST(Structure, LineEndsAndAByteOrderMarkDoNotMatter) {
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    std::string text = "\xEF\xBB\xBF";
    for (const char* line : {"# a", "# b", "c", " d", "{", "", "}", "\"e", "f\""}) text += line + end;
    EXPECT_EQ(foldsOf(nestGrammar(true), text), "0-1C 2-3I 4-5B 7-8S");
  }
}

TEST(Structure, ALimitKeepsTheOutermostAndARangeThoseThatStartInIt) {
  const std::string text = "{\n{\n{\n\n}\n}\n}\n{\n{\n\n}\n}";
  EXPECT_EQ(foldsOf(nestGrammar(), text, 0), "");
  EXPECT_EQ(foldsOf(nestGrammar(), text, 2), "0-5B 7-10B");
  EXPECT_EQ(foldsOf(nestGrammar(), text, 4), "0-5B 1-4B 7-10B 8-9B");
  EXPECT_EQ(foldsOf(nestGrammar(), text, kAllFolds, {3, 4}), "1-4B 2-3B");
}

TEST(Structure, ALongLineFoldsByThePairsAroundItsEnd) {
  EXPECT_EQ(foldsOf(nestGrammar(), "(\n{" + reference::repeated("(a)", 100'000) + "(\n\n)\n}\n)"),
            "0-4B 1-3B");
}

TEST(Structure, SelectionsGrowThroughWordTokenLiteralAndBrackets) {
  using Texts = std::vector<std::string>;
  EXPECT_EQ(selectionsOf("f(a {x \"one t|wo\\n)\"})"),
            (Texts{"two", "one two", "\"one two\\n)\"", "x \"one two\\n)\"", "{x \"one two\\n)\"}",
                   "a {x \"one two\\n)\"}", "(a {x \"one two\\n)\"})", "f(a {x \"one two\\n)\"})"}));
  EXPECT_EQ(selectionsOf("(a.né|)"), (Texts{"né", "a.né", "(a.né)"}));
  EXPECT_EQ(selectionsOf("x \"a${|b c}\""), (Texts{"b", "b c", "{b c}", "\"a${b c}\"", "x \"a${b c}\""}));
  EXPECT_EQ(selectionsOf("x \"a $|b\""), (Texts{"b", "$b", "\"a $b\"", "x \"a $b\""}));
  EXPECT_EQ(selectionsOf("x d|o y end"), (Texts{"do", "do y end", "x do y end"}));
  EXPECT_EQ(selectionsOf("x ( | ) # c"), (Texts{"  ", "(  )", "x (  ) # c"}));
  EXPECT_EQ(selectionsOf("|"), Texts{});
}

/// A text of whole lexemes, and what a plain stack makes of it.
class RandomText {
 public:
  RandomText(unsigned seed, bool isBalanced) {
    std::mt19937 random(seed);
    std::vector<Offset> open;
    for (unsigned left = 20 + random() % 200; left > 0; --left) {
      const auto at = static_cast<Offset>(text.size());
      const unsigned choice = random() % 16;
      if (choice < 3) {
        open.push_back(at);
        text += isBalanced && random() % 2 == 0 ? '(' : '{';
      } else if (choice < 6 && !open.empty()) {
        text += text[open.back()] == '(' ? ')' : '}';
        pairs.push_back({{open.back(), open.back() + 1}, {at, at + 1}});
        open.pop_back();
      } else if (choice < 6) {
        text += '}';
      } else if (choice < 8) {
        const std::string inside = random() % 2 == 0 ? "}\n\\n(\n." : "{)";
        text += choice == 6 ? '"' + inside + '"' : '<' + inside + '>';
        literals.push_back({at, static_cast<Offset>(text.size())});
        text += random() % 2 == 0 ? " x " : " x\n";
      } else if (choice < 10) {
        // Wide enough, now and then, to reach over a leaf or a chunk.
        text += std::string(random() % 10 == 0 ? random() % 20'000 : 1, ' ') + "word ";
      } else {
        text += '\n';
      }
    }
    if (!isBalanced) return;
    for (; !open.empty(); open.pop_back()) {
      const auto at = static_cast<Offset>(text.size());
      text += text[open.back()] == '(' ? ')' : '}';
      pairs.push_back({{open.back(), open.back() + 1}, {at, at + 1}});
    }
  }

  /// By depth, and then by line.
  [[nodiscard]] std::vector<Fold> foldsOutermostFirst() const {
    std::map<std::uint32_t, Fold> longest;
    const auto offer = [&](Range range, Fold::Kind kind) {
      const Fold fold{lineOf(range.begin), lineOf(range.end), kind};
      if (fold.lastLine > fold.firstLine + 1 && fold.lastLine - 1 > longest[fold.firstLine].lastLine)
        longest[fold.firstLine] = {fold.firstLine, fold.lastLine - 1, kind};
    };
    for (const BracketPair& pair : pairs) offer({pair.open.begin, pair.close.begin}, Fold::Kind::Brackets);
    for (const Range literal : literals)
      offer(literal, text[literal.begin] == '<' ? Fold::Kind::Comment : Fold::Kind::String);

    std::multimap<std::size_t, Fold> byDepth;
    std::vector<Fold> stack;
    for (const auto& [line, fold] : longest) {
      while (!stack.empty() && stack.back().lastLine < line) stack.pop_back();
      byDepth.emplace(stack.size(), fold);
      stack.push_back(fold);
    }
    std::vector<Fold> folds;
    for (const auto& [depth, fold] : byDepth) folds.push_back(fold);
    return folds;
  }

  [[nodiscard]] std::uint32_t lineOf(Offset offset) const {
    return std::count(text.begin(), text.begin() + offset, '\n');
  }

  std::string text;
  std::vector<BracketPair> pairs;  ///< In the order of their closers, so inner before outer.
  std::vector<Range> literals;
};

/// Reached by edits, so that its caches once held something else.
Document documentOf(const Grammar& grammar, const std::string& text, unsigned seed) {
  const auto cut = static_cast<Offset>(seed * 7919 % text.size());
  Document document(grammar, text.substr(0, cut) + "\"{<" + text.substr(cut));
  EXPECT_LE(foldsIn(document, {0, document.size()}, 3).size(), 3U);
  document.replace({cut, cut + 3}, "");
  return document;
}

TEST(Structure, FoldsAgreeWithAPlainStack) {
  const Grammar grammar = nestGrammar();
  std::size_t compared = 0;
  for (unsigned seed = 1; seed <= 60; ++seed) {
    SCOPED_TRACE(seed);
    const RandomText random(seed, seed % 2 == 0);
    const Document document = documentOf(grammar, random.text, seed);
    const auto inOrder = [](std::vector<Fold> folds) {
      std::sort(folds.begin(), folds.end(), [](Fold a, Fold b) { return a.firstLine < b.firstLine; });
      return folds;
    };
    std::vector<Fold> expected = random.foldsOutermostFirst();
    compared += expected.size();
    ASSERT_EQ(foldsIn(document, {0, document.size()}), inOrder(expected));

    const Range range{document.size() / 3, document.size() / 2};
    std::vector<Fold> inRange = inOrder(expected);
    std::erase_if(inRange, [&](Fold fold) {
      return fold.firstLine < random.lineOf(range.begin) || fold.firstLine > random.lineOf(range.end);
    });
    ASSERT_EQ(foldsIn(document, range), inRange);

    expected.resize(expected.size() / 2);
    ASSERT_EQ(foldsIn(document, {0, document.size()}, expected.size()), inOrder(expected));
  }
  EXPECT_GT(compared, 300U);
}

TEST(Structure, SelectionsAgreeWithAPlainStack) {
  const Grammar grammar = nestGrammar();
  for (unsigned seed = 1; seed <= 30; ++seed) {
    SCOPED_TRACE(seed);
    const RandomText random(seed, seed % 2 == 0);
    const Document document = documentOf(grammar, random.text, seed);
    for (const Range literal : random.literals) {
      std::vector<Range> expected{literal};
      for (const auto& [open, close] : random.pairs) {
        if (open.begin < literal.begin && literal.end < close.end)
          expected.insert(expected.end(), {{open.end, close.begin}, {open.begin, close.end}});
      }
      expected.push_back({0, document.size()});
      expected.erase(std::unique(expected.begin(), expected.end()), expected.end());
      std::vector<Range> found = selectionsAt(document, literal.begin + 1);
      std::erase_if(found, [&](Range range) { return range.size() < literal.size(); });
      ASSERT_EQ(found, expected);
    }
  }
}

TEST(Structure, AnyTextGivesNestedFoldsAndGrowingSelections) {
  const Grammar grammar = nestGrammar(true);
  const std::vector<std::string> pieces{"(", ")", "{", "}",  "do ", "end ", "\"",   "${",   "$a",  "<",
                                        ">", "#", "x", "\n", "\n",  "\n  ", "\n\t", "\r\n", "\n ", "\xFF"};
  std::mt19937 random(1);
  for (int round = 0; round < 200; ++round) {
    std::string text;
    for (int i = 0; i < 80; ++i) text += pieces[random() % pieces.size()];
    SCOPED_TRACE(text);
    const Document document(grammar, text);
    std::vector<std::uint32_t> ends{document.lineCount() - 1};
    for (const Fold& fold : foldsIn(document, {0, document.size()})) {
      ASSERT_LT(fold.firstLine, fold.lastLine);
      while (ends.size() > 1 && ends.back() < fold.firstLine) ends.pop_back();
      ASSERT_LE(fold.lastLine, ends.back());
      ends.push_back(fold.lastLine);
    }
    const Offset offset = random() % (document.size() + 1);
    Range last{offset, offset};
    for (const Range range : selectionsAt(document, offset)) {
      ASSERT_TRUE(range.begin <= last.begin && range.end >= last.end && range != last);
      last = range;
    }
    ASSERT_EQ(last, (Range{0, document.size()}));
  }
}

TEST(Structure, AScreenAndALimitCostTheSameAtAnySize) {
  const auto bytesScannedAt = [](std::size_t size) {
    const Document document(nestGrammar(), "{\n" + reference::repeated("a (\n \"b\"\n)\n", size) + "}\n");
    const auto ask = [&] {
      EXPECT_EQ(foldsIn(document, {0, 2000}).front().lastLine, document.lineCount() - 3);
      EXPECT_EQ(foldsIn(document, {0, document.size()}, 50).size(), 50U);
      EXPECT_EQ(selectionsAt(document, document.size() / 2).back(), (Range{0, document.size()}));
    };
    ask();
    return reference::costOf(ask).bytesScanned;
  };
  EXPECT_LT(bytesScannedAt(3'000'000), 2 * bytesScannedAt(200'000));
}

}  // namespace structure_test
}  // namespace ropelight
