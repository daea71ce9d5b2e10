// A pattern, a line feed and a text. The pattern is refused clearly, or matches as the reference does.
#include "ropelight/pattern.hpp"

#include "fuzz.hpp"
#include "reference_match.hpp"
#include "regex/syntax.hpp"

using namespace ropelight;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view input = fuzz::textOf(data, size);
  const std::string_view source = input.substr(0, input.find('\n'));
  const std::string_view text = input.substr(std::min(size, source.size() + 1), 24);
  try {
    const detail::RegexPtr regex = detail::parseRegex(source);
    // Large automata are slow under sanitizers, and tell no more than small ones.
    if (regex->size > 60) return 0;
    const Pattern pattern(source);
    const bool expected = reference::endsOf(*regex, {text, text.size()}, 0).contains(text.size());
    fuzz::require(pattern.matches(text) == expected, "the automaton and the reference disagree");
    const std::optional<ParseTree> tree = pattern.parse(text);
    fuzz::require(tree ? expected && tree->range.size() == text.size() : !expected,
                  "the tree is not of the text");
  } catch (const PatternError& error) {
    fuzz::require(error.where().begin <= error.where().end && error.where().end <= source.size(),
                  "the error is outside the pattern");
  } catch (const AutomatonTooLarge&) {
    return -1;
  }
  return 0;
}
