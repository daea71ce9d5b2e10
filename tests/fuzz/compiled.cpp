// The bytes of a compiled grammar. The checksum is put right, as a hostile file's would be, so that
// the checks behind it are reached.
#include <boost/crc.hpp>

#include "fuzz.hpp"

using namespace ropelight;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::size_t kChecksumAt = 12;
  constexpr std::size_t kBodyAt = 16;
  std::string bytes(fuzz::textOf(data, size));
  if (size >= kBodyAt) {
    boost::crc_32_type crc;
    crc.process_bytes(data + kBodyAt, size - kBodyAt);
    for (std::size_t i = 0; i < 4; ++i) bytes[kChecksumAt + i] = static_cast<char>(crc.checksum() >> (8 * i));
  }
  try {
    fuzz::exercise(Grammar::fromSaved(bytes));
  } catch (const GrammarError& error) {
    fuzz::require(!error.issues().empty(), "an error has no cause");
  }
  return 0;
}
