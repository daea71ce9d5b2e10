// The vector instructions give what their portable twins do. This file needs none of the engine's code,
// so it is quick to build for another processor.
#include "scan/vectors.hpp"

#include <gtest/gtest.h>

#include "random_grammar.hpp"

namespace ropelight::reference {
namespace {

using detail::State;

TEST(Vectors, ThePortableSkipIsTheVectorOne) {
  Dice dice(1);
  for (int i = 0; i < 1000; ++i) {
    std::vector<unsigned char> text(dice.below(100), 'a');
    for (unsigned char& byte : text)
      byte = dice.oneIn(8) ? static_cast<unsigned char>(dice.below(140)) : byte;
    detail::Stops stops{};
    stops.count = static_cast<std::uint8_t>(dice.below(detail::Stops::kMost + 1));
    for (std::size_t stop = 0; stop < detail::Stops::kMost; ++stop)
      stops.bytes[stop].fill(static_cast<std::uint8_t>(stop < stops.count ? dice.below(0x80) : 0x80));
    const auto end = static_cast<Offset>(text.size());
    const Offset at = dice.below(end + 1);
    ASSERT_EQ(detail::skip(text.data(), at, end, stops), detail::portableSkip(text.data(), at, end, stops));
  }
}

TEST(Vectors, ThePortableMaskIsTheVectorOne) {
  Dice dice(1);
  std::array<State, 64> states{};
  for (int i = 0; i < 1000; ++i) {
    const auto least = static_cast<State>(1 + dice.below(dice.oneOf({1U, 65535U})));
    for (State& state : states) state = static_cast<State>(least + dice.below(dice.oneOf({3U, 65536U})) - 1);
    ASSERT_EQ(detail::maskAtLeast<64>(states.data(), least),
              detail::portableMaskAtLeast<64>(states.data(), least));
    ASSERT_EQ(detail::maskAtLeast<32>(states.data(), least),
              detail::portableMaskAtLeast<32>(states.data(), least));
  }
}

}  // namespace
}  // namespace ropelight::reference
