// Where looking for a few bytes, many at a time, can stand in for walking the table.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

namespace ropelight::detail {

struct Program;

/// The few ASCII bytes that a search stops at. It stops at all other than ASCII too.
struct Stops {
  static constexpr std::size_t kMost = 5;

  /// Each is repeated to fill a vector. Spare places hold 0x80.
  std::array<std::array<std::uint8_t, 16>, kMost> bytes;
  std::uint8_t count = 0;
};

/// A way through a comment or a string. Before the next stop, the table cannot leave a few states
/// that all accept alike, and a *reset* byte leads from any of them back to the first. In a C
/// comment the stop is `/`, and every letter is a reset.
struct Coast {
  Stops stops{};
  std::array<bool, 0x80> resets{};
};

/// Derives a program's coasts, what its lookaheads need and what its hosts watch for. Its other facts must be
/// linked.
void linkShortcuts(Program& program);

}  // namespace ropelight::detail
