// Properties that the command line cannot show: the server's windows agree with the command's whole
// files, and a diff is both right and short.
#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <ostream>
#include <random>

#include "kit/text.hpp"
#include "lint/findings.hpp"
#include "render/diff.hpp"
#include "text/files.hpp"

namespace ropelight::lint {

std::ostream& operator<<(std::ostream& out, const Finding& finding) {
  return out << finding.rule << ' ' << finding.range.begin << '-' << finding.range.end << " at "
             << finding.anchor;
}

namespace {

constexpr const char* kConfig = R"json({"rules": [
  {"id": "no-fixme", "forbid": "FIXME", "in": ["comment", "string"]},
  {"id": "no-eval", "sequence": ["eval", "("]},
  {"id": "literal", "sequence": ["=", {"token": "string"}, ";"]}
]})json";

/// Mostly short pieces, with some runs longer than a window's context.
std::string randomText(std::mt19937& random, bool leavesOpen) {
  static const std::vector<std::string> kPieces = {"eval",
                                                   "(",
                                                   " ",
                                                   " ",
                                                   "\n",
                                                   "\r\n",
                                                   "$",
                                                   "'",
                                                   "#",
                                                   "FIXME",
                                                   "é",
                                                   "\u200B",
                                                   "\u202E",
                                                   "\xFF",
                                                   "\uFEFF",
                                                   "\u200C",
                                                   "<<",
                                                   ">>",
                                                   "=",
                                                   ";",
                                                   "/* ropelight-ignore */",
                                                   "/*ropelight-ignore-next-line no-eval*/",
                                                   "\"a\\tFIXME\"",
                                                   "/*",
                                                   "*/",
                                                   "\""};
  const std::size_t choices = kPieces.size() - (leavesOpen ? 0 : 3);
  std::string text;
  while (text.size() < 5 * kReach) {
    const std::string& piece = kPieces[random() % choices];
    const std::size_t length = random() % 300 == 0 ? random() % (2 * kReach) : 1;
    for (const std::size_t end = text.size() + length; text.size() < end;) text += piece;
  }
  return text;
}

TEST(Findings, AreTheSameInAnyWindowsAsInTheWholeText) {
  const Grammar toy = Grammar::fromJson(detail::readFile(TOY_GRAMMAR, 1U << 20U));
  const Checks checks = Config::parse(kConfig, "config.json", "/project").checksFor("/project/a.toy");
  std::mt19937 random(1);
  std::size_t seen = 0;
  for (int round = 0; round < 60; ++round) {
    const std::string text = randomText(random, round % 2 == 0);
    const Document document(toy, text);
    std::vector<Finding> joined;
    for (Offset begin = 0; begin < text.size();) {
      const Offset end = begin + 1 + random() % kReach;
      const std::vector<Finding> part = checks.findingsIn(document, {begin, end});
      joined.insert(joined.end(), part.begin(), part.end());
      begin = end;
    }
    ASSERT_EQ(joined, checks.findings(toy, text)) << "round " << round;
    seen += joined.size();
    joined.resize(std::min<std::size_t>(joined.size(), 5));
    ASSERT_EQ(checks.findingsIn(document, {0, document.size()}, 5), joined);
  }
  EXPECT_GT(seen, 1000U);
}

TEST(Findings, AreReviewedInADocumentAsInItsFile) {
  const Grammar words = Grammar::fromRules("words", {{"[a-z]+", "variable"}, {"\\s+"}});
  const Grammar anything = Grammar::fromRules("anything", {{"[^\\x{FEFF}]+", "comment"}});
  const Checks checks;
  for (const bool hasRival : {false, true}) {
    const Rivals rivals = [&](std::string_view text) {
      EXPECT_TRUE(text.starts_with("$"));
      return hasRival ? std::optional(anything) : std::nullopt;
    };
    for (const std::size_t faults : {std::size_t{1}, kMostAlike, kMostAlike + 1, 3 * kMostAlike}) {
      std::string text;
      for (std::size_t i = 0; i < faults; ++i) text += "$ a\n";
      text += "\u202E";
      std::vector<Finding> expected = checks.reviewed(words, text, checks.findings(words, text), rivals);
      ASSERT_EQ(expected.size(), hasRival ? 1 : faults > kMostAlike ? 2 : faults + 1);

      const Document marked(words, "\uFEFF" + text);
      for (Finding& each : expected) {
        each.range = {each.range.begin + 3, each.range.end + 3};
        each.anchor += 3;
      }
      EXPECT_EQ(
          checks.reviewed(marked, checks.findingsIn(marked, {0, marked.size()}, kMostAlike + 1), rivals),
          expected);
    }
  }
}

TEST(Findings, AreLookedForAtEveryInvisibleCharacterAndNoOther) {
  const Checks checks;
  for (char32_t character = 0; character < 0xE2000; character += character == 0xD7FF ? 0x801 : 1) {
    std::string text;
    kit::appendCharacter(text, character);
    ASSERT_NE(checks.findsOnlyProblemsIn(text), kit::isInvisible(character)) << std::uint32_t{character};
  }
}

using Lines = std::vector<std::string_view>;

std::size_t longestCommon(const Lines& a, const Lines& b) {
  std::vector table(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      table[i + 1][j + 1] = a[i] == b[j] ? table[i][j] + 1 : std::max(table[i][j + 1], table[i + 1][j]);
    }
  }
  return table.back().back();
}

TEST(Diff, TurnsOneListIntoTheOtherInTheFewestEdits) {
  std::mt19937 random(2);
  const auto randomLines = [&] {
    Lines lines(random() % 12);
    for (std::string_view& line : lines) line = std::array{"a", "b", "c"}[random() % 3];
    return lines;
  };
  for (int round = 0; round < 2000; ++round) {
    const Lines before = randomLines();
    const Lines after = randomLines();
    Lines patched = before;
    std::size_t edits = 0;
    for (const render::Hunk& hunk : render::diff(before, after)) {
      const auto at =
          patched.erase(patched.begin() + hunk.after, patched.begin() + hunk.after + hunk.removed);
      patched.insert(at, after.begin() + hunk.after, after.begin() + hunk.after + hunk.added);
      edits += hunk.removed + hunk.added;
    }
    ASSERT_EQ(patched, after);
    ASSERT_EQ(edits, before.size() + after.size() - 2 * longestCommon(before, after));
  }
}

}  // namespace
}  // namespace ropelight::lint
