// What must hold for every bundled language, checked on its showcase file.
#include <gtest/gtest.h>

#include "checked_document.hpp"
#include "cost.hpp"
#include "rope/rope.hpp"
#include "ropelight/registry.hpp"
#include "text/files.hpp"

namespace ropelight::reference {
namespace {

class Bundled : public testing::TestWithParam<const char*> {
 protected:
  void SetUp() override {
    ASSERT_TRUE(Registry().find(GetParam()));
    for (const auto& file :
         std::filesystem::directory_iterator(SOURCE_FOLDER "/grammars/tests/" + std::string(GetParam()))) {
      if (file.path().stem() == "showcase") text = detail::readFile(file, 1U << 20U);
    }
    ASSERT_FALSE(text.empty());
  }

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

  std::string text;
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

// Wherever it is typed, a letter must not cost the rest of the file. A letter that breaks a closer
// is an opener in effect, and so the limit is on most places and not on all.
TEST_P(Bundled, AKeystrokeIsLogarithmic) {
  Document document(grammar(), repeated(text, 600'000));
  document.prepare();
  Dice dice(5);
  int costly = 0;
  constexpr int kKeystrokes = 100;
  for (int i = 0; i < kKeystrokes; ++i) {
    Document edited = document;
    const Offset at =
        edited.offsetOf(edited.positionOf(dice.below(document.size() / 4), Unit::Utf8), Unit::Utf8);
    const detail::Work work = costOf([&] {
      edited.replace({at, at}, "x");
      EXPECT_FALSE(edited.tokens({at, at + 2000}).empty());
      EXPECT_FALSE(edited.tokens({edited.size() - 2000, edited.size()}).empty());
    });
    costly += work.bytesScanned > 30 * detail::kLeafSize ? 1 : 0;
  }
  EXPECT_LE(costly, kKeystrokes / 20);
}

INSTANTIATE_TEST_SUITE_P(Bundled, Bundled,
                         testing::Values("c", "cpp", "csharp", "css", "diff", "go", "haskell", "html", "ini",
                                         "java", "javascript", "json", "jsonc", "kotlin", "lua", "makefile",
                                         "markdown", "php", "python", "ruby", "rust", "scheme", "shell",
                                         "sql", "toml", "typescript", "tsx", "xml", "yaml"),
                         [](const auto& test) { return std::string(test.param); });

}  // namespace
}  // namespace ropelight::reference
