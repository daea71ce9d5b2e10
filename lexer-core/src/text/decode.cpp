// A byte-order mark settles the encoding. Without one, zero bytes in a regular pattern mean UTF-16
// or UTF-32, and valid UTF-8 means UTF-8. What remains is either Windows-1252 or damaged UTF-8, and
// any bytes at all are nearly valid Windows-1252, so the two are told apart by what people write:
// see isDamagedUtf8.
#include "text/decode.hpp"

#include <algorithm>
#include <array>
#include <future>
#include <utility>

#include "text/glob.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {
namespace {

using namespace std::string_view_literals;

/// How much of a file is looked at for zero bytes.
constexpr std::size_t kSample = 8192;

/// The UTF-32LE mark starts with the UTF-16LE one, so it comes first.
constexpr std::array<std::pair<std::string_view, Encoding>, 5> kMarks = {{
    {"\xEF\xBB\xBF"sv, Encoding::Utf8},
    {"\xFF\xFE\0\0"sv, Encoding::Utf32Le},
    {"\0\0\xFE\xFF"sv, Encoding::Utf32Be},
    {"\xFF\xFE"sv, Encoding::Utf16Le},
    {"\xFE\xFF"sv, Encoding::Utf16Be},
}};

/// Bytes 0x80 to 0x9F, the only ones in which Windows-1252 differs from Latin-1. Five have no meaning.
constexpr std::u32string_view kWindows1252 = U"€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ"sv;
static_assert(kWindows1252.size() == 0x20);

char32_t fromWindows1252(unsigned char byte) {
  if (byte < 0x80 || byte >= 0xA0) return byte;
  const char32_t character = kWindows1252[byte - 0x80];
  return character == 0 ? kBadCharacter : character;
}

void append(std::string& text, char32_t character) {
  if (character < 0x80) {
    text += static_cast<char>(character);
  } else if (character >= kBadCharacter || (character >= 0xD800 && character < 0xE000)) {
    text += kBadByte;
  } else {
    appendCharacter(text, character);
  }
}

/// Bytes seen as the code units of UTF-16 or UTF-32.
class Units {
 public:
  Units(std::string_view bytes, Encoding encoding)
      : bytes_(bytes),
        width_(encoding == Encoding::Utf16Le || encoding == Encoding::Utf16Be ? 2 : 4),
        bigEndian_(encoding == Encoding::Utf16Be || encoding == Encoding::Utf32Be) {}

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::size_t size() const { return bytes_.size() / width_; }

  char32_t operator[](std::size_t index) const {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width_; ++i) {
      unit =
          unit << 8U | static_cast<unsigned char>(bytes_[index * width_ + (bigEndian_ ? i : width_ - 1 - i)]);
    }
    return unit;
  }

 private:
  std::string_view bytes_;
  std::size_t width_;
  bool bigEndian_;
};

/// Source text in any script holds a fair share of ASCII, and none of the lowest control codes.
bool readsAsText(const Units& units) {
  std::size_t ascii = 0;
  for (std::size_t i = 0; i < units.size(); ++i) {
    const char32_t unit = units[i];
    if (unit < '\t' || unit >= kBadCharacter) return false;
    ascii += unit < 0x7F ? 1 : 0;
  }
  return ascii >= std::clamp<std::size_t>(units.size(), 1, 2) && ascii * 5 >= units.size();
}

bool startHoldsZero(std::string_view bytes) {
  return bytes.substr(0, kSample).find('\0') != std::string_view::npos;
}

std::optional<Encoding> unmarkedWideEncoding(std::string_view bytes) {
  if (!startHoldsZero(bytes)) return {};
  for (const Encoding encoding :
       {Encoding::Utf16Le, Encoding::Utf16Be, Encoding::Utf32Le, Encoding::Utf32Be}) {
    const Units units(bytes.substr(0, kSample), encoding);
    if (bytes.size() % units.width() == 0 && readsAsText(units)) return encoding;
  }
  return {};
}

