#include "platform/charset.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <type_traits>
#include <utility>

namespace ropelight::platform {
namespace {

/// The C library's name for an encoding, and the labels that it takes for another or does not know.
constexpr std::array<std::pair<const char*, std::string_view>, 19> kLabels{{
    {"CP932", " shiftjis sjis csshiftjis ms932 mskanji windows31j xsjis japaneseshiftjis "},
    {"EUC-JP-MS", " eucjp cseucpkdfmtjapanese xeucjp ujis "},
    {"ISO-2022-JP-2", " iso2022jp csiso2022jp "},
    {"GB18030", " gbk gb2312 gb231280 csgb2312 chinese csiso58gb231280 isoir58 xgbk "},
    {"BIG5-HKSCS", " big5 big5hkscs cnbig5 csbig5 xxbig5 "},
    {"CP949", " euckr cseuckr korean ksc5601 ksc56011987 ksc56011989 csksc56011987 isoir149 "},
    {"CP874", " tis620 iso885911 dos874 "},
    {"CP1254", " iso88599 iso885991989 latin5 l5 csisolatin5 isoir148 "},
    {"CP866", " 866 ibm866 csibm866 "},
    {"KOI8-R", " koi koi8 koi8r cskoi8r "},
    {"KOI8-U", " koi8u koi8ru "},
    {"MACINTOSH", " mac macroman xmacroman csmacintosh "},
    {"MAC-CYRILLIC", " maccyrillic xmaccyrillic xmacukrainian "},
    {"ISO-8859-2", " latin2 isolatin2 "},
    {"ISO-8859-6", " iso88596e iso88596i csiso88596e csiso88596i "},
    {"ISO-8859-7", " suneugreek "},
    {"ISO-8859-8", " iso88598e iso88598i csiso88598e csiso88598i logical visual "},
    {"ISO-8859-15", " l9 latin9 isolatin9 csisolatin9 "},
    {"ASCII", " ascii usascii ansix341968 "},
}};

std::string converterFor(std::string_view encoding) {
  // Emacs adds the kind of line end.
  for (const std::string_view ending : {"-unix", "-dos"}) {
    if (encoding.ends_with(ending)) encoding.remove_suffix(ending.size());
  }
  std::string plain;
  for (const char each : encoding) {
    if (each >= 'A' && each <= 'Z') plain += static_cast<char>(each - 'A' + 'a');
    if ((each >= 'a' && each <= 'z') || (each >= '0' && each <= '9')) plain += each;
  }
  for (const auto& [converter, labels] : kLabels) {
    if (labels.find(' ' + plain + ' ') != std::string_view::npos) return converter;
  }
  for (const auto& [family, prefix] :
       {std::pair<std::string_view, std::string>{"iso8859", "ISO-8859-"}, {"windows", "CP"}, {"xcp", "CP"}}) {
    const bool isNumbered = plain.find_first_not_of("0123456789", family.size()) == std::string::npos;
    if (plain.starts_with(family) && isNumbered && encoding.find(':') == std::string_view::npos)
      return prefix + plain.substr(family.size());
  }
  return std::string(encoding);
}

}  // namespace

bool extendsAscii(std::string_view encoding) {
  constexpr std::string_view kSample = "a+b- <1>\n";
  // An empty name would mean the locale's encoding, and a slash begins the converter's options.
  return !encoding.empty() && encoding.find('/') == std::string_view::npos &&
         converterFor(encoding) != "ASCII" && convertToUtf8(kSample, encoding, '?') == kSample;
}

std::optional<std::string> convertToUtf8(std::string_view bytes, std::string_view encoding, char badByte) {
  iconv_t opened = iconv_open("UTF-8", converterFor(encoding).c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return {};
  const std::unique_ptr<std::remove_pointer_t<iconv_t>, int (*)(iconv_t)> converter(opened, iconv_close);

  std::string text;
  char* input = const_cast<char*>(bytes.data());
  std::size_t left = bytes.size();
  std::array<char, 4096> block{};
  // The last round, with no input, releases a letter held back in case an accent follows it.
  for (bool last = false; !last;) {
    last = left == 0;
    char* output = block.data();
    std::size_t room = block.size();
    const bool stuck =
        iconv(opened, last ? nullptr : &input, &left, &output, &room) == static_cast<std::size_t>(-1) &&
        errno != E2BIG;
    text.append(block.data(), output);
    if (stuck && left > 0) {
      text += badByte;
      ++input;
      --left;
    }
  }
  return text;
}

}  // namespace ropelight::platform
