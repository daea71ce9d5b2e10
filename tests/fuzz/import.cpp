// The bytes of a TextMate grammar. If they can be read at all, the import succeeds and its result lexes.
#include "fuzz.hpp"
#include "importing/importing.hpp"

using namespace ropelight;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  importing::Importer importer;
  try {
    importer.add({"fuzzed.tmLanguage", std::string(fuzz::textOf(data, size))});
  } catch (const GrammarError& error) {
    fuzz::require(!error.issues().empty() && !error.issues()[0].message.empty(), "an error has no cause");
    return 0;
  }
  const importing::Imported imported = importer.import(0);
  fuzz::require(importing::isUnedited(imported.grammar), "the checksum is wrong");
  fuzz::exercise(Grammar::fromJson(imported.grammar));
  return 0;
}
