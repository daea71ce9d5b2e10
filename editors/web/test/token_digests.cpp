// The native side of digests.mjs. It reads texts, each after a line `LANGUAGE SIZE`, and prints for each
// a digest of its tokens: their names, and their ends in UTF-16 units.
#include <iostream>

#include "cli/runs.hpp"
#include "ropelight/registry.hpp"

namespace ropelight {
namespace {

std::uint32_t digestOf(const Grammar& grammar, std::string_view text) {
  std::uint32_t digest = 0;
  const auto add = [&](std::uint32_t number) { digest = (digest ^ number) * 16777619U; };
  Offset at = 0;
  std::uint32_t units = 0;
  cli::lexRuns(grammar, text, [&](std::span<const Token> tokens) {
    for (const Token& token : tokens) {
      for (const Offset end : {token.begin, token.end}) {
        for (; at < end; ++at) {
          const auto byte = static_cast<unsigned char>(text[at]);
          units += byte >= 0xF0 ? 2 : static_cast<int>(byte < 0x80 || byte >= 0xC0);
        }
        add(units);
      }
      for (const char letter : token.kind->name) add(static_cast<unsigned char>(letter));
    }
  });
  return digest;
}

}  // namespace
}  // namespace ropelight

int main() {
  std::string language;
  for (std::streamsize size = 0; std::cin >> language >> size;) {
    std::string text(size, '\0');
    std::cin.ignore().read(text.data(), size);
    std::cout << ropelight::digestOf(ropelight::Registry().find(language).value(), text) << '\n';
  }
}
