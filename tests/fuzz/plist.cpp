// A property list, or else JSON as VS Code reads it. It is read, or refused at a place inside it.
#include "fuzz.hpp"
#include "importing/property_list.hpp"

using namespace ropelight;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = fuzz::textOf(data, size);
  for (const auto parse : {importing::parsePropertyList, kit::parseLaxJson}) {
    try {
      fuzz::require(parse(text).where.end <= size, "a value is outside the text");
    } catch (const kit::JsonError& error) {
      fuzz::require(error.where.begin <= size, "an error is outside the text");
    }
  }
  return 0;
}
