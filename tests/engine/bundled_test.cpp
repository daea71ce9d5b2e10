// What must hold for every bundled language, checked on its showcase file.
#include <gtest/gtest.h>

#include "checked_document.hpp"
#include "reference_brackets.hpp"
#include "ropelight/registry.hpp"
#include "showcases.hpp"

namespace ropelight::reference {
namespace {

class Bundled : public testing::TestWithParam<std::string> {
 protected:
  void SetUp() override { ASSERT_FALSE(text.empty()); }

  static Grammar grammar() { return *Registry().find(GetParam()); }

  /// The token name of each byte that is not part of a line end.
  static std::vector<std::string_view> namesIn(const std::string& text) {
    std::vector<std::string_view> names(text.size());
    for (const Token& token : grammar().tokens(text)) {
      std::fill(names.begin() + token.begin, names.begin() + token.end, token.kind->name);
    }
    std::size_t at = 0;
    std::erase_if(names, [&](std::string_view) { return text[at++] == '\n' || text[at - 1] == '\r'; });
    return names;
  }

  std::string text = showcaseOf(GetParam());
};

TEST_P(Bundled, ValidTextHasNoProblemAndEndsClosed) {
  const auto noProblems = [](std::span<const Token> tokens) {
    for (const Token& token : tokens) EXPECT_EQ(token.kind->message, "") << "at byte " << token.begin;
  };
  EXPECT_TRUE(grammar().lex(text + text, noProblems, {.leftOpen = true}));
}

TEST_P(Bundled, LineEndsDoNotMatter) {
  const std::vector<std::string_view> expected = namesIn(text);
  for (const std::string lineEnd : {"\r\n", "\r"}) {
    std::string other;
    for (const char c : text) other += c == '\n' ? lineEnd : std::string(1, c);
    const std::vector<std::string_view> names = namesIn(other);
    EXPECT_EQ(std::mismatch(names.begin(), names.end(), expected.begin()).first - names.begin(),
              std::ssize(names));
  }
}

TEST_P(Bundled, RandomEditsAgreeWithTheReference) {
  Dice dice(11);
  CheckedDocument checked(detail::Catalog::bundled(), GetParam(), {detail::kReach, 48}, text);
  for (int round = 1; round <= 40; ++round) {
    const auto size = static_cast<Offset>(checked.text().size());
    const Offset begin = dice.below(size + 1);
    const std::string piece = text.substr(dice.below(text.size()), dice.below(30));
    checked.replace(
        {begin, std::min(size, begin + dice.below(dice.oneOf({1U, 40U})))},
        dice.oneOf<std::string>({piece, piece, piece, "\"", "'", "`", "/*", "\\", "${", "\n", "\r", "é"}));
    checked.checkRope(dice);
    if (round == 5 || round == 40) checked.checkAgainstReference(false);
  }
}

TEST_P(Bundled, ItsBracketsMatch) {
  const Document document(grammar(), text);
  const std::vector<BracketPair> pairs = document.bracketsOpenedIn({0, document.size()});
  EXPECT_EQ(pairs, pairsIn(text, grammar().tokens(text), detail::kReach));
  for (const BracketPair pair : pairs) ASSERT_EQ(document.matchingBracket(pair.close.begin), pair);
}

INSTANTIATE_TEST_SUITE_P(Bundled, Bundled, testing::ValuesIn(bundledNames()),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace ropelight::reference
