// Random grammars that use every feature, and random texts that they have something to say about.
#pragma once

#include <cstdint>
#include <memory>
#include <random>
#include <string>
#include <vector>

#include "grammar/catalog.hpp"

namespace ropelight::reference {

/// The same seed gives the same choices with every standard library.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  /// From 0 to `count` - 1.
  std::uint32_t below(std::size_t count) { return static_cast<std::uint32_t>(engine_() % count); }
  bool oneIn(std::size_t count) { return below(count) == 0; }
  template <class T>
  T oneOf(std::initializer_list<T> options) {
    return options.begin()[below(options.size())];
  }

 private:
  std::mt19937 engine_;
};

std::string randomText(Dice& dice, std::size_t pieces);
/// One that cannot match the empty text, and whose repeated parts cannot either.
std::string randomPattern(Dice& dice, int depth, bool anchors = true);
/// The same with lookarounds, `\G` and lazy repetition.
std::string randomGuardedPattern(Dice& dice, int depth);

struct RandomGrammars {
  /// Holds "host", which may embed "guest", which may embed either.
  std::shared_ptr<const detail::Catalog> catalog;
  std::string json;  ///< For a failure's message.
};
/// Whether the rules are mostly intricate patterns, or mostly moves that build deep stacks and remember
/// texts; or whether most grammars are guarded, with rules of either kind.
enum class Flavour : std::uint8_t { Patterns, Stacks, Guards };
RandomGrammars randomGrammars(Dice& dice, Flavour flavour = Flavour::Patterns);

}  // namespace ropelight::reference