/// For a mapped file this is the first touch of each page, which is worth sharing out.
bool isValidUtf8(std::string_view bytes, unsigned threads) {
  constexpr std::size_t kWorthSplitting = 4U << 20U;
  if (threads < 2 || bytes.size() < kWorthSplitting) return validPrefix(bytes) == bytes.size();
  std::size_t cut = bytes.size() / 2;
  for (int i = 0; i < 3 && isContinuation(bytes[cut]); ++i) --cut;
  auto rest = std::async(isValidUtf8, bytes.substr(cut), threads / 2);
  return isValidUtf8(bytes.substr(0, cut), threads - threads / 2) && rest.get();
}

/// Whether an invalid byte is better explained as a scrap of Unicode than as a Western letter.
bool isScrap(std::string_view bytes, std::size_t at) {
  const auto byteAt = [&](std::size_t i) {
    return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0;
  };
  const auto isCapital = [](int byte) {
    return (byte >= 'A' && byte <= 'Z') || (byte >= 0xC0 && byte < 0xDF);
  };
  const auto isSmall = [](int byte) { return (byte >= 'a' && byte <= 'z') || (byte >= 0xDF && byte < 0xFE); };
  const int before = byteAt(at - 1);
  const int after = byteAt(at + 1);
  const bool continued = isContinuation(static_cast<char>(after));
  switch (byteAt(at)) {
    case 0xC2:  // Â and Ã lead most two-byte sequences. As letters they start a word or follow a capital.
    case 0xC3:
      return isSmall(before) || !(isCapital(before) || isCapital(after) || isSmall(after));
    case 0xC0:  // An overlong form, unless it is À and a no-break space.
    case 0xC1:
      return continued && after != 0xA0;
    case 0xE2:  // The leads of punctuation, kana, marks and emoji, cut short.
    case 0xE3:
    case 0xEF:
    case 0xF0:
      return continued;
    case 0xED:  // A surrogate.
      return continued && isContinuation(static_cast<char>(byteAt(at + 2)));
    case 0xFF:  // ÿ only ever follows a vowel.
      return "aeiou"sv.find(static_cast<char>(before)) == std::string_view::npos || after >= 0xFE;
    default:
      return false;
  }
}

/// Valid sequences and scraps speak for UTF-8, and other high bytes for Windows-1252. The first two
/// seldom arise by chance (`É”` is one), so each outweighs several of the last.
bool isDamagedUtf8(std::string_view bytes) {
  constexpr std::size_t kWeight = 4;
  std::size_t unicode = 0;
  std::size_t western = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const auto byte = static_cast<unsigned char>(bytes[at]);
    if (byte < 0x80) continue;
    if (const Character character = firstCharacter(bytes.substr(at)); character.value != kBadCharacter) {
      ++unicode;
      at += character.size - 1;
    } else if (fromWindows1252(byte) == kBadCharacter) {
      return true;
    } else {
      ++(isScrap(bytes, at) ? unicode : western);
    }
  }
  return unicode * kWeight >= western;
}

void appendWide(std::string& text, std::string_view bytes, Encoding encoding) {
  const Units units(bytes, encoding);
  if (bytes.size() % units.width() != 0) {
    throw DecodeError("the file ends in the middle of a UTF-" + std::to_string(units.width() * 8) +
                      " character: it was cut short, or it has another encoding, which --encoding can name");
  }
  text.reserve(units.size());
  for (std::size_t i = 0; i < units.size(); ++i) {
    char32_t character = units[i];
    const bool leads = units.width() == 2 && (character & 0xFC00U) == 0xD800 && i + 1 < units.size();
    if (leads && (units[i + 1] & 0xFC00U) == 0xDC00) {
      character = 0x10000 + ((character & 0x3FFU) << 10U) + (units[++i] & 0x3FFU);
    }
    append(text, character);
  }
}

}  // namespace

std::optional<Encoding> markedEncoding(std::string_view bytes) {
  for (const auto& [mark, encoding] : kMarks) {
    if (bytes.starts_with(mark)) return encoding;
  }
  return {};
}

