// Scans windows for their transitions.
#pragma once

#include <functional>
#include <span>
#include <vector>

#include "rope/bracket_reader.hpp"
#include "rope/transition.hpp"
#include "scan/lanes.hpp"

namespace ropelight::detail {

class LeafScanner {
 public:
  using Done = std::function<void(const Window& window, const Thread& entry, Transition transition)>;

  /// Counting brackets takes the tokens, and so about twice the time.
  LeafScanner(const Lexer& lexer, bool countsBrackets)
      : lanes_(lexer), reader_(lexer.reach()), countsBrackets_(countsBrackets) {}

  Transition scan(const Window& window, const Thread& entry);
  /// Side by side. It sets the strands' options.
  void scan(std::span<Strand> strands, const Done& done);
  /// The brackets that lie on the way to one of a window's exits, which `isTrue` picks.
  std::span<const Bracket> bracketsIn(const Window& window, const Thread& entry,
                                      const std::function<bool(const Link&)>& isTrue);

  /// For a finished scan that had its sight. It counts no brackets.
  static Transition transitionOf(const Window& window, Scan& scan);
  Lanes& lanes() { return lanes_; }

 private:
  ScanOptions optionsFor(TokenBuffer& tokens) const;
  Transition transitionOf(const Window& window, Scan& scan, TokenBuffer& tokens);

  Lanes lanes_;
  BracketReader reader_;
  bool countsBrackets_;
  std::vector<TokenBuffer> tokens_;  // One for each strand.
};

}  // namespace ropelight::detail
