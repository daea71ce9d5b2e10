// Writes the tables that regex/unicode.hpp declares, from ICU. Only the build needs ICU.
#include <unicode/uchar.h>
#include <unicode/uniset.h>

#include <cctype>
#include <fstream>
#include <iostream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <vector>

namespace {

class Tables {
 public:
  /// Adds the characters for which a property has a value, under each name that `nameOf` gives.
  template <class NameOf>
  void add(UProperty property, int value, NameOf nameOf) {
    UErrorCode status = U_ZERO_ERROR;
    icu::UnicodeSet set;
    set.applyIntPropertyValue(property, value, status);
    if (U_FAILURE(status) != 0 || set.getRangeCount() == 0) return;
    for (const UPropertyNameChoice choice : {U_SHORT_PROPERTY_NAME, U_LONG_PROPERTY_NAME}) {
      const char* name = nameOf(choice);
      std::string key;
      for (; name != nullptr && *name != 0; ++name) {
        if (*name != '_') key += static_cast<char>(std::tolower(*name));
      }
      if (key.empty() || !names_.insert(key).second) continue;
      properties_ << "{\"" << key << "\"," << rangeCount_ << ',' << set.getRangeCount() << "},\n";
    }
    for (int i = 0; i < set.getRangeCount(); ++i, ++rangeCount_) {
      ranges_ << '{' << set.getRangeStart(i) << ',' << set.getRangeEnd(i) << "},\n";
    }
  }

  void addValue(UProperty property, int value) {
    add(property, value, [&](auto choice) { return u_getPropertyValueName(property, value, choice); });
  }

  void write(std::ostream& out) const {
    out << "#include \"regex/unicode.hpp\"\nnamespace ropelight::detail::unicode {\n"
        << "constexpr Property kPropertyTable[] = {\n"
        << properties_.str() << "};\nconstexpr CharRange kRangeTable[] = {\n"
        << ranges_.str() << "};\nconstexpr CasePair kCaseTable[] = {\n";
    writeCasePairs(out);
    out << "};\nconstinit const std::span<const Property> kProperties = kPropertyTable;\n"
        << "constinit const std::span<const CharRange> kRanges = kRangeTable;\n"
        << "constinit const std::span<const CasePair> kCasePairs = kCaseTable;\n}\n";
  }

 private:
  static void writeCasePairs(std::ostream& out) {
    std::map<UChar32, std::set<UChar32>> foldingTo;
    for (UChar32 c = 0; c <= UCHAR_MAX_VALUE; ++c) {
      const UChar32 folded = u_foldCase(c, U_FOLD_CASE_DEFAULT);
      if (folded != c) foldingTo[folded].insert({c, folded});
    }
    std::set<std::pair<UChar32, UChar32>> pairs;
    for (const auto& [folded, equals] : foldingTo) {
      for (const UChar32 a : equals) {
        for (const UChar32 b : equals) pairs.emplace(a, b);
      }
    }
    for (const auto& [a, b] : pairs) {
      if (a != b) out << '{' << a << ',' << b << "},\n";
    }
  }

  std::ostringstream properties_;
  std::ostringstream ranges_;
  std::set<std::string> names_;
  int rangeCount_ = 0;
};

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: ropelight-unicode-tables OUTPUT.cpp\n";
    return 2;
  }
  Tables tables;
  for (int category = 0; category < U_CHAR_CATEGORY_COUNT; ++category) {
    tables.addValue(UCHAR_GENERAL_CATEGORY, category);
  }
  for (const auto mask : {U_GC_L_MASK, U_GC_LC_MASK, U_GC_M_MASK, U_GC_N_MASK, U_GC_P_MASK, U_GC_S_MASK,
                          U_GC_Z_MASK, U_GC_C_MASK}) {
    tables.addValue(UCHAR_GENERAL_CATEGORY_MASK, static_cast<int>(mask));
  }
  for (int script = 0; script <= u_getIntPropertyMaxValue(UCHAR_SCRIPT); ++script) {
    tables.addValue(UCHAR_SCRIPT, script);
  }
  for (const UProperty property : {UCHAR_ALPHABETIC,
                                   UCHAR_UPPERCASE,
                                   UCHAR_LOWERCASE,
                                   UCHAR_WHITE_SPACE,
                                   UCHAR_ID_START,
                                   UCHAR_ID_CONTINUE,
                                   UCHAR_XID_START,
                                   UCHAR_XID_CONTINUE,
                                   UCHAR_PATTERN_SYNTAX,
                                   UCHAR_PATTERN_WHITE_SPACE,
                                   UCHAR_MATH,
                                   UCHAR_HEX_DIGIT,
                                   UCHAR_IDEOGRAPHIC,
                                   UCHAR_BIDI_CONTROL,
                                   UCHAR_JOIN_CONTROL,
                                   UCHAR_DEFAULT_IGNORABLE_CODE_POINT,
                                   UCHAR_VARIATION_SELECTOR,
                                   UCHAR_EMOJI,
                                   UCHAR_EMOJI_PRESENTATION,
                                   UCHAR_EXTENDED_PICTOGRAPHIC}) {
    tables.add(property, 1, [&](auto choice) { return u_getPropertyName(property, choice); });
  }
  std::ofstream out(argv[1]);
  tables.write(out);
  return out.flush() ? 0 : 1;
}
