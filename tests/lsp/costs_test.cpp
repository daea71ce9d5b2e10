// What the server adds to the engine must not grow with the document. These count bytes, not time.
#include <gtest/gtest.h>

#include <string>

#include "lsp/protocol/semantic_tokens.hpp"
#include "lsp/session/finding_scan.hpp"
#include "scan/work.hpp"

namespace ropelight::lsp {
namespace {

constexpr Offset kSize = 4'000'000;
/// A few dozen leaves: a twentieth of the text.
constexpr std::uint64_t kLittle = kSize / 20;

/// `before`, then the filler up to kSize bytes, then `after`, with the caches filled.
Document documentOf(std::string before, std::string_view filler, std::string_view after = {}) {
  while (before.size() < kSize) before += filler;
  Document document(Grammar::fromRules("costs", {{.match = "\\s"},
                                                 {.match = "\\w+", .token = "variable"},
                                                 {.match = "`[^`]*`", .token = "string"}}),
                    before.append(after));
  document.prepare();
  return document;
}

template <class Action>
std::uint64_t bytesScannedBy(Action action) {
  const std::uint64_t before = detail::work.bytesScanned;
  action();
  return detail::work.bytesScanned - before;
}

void expectCheapDelta(Document document, std::initializer_list<Offset> places) {
  Body full;
  const TokenResult previous = writeFull(full, {document}, "1");
  for (const Offset place : places) document.replace({place, place}, "x ");
  Body delta;
  const std::uint64_t scanned = bytesScannedBy(
      [&] { writeDelta(delta, {document}, "2", previous, document.changesSince(previous.document)); });
  EXPECT_GT(scanned, 0U);
  EXPECT_LT(scanned, kLittle * places.size());
  EXPECT_LT(delta.size(), 150 * places.size());
}

TEST(Costs, DeltaOfEditsFarApart) {
  expectCheapDelta(documentOf("", "one two three\n"), {kSize - 100, kSize / 2, 100});
}

TEST(Costs, DeltaWithItsNeighboursFarAway) {
  expectCheapDelta(documentOf("first", "\n", "last"), {kSize / 2});
}

TEST(Costs, DeltaInsideOneHugeToken) {
  expectCheapDelta(documentOf("`", "text ", "` last"), {kSize / 2});
  expectCheapDelta(documentOf("`", "text\n", "` last"), {kSize / 2});
}

TEST(Costs, ScreenInsideOneHugeToken) {
  for (const char* filler : {"text ", "text\n"}) {
    const Document document = documentOf("`", filler, "`");
    Body body;
    EXPECT_LT(bytesScannedBy([&] { writeRange(body, {document}, {kSize / 2, kSize / 2 + 100}); }), kLittle);
    EXPECT_GT(body.size(), std::string_view(R"({"data":[]})").size());
  }
}

TEST(Costs, FindingsAfterAnEdit) {
  std::uint64_t read = 0;
  const auto findMarks = [&](const Document& document, Range range, std::size_t /*limit*/) {
    read += range.size();
    const std::size_t at = document.text(range).find('!');
    if (at == std::string::npos) return std::vector<Finding>();
    return std::vector<Finding>{{.range = {range.begin + static_cast<Offset>(at), range.end}}};
  };
  Document document = documentOf("", "one two three\n");
  FindingScan scan({findMarks, 100});
  const auto pass = [&] {
    read = 0;
    scan.restart(document);
    return scan.advance([] { return true; });
  };
  ASSERT_TRUE(pass());
  EXPECT_EQ(read, document.size());
  for (const Offset place : {kSize / 2, Offset{0}}) {
    document.replace({place, place}, "!");
    ASSERT_TRUE(pass());
    EXPECT_LT(read, kLittle);
  }
  ASSERT_EQ(scan.findings().size(), 2U);
  EXPECT_EQ(scan.findings()[1].range.begin, kSize / 2 + 1);
}

}  // namespace
}  // namespace ropelight::lsp
