// Runs several scans at once on one core. Each look-up in a table waits for the one before it, which
// leaves the core mostly idle; the look-ups of other scans fill that time.
#pragma once

#include <array>
#include <functional>
#include <span>

#include "scan/scan.hpp"

namespace ropelight::detail {

inline constexpr std::size_t kLanes = 4;

/// Windows that follow one another. Each after the first starts from the first exit of the one before.
struct Strand {
  std::span<const Window> windows;
  Thread entry;
  ScanOptions options;
  const Lexer* lexer = nullptr;  ///< If it is not that of the Lanes.
};

class Lanes {
 public:
  /// Called as each window is done, with the index of its strand.
  using Done = std::function<void(std::size_t strand, const Window& window, Scan& scan)>;

  explicit Lanes(const Lexer& lexer) : lexer_(lexer) {}

  void run(std::span<const Strand> strands, const Done& done);
  /// One scan by itself. It lasts until the next call.
  Scan& run(const Window& window, const Thread& entry, const ScanOptions& options = {});

 private:
  const Lexer& lexer_;
  std::array<Scan, kLanes> scans_;
};

/// Guesses at the stack in which a strand starts. A wrong guess wastes work, and does no harm:
/// results are used only for the entry thread that they were computed from.
class Guesser {
 public:
  /// Takes the true stack somewhere before. One that has lasted since the last call may well go
  /// on; any other is taken for a passing comment or string.
  Stack guess(const Stack& known);

 private:
  Stack last_;
};

}  // namespace ropelight::detail
