// The program's own decoders, against the C library's.
#include "charsets/charsets.hpp"

#include <gtest/gtest.h>
#include <iconv.h>

#include <random>

#include "kit/text.hpp"

namespace ropelight::charsets {
namespace {

/// `bad` stands for each byte that iconv refuses.
std::string byIconv(std::string bytes, const char* from, const char* to, std::string_view bad) {
  iconv_t converter = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    throw std::runtime_error(from + std::string(" is unknown"));
  std::string text(16 * bytes.size() + 16, 0);
  char* input = bytes.data();
  char* output = text.data();
  std::size_t room = text.size();
  for (const char* const end = input + bytes.size(); input != end;) {
    // A little at a time: after each refusal glibc converts all that it was given again.
    std::size_t left = std::min<std::size_t>(end - input, 16);
    const char* const before = input;
    iconv(converter, &input, &left, &output, &room);
    if (input != before) continue;
    output += bad.copy(output, room);
    room -= bad.size();
    ++input;
  }
  iconv(converter, nullptr, nullptr, &output, &room);
  iconv_close(converter);
  text.resize(output - text.data());
  return text;
}

/// All of the first plane, and a share of the next two.
std::string manyCharacters() {
  std::string text;
  for (char32_t character = 0xA0; character < 0x30000; character += character < 0x10000 ? 1 : 7) {
    if (character < 0xD800 || character >= 0xE000) kit::appendCharacter(text, character);
    if (character % 50 == 0) text += " a\n";
  }
  return text;
}

std::size_t firstDifference(const std::string& a, const std::string& b) {
  return a == b ? std::string::npos : std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

// Elsewhere iconv has other names.
#ifdef __GLIBC__
TEST(Charsets, AllThatAnEncodingCanHoldIsReadBack) {
  const std::string text = manyCharacters();
  for (const char* name :
       {"CP932",   "EUC-JP-MS",     "EUC-JISX0213",  "SHIFT_JISX0213", "GB18030", "BIG5-HKSCS",
        "CP950",   "CP949",         "JOHAB",         "EUC-TW",         "KOI8-R",  "ISO-8859-16",
        "CP1255",  "CP1258",        "TCVN",          "ISO_6937",       "IBM037",  "IBM930",
        "IBM1388", "ISO-2022-JP-2", "ISO-2022-JP-3", "ISO-2022-KR",    "UTF-7",   "UTF-7-IMAP"}) {
    const std::string bytes = byIconv(text, "UTF-8", name, "");
    const std::string ours = convertToUtf8(bytes, name).value_or("");
    const std::string theirs = byIconv(bytes, name, "UTF-8", "\xFF");
    const std::size_t at = firstDifference(ours, theirs);
    EXPECT_GT(ours.size(), 1000U) << name;
    EXPECT_EQ(at, std::string::npos) << name << ": " << testing::PrintToString(ours.substr(at, 12)) << " for "
                                     << testing::PrintToString(theirs.substr(at, 12));
  }
}

// glibc does not read back all that it writes in this one.
TEST(Charsets, ChineseInIso2022) {
  const std::string text = "a 汉字\n漢字 乂\n";
  for (const char* name : {"ISO-2022-CN", "ISO-2022-CN-EXT"})
    EXPECT_EQ(convertToUtf8(byIconv(text, "UTF-8", name, ""), name), text) << name;
}

TEST(Charsets, DamagedTextGoesOnAtTheSameByte) {
  std::mt19937 dice(1);
  std::string bytes(20'000, 0);
  for (char& byte : bytes) byte = static_cast<char>(dice() % 4 == 0 ? '0' + dice() % 10 : dice());
  for (const char* name : {"CP932", "EUC-JP-MS", "GB18030", "BIG5-HKSCS", "EUC-TW", "CP1253", "ASCII"}) {
    EXPECT_EQ(firstDifference(convertToUtf8(bytes, name).value_or(""), byIconv(bytes, name, "UTF-8", "\xFF")),
              std::string::npos)
        << name;
  }
}
#endif

TEST(Charsets, ATextCutAnywhereLosesOnlyItsLastCharacter) {
  for (const auto& [name, bytes] :
       std::initializer_list<std::pair<const char*, std::string_view>>{{"gb18030", "a\x94\x39\xFC\x36"},
                                                                       {"euc-jp", "a\x8F\xB0\xA1"},
                                                                       {"iso-2022-jp", "a\x1B$B\x30\x21"}}) {
    for (std::size_t size = 1; size <= bytes.size(); ++size) {
      const std::vector<char> exact(bytes.begin(), bytes.begin() + size);
      const std::string text = convertToUtf8({exact.data(), size}, name).value_or("");
      EXPECT_TRUE(text.starts_with('a')) << name;
      if (size + 1 >= bytes.size()) {
        EXPECT_EQ(kit::validPrefix(text) == text.size(), size == bytes.size()) << name;
      }
    }
  }
}

TEST(Charsets, NamesAreKnownHoweverTheyAreSpelt) {
  for (const char* name : {"KOI8-R", "koi8_r", "KOI8-R//", "koi8-r//IGNORE", "koi8-r-unix", "csKOI8R"})
    EXPECT_EQ(convertToUtf8("\xD1", name), "я") << name;
  for (const char* name : {"", "//", "windows", "klingon", "cs"})
    EXPECT_FALSE(convertToUtf8("", name)) << name;
}

}  // namespace
}  // namespace ropelight::charsets
