// The bytes of a grammar file. It is refused clearly, or lexes, and can be saved and loaded.
#include "fuzz.hpp"

using namespace ropelight;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  std::string saved;
  try {
    saved = Grammar::fromJson(fuzz::textOf(data, size)).save();
  } catch (const GrammarError& error) {
    fuzz::require(!error.issues().empty() && !error.issues()[0].message.empty(), "an error has no cause");
    return 0;
  }
  fuzz::exercise(Grammar::fromSaved(saved));
  return 0;
}
