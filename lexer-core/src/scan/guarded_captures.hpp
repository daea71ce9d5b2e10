// Cuts a lexeme of a guarded program into its captures, and lexes those that have a mode.
#pragma once

#include <memory>
#include <vector>

#include "scan/guarded_finder.hpp"

namespace ropelight::detail {

class Scan;
struct ScanOptions;

class GuardedCaptures {
 public:
  GuardedCaptures();
  GuardedCaptures(const GuardedCaptures&) = delete;
  GuardedCaptures& operator=(const GuardedCaptures&) = delete;
  ~GuardedCaptures();

  /// Adds the tokens to those of `options`, whose ground is the rule's.
  void add(GuardedFinder& finder, GuardedMatch match, const Spot& spot, const ScanOptions& options);

 private:
  void lex(GuardedFinder& finder, const Mode& mode, Range range, const TokenKind* ground,
           const ScanOptions& outer);

  std::vector<Token> enclosing_;
  std::unique_ptr<Scan> scan_;
};

}  // namespace ropelight::detail
