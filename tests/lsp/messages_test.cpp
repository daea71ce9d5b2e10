// Reading a large message: its memory, and its strings.
#include <gtest/gtest.h>

#include <algorithm>
#include <random>
#include <string>
#include <vector>

#include "lsp/protocol/unescape.hpp"
#include "lsp/transport/framing.hpp"
#include "platform/heap.hpp"

namespace ropelight::lsp {
namespace {

using Piece = std::pair<std::string, std::string>;

/// As JSON writes it, and as it is.
std::vector<Piece> pieces() {
  return {{R"(\n)", "\n"},  {R"(\t)", "\t"},  {R"(\r)", "\r"},         {R"(\b)", "\b"},
          {R"(\f)", "\f"},  {R"(\")", "\""},  {R"(\\)", "\\"},         {R"(\/)", "/"},
          {"\\u00e9", "é"}, {"é", "é"},       {"\\ud83d\\ude00", "😀"}, {"\\udc00", "\xEF\xBF\xBD"},
          {"\xFF", "\xFF"}, {"\x7F", "\x7F"}, {"\\u0000", {'\0'}}};
}

Piece randomString(std::mt19937& random) {
  const std::vector<Piece> kinds = pieces();
  const std::size_t longestRun = random() % 2 == 0 ? 3 : 150;
  Piece whole;
  for (std::size_t count = random() % 150; count > 0; --count) {
    std::string run(random() % longestRun, ' ');
    for (char& byte : run) byte = static_cast<char>('a' + random() % 26);
    const Piece& piece = kinds[random() % kinds.size()];
    whole.first += run + piece.first;
    whole.second += run + piece.second;
  }
  return whole;
}

TEST(Messages, AStringIsUnescapedAndWhatFollowsIsUntouched) {
  std::mt19937 random(1);
  for (int i = 0; i < 2000; ++i) {
    const auto [written, meant] = randomString(random);
    const std::string rest = randomString(random).first.substr(0, random() % 200);
    const std::string json = std::string(written).append("\"").append(rest);
    std::vector<char> message(json.begin(), json.end());  // With no spare byte to read.
    char* cursor = message.data();
    char* const end = message.data() + message.size();
    ASSERT_EQ(takeString(cursor, end), meant) << written;
    ASSERT_EQ(std::string(cursor, end), rest);
  }
}

TEST(Messages, AFaultIsFoundWhereverItStands) {
  std::mt19937 random(2);
  for (int i = 0; i < 300; ++i) {
    for (const std::string fault : {"\n", "\x1F", R"(\x)", "\\u12g4"}) {
      std::string json = randomString(random).first + fault + randomString(random).first + '"';
      char* cursor = json.data();
      ASSERT_FALSE(takeString(cursor, json.data() + json.size())) << fault;
    }
    std::string unclosed = randomString(random).first + (i % 2 == 0 ? "" : "\\");
    char* cursor = unclosed.data();
    ASSERT_FALSE(takeString(cursor, unclosed.data() + unclosed.size()));
  }
}

TEST(Messages, ThePortableSearchIsTheVectorOne) {
  std::mt19937 random(3);
  std::string block(kStringBlock, ' ');
  for (int i = 0; i < 1000; ++i) {
    for (char& byte : block) byte = static_cast<char>(random());
    ASSERT_EQ(specialsIn(block.data()), portableSpecialsIn(block.data()));
  }
}

TEST(Messages, ALargeBodyIsFaultedInOnlyALittleAheadAndKeepsItsBytes) {
  constexpr std::size_t kLength = 40'000'000;
  Framer framer;
  framer.commit(("Content-Length: " + std::to_string(kLength) + "\r\n\r\n").copy(framer.space().data(), 100));
  std::optional<Frame> frame;
  std::size_t given = 0;
  for (std::size_t filled = 0; !(frame = framer.next());) {
    const auto stretch = framer.stretchAhead();
    EXPECT_FALSE(framer.stretchAhead());
    const std::span<char> space =
        framer.space().first(std::min<std::size_t>(framer.space().size(), 3'000'000));
    std::fill(space.begin(), space.end(), 'x');
    if (stretch) {
      platform::faultIn(stretch->first);
      given += stretch->first.size();
    }
    EXPECT_LE(given, filled + (16U << 20U));
    framer.commit(space.size());
    filled += space.size();
  }
  EXPECT_GT(given, kLength / 2);
  const std::span<char> body = frame.value_or(Frame{}).body;
  EXPECT_EQ(std::count(body.begin(), body.end(), 'x'), kLength);
}

}  // namespace
}  // namespace ropelight::lsp