DecodedView decodeView(std::string_view bytes, std::optional<Encoding> encoding, std::string& storage,
                       unsigned threads) {
  for (const auto& [mark, marked] : kMarks) {
    if (!bytes.starts_with(mark)) continue;
    // A tool that adds a mark without looking leaves two.
    while (bytes.starts_with(mark)) bytes.remove_prefix(mark.size());
    encoding = marked;
    break;
  }
  if (!encoding) encoding = unmarkedWideEncoding(bytes);
  if (encoding.value_or(Encoding::Utf8) == Encoding::Utf8 && isValidUtf8(bytes, threads)) return {bytes};
  if (!encoding) encoding = isDamagedUtf8(bytes) ? Encoding::Utf8 : Encoding::Windows1252;

  storage.clear();
  if (encoding == Encoding::Utf8) {
    storage = bytes;
    repair(storage);
  } else if (encoding == Encoding::Windows1252 || encoding == Encoding::Latin1) {
    storage.reserve(bytes.size());
    for (const char each : bytes) {
      const auto byte = static_cast<unsigned char>(each);
      const char32_t character = fromWindows1252(byte);
      append(storage, character == kBadCharacter && encoding == Encoding::Latin1 ? byte : character);
    }
  } else {
    appendWide(storage, bytes, *encoding);
  }
  return {storage, *encoding};
}

DecodedText decode(std::string bytes, std::optional<Encoding> encoding) {
  std::string storage;
  const DecodedView view = decodeView(bytes, encoding, storage);
  if (view.text.data() == storage.data()) return {std::move(storage), view.encoding};
  bytes.erase(0, bytes.size() - view.text.size());
  return {std::move(bytes), view.encoding};
}

std::optional<Encoding> encodingNamed(std::string_view name) {
  static constexpr std::array<std::pair<Encoding, std::string_view>, 7> kNames = {{
      {Encoding::Utf8,
       " utf8 utf8bom utf8sig unicode11utf8 unicode20utf8 xunicode20utf8 isoir193 "
       "iso10646utf8 osf05010001 "},
      {Encoding::Utf16Le,
       " utf16 utf16le unicode unicodefeff csunicode ucs2 iso10646ucs2 ucs2le unicodelittle "
       "osf00010100 osf00010101 osf00010102 "},
      {Encoding::Utf16Be, " utf16be unicodefffe ucs2be unicodebig "},
      {Encoding::Utf32Le, " utf32 utf32le ucs4le wchart "},
      {Encoding::Utf32Be,
       " utf32be ucs4 ucs4be csucs4 iso10646 iso10646ucs4 "
       "106461:1993 106461:1993ucs4 osf00010104 osf00010105 osf00010106 "},
      {Encoding::Windows1252, " windows1252 cp1252 xcp1252 "},
      {Encoding::Latin1, " latin1 l1 iso88591 iso88591:1987 isolatin1 csisolatin1 isoir100 cp819 ibm819 "},
  }};
  std::string plain = " " + lowerAscii(name.substr(0, name.find("//"))) + ' ';
  std::erase_if(plain, [](char each) { return each == '-' || each == '_' || each == '/'; });
  for (const auto& [encoding, names] : kNames) {
    if (name.find(' ') == std::string_view::npos && names.find(plain) != std::string_view::npos)
      return encoding;
  }
  return {};
}

std::string_view nameOf(Encoding encoding) {
  constexpr std::array kNames{"utf-8",    "utf-16le",     "utf-16be", "utf-32le",
                              "utf-32be", "windows-1252", "latin1"};
  return kNames.at(static_cast<std::size_t>(encoding));
}

bool looksBinary(std::string_view bytes) {
  return startHoldsZero(bytes) && markedEncoding(bytes).value_or(Encoding::Utf8) == Encoding::Utf8 &&
         !unmarkedWideEncoding(bytes);
}

}  // namespace ropelight::detail
