// Three bytes that pick the grammars and the sizes, then edits: a place, a length to remove, and a
// length of text to insert, with that text. After each the rope is checked, and at last the reference.
#include "checked_document.hpp"
#include "fuzz.hpp"

using namespace ropelight;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 3) return -1;
  // Compiling is slow under sanitizers, so the grammars are kept.
  static std::map<unsigned, reference::RandomGrammars> known;
  const unsigned seed = data[0] | (data[1] & 3U) << 8U;
  reference::Dice dice(seed);
  if (!known.contains(seed))
    known[seed] = reference::randomGrammars(
        dice, seed % 2 == 0 ? reference::Flavour::Patterns : reference::Flavour::Guards);
  dice = reference::Dice(seed);

  reference::CheckedDocument checked(known[seed].catalog, "host",
                                     {4U + (data[2] & 3U) * 11U, 8U + (data[2] >> 2U)}, "");
  for (std::size_t at = 3; at + 3 <= size;) {
    const auto length = static_cast<Offset>(checked.text().size());
    const Offset begin = data[at] * length / 255;
    const Offset end = std::min(length, begin + data[at + 1] % 32);
    const std::string text(fuzz::textOf(data, size).substr(at + 3, data[at + 2] % 96));
    if (data[at + 1] >= 224) checked.document().prepare();
    at += 3 + text.size();
    checked.replace({begin, end}, text);
    checked.checkRope(dice);
  }
  checked.checkAgainstReference(false);
  return 0;
}
