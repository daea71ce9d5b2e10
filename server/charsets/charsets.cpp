#include "charsets/charsets.hpp"

#include <array>
#include <utility>

#include "charsets/decoders.hpp"

namespace ropelight::charsets {
namespace {

/// A table's name, and the labels that iconv takes for another encoding or does not know.
constexpr std::array<std::pair<std::string_view, std::string_view>, 19> kLabels{{
    {"cp932", " shiftjis sjis csshiftjis ms932 mskanji windows31j xsjis japaneseshiftjis "},
    {"eucjpms", " eucjp cseucpkdfmtjapanese xeucjp ujis "},
    // Where iconv lacks the one above.
    {"eucjp", " cseucpkdfmtjapanese xeucjp ujis "},
    {"gb18030", " gbk gb2312 gb231280 csgb2312 chinese csiso58gb231280 isoir58 xgbk "},
    {"big5hkscs", " big5 cnbig5 csbig5 xxbig5 "},
    {"cp949", " euckr cseuckr korean ksc5601 ksc56011987 ksc56011989 csksc56011987 isoir149 "},
    {"cp874", " tis620 iso885911 dos874 "},
    {"cp1254", " iso88599 iso885991989 latin5 l5 csisolatin5 isoir148 "},
    {"cp866", " 866 ibm866 csibm866 "},
    {"koi8r", " koi koi8 cskoi8r "},
    {"koi8u", " koi8ru "},
    {"macintosh", " mac macroman xmacroman csmacintosh "},
    {"maccyrillic", " xmaccyrillic xmacukrainian "},
    {"iso88592", " latin2 isolatin2 "},
    {"iso88596", " iso88596e iso88596i csiso88596e csiso88596i "},
    {"iso88597", " suneugreek "},
    {"iso88598", " iso88598e iso88598i csiso88598e csiso88598i logical visual "},
    {"iso885915", " l9 latin9 isolatin9 csisolatin9 "},
    {"ascii", " usascii ansix341968 "},
}};

bool isAmong(const std::string& name, std::string_view names) {
  return names.find(' ' + name + ' ') != std::string_view::npos;
}

std::string plainLabel(std::string_view encoding) {
  // iconv's options follow two slashes, and Emacs adds the kind of line end.
  encoding = encoding.substr(0, encoding.find("//"));
  for (const std::string_view ending : {"-unix", "-dos"}) {
    if (encoding.ends_with(ending)) encoding.remove_suffix(ending.size());
  }
  return plainName(encoding);
}

const Table* tableFor(const std::string& label) {
  for (const auto& [name, labels] : kLabels) {
    if (const Table* table = isAmong(label, labels) ? tableNamed(name) : nullptr) return table;
  }
  for (const std::string_view family : {"windows", "xcp"}) {
    if (!label.starts_with(family)) continue;
    if (const Table* table = tableNamed("cp" + label.substr(family.size()))) return table;
  }
  return tableNamed(label);
}

}  // namespace

std::optional<std::string> convertToUtf8(std::string_view bytes, std::string_view encoding) {
  constexpr std::string_view kIso2022 =
      " iso2022jp iso2022jp1 iso2022jp2 iso2022jp3 iso2022jp2004 iso2022kr iso2022cn iso2022cnext ";
  const std::string label = plainLabel(encoding);
  if (isAmong(label.starts_with("cs") ? label.substr(2) : label, kIso2022)) return decodeIso2022(bytes);
  if (label == "utf7" || label == "utf7imap") return decodeUtf7(bytes, label == "utf7" ? '+' : '&');
  if (const Table* table = tableFor(label)) return decodeByTable(bytes, *table);
  return {};
}

bool extendsAscii(std::string_view encoding) {
  constexpr std::string_view kSample = "a+b- <1>\n";
  return tableFor(plainLabel(encoding)) != tableNamed("ascii") && convertToUtf8(kSample, encoding) == kSample;
}

}  // namespace ropelight::charsets
