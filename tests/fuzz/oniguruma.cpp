// A TextMate rule's `begin`, and after a zero byte its `end`. They are refused, or spelt in our own syntax.
#include "importing/oniguruma.hpp"

#include "fuzz.hpp"
#include "importing/concessions.hpp"
#include "importing/delimiters.hpp"
#include "importing/regular.hpp"
#include "importing/spelling.hpp"
#include "kit/compiler.hpp"
#include "ropelight/pattern.hpp"

using namespace ropelight;
using namespace ropelight::importing;

namespace {

void checkSpelling(const Expr& pattern) {
  for (const Kind kind : {Kind::Atomic, Kind::Call, Kind::BackReference, Kind::OpenerText})
    fuzz::require(!pattern->holds(kind), "something is left that no automaton has");
  try {
    kit::parseRegex(Speller(false).spell(pattern), {.allowsGuards = true});
  } catch (const PatternError& error) {
    const std::string_view cause = error.what();
    fuzz::require(cause.starts_with("the pattern is too large") || cause.starts_with("the pattern is nested"),
                  error.what());
  }
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = fuzz::textOf(data, size);
  const std::size_t cut = std::min(text.find('\0'), size);
  ClassReader classes;
  Notes notes;
  try {
    const Expr opener = regular(parseOniguruma(text.substr(0, cut), false, classes, notes), notes);
    const Expr closer =
        regular(parseOniguruma(text.substr(std::min(cut + 1, size)), true, classes, notes), notes);
    for (const Delimiters& pair : delimitersOf(opener, {closer, "", size % 2 == 1}, notes)) {
      checkSpelling(pair.opener);
      checkSpelling(withoutLargeConditions(withoutWideRuns(withCoarseClasses(pair.opener))));
      for (const Closer& each : pair.closers) checkSpelling(each.pattern);
    }
  } catch (const Untranslatable& cause) {
    fuzz::require(*cause.what() != '\0', "a refusal has no cause");
  }
  return 0;
}
