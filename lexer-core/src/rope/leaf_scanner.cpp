#include "rope/leaf_scanner.hpp"

#include <stdexcept>

namespace ropelight::detail {
namespace {

Passage passageOf(const Effect& effect) {
  Passage passage;
  passage.accepted = effect.accepted;
  for (const Link& exit : effect.exits) passage.tracks.push_back({exit});
  return passage;
}

}  // namespace

Transition LeafScanner::scan(const Window& window, const Thread& entry) {
  TokenBuffer tokens;
  return transitionOf(window, lanes_.run(window, entry, optionsFor(tokens)), tokens);
}

void LeafScanner::scan(std::span<Strand> strands, const Done& done) {
  if (tokens_.size() < strands.size()) tokens_.resize(strands.size());
  for (std::size_t strand = 0; strand < strands.size(); ++strand)
    strands[strand].options = optionsFor(tokens_[strand]);
  lanes_.run(strands, [&](std::size_t strand, const Window& window, Scan& scan) {
    done(window, scan.entry(), transitionOf(window, scan, tokens_[strand]));
  });
}

std::span<const Bracket> LeafScanner::bracketsIn(const Window& window, const Thread& entry,
                                                 const std::function<bool(const Link&)>& isTrue) {
  TokenBuffer tokens;
  // A copy, since `isTrue` may scan too.
  const Outcome outcome = lanes_.run(window, entry, {.tokens = &tokens, .shortCapturesOnly = true}).outcome();
  for (std::size_t exit = 0; exit < outcome.effect.exits.size(); ++exit) {
    if (isTrue(outcome.effect.exits[exit]))
      return reader_.read(window, tokens.all().first(outcome.atExits[exit].tokens));
  }
  throw std::logic_error("a chain ran out of threads");
}

Transition LeafScanner::transitionOf(const Window& window, Scan& scan) {
  return {scan.entry(), passageOf(scan.outcome().effect), scan.sight(), window.base, false};
}

ScanOptions LeafScanner::optionsFor(TokenBuffer& tokens) const {
  return {.tokens = countsBrackets_ ? &tokens : nullptr, .withSight = true, .shortCapturesOnly = true};
}

Transition LeafScanner::transitionOf(const Window& window, Scan& scan, TokenBuffer& tokens) {
  if (!countsBrackets_) return transitionOf(window, scan);
  Passage passage = passageOf(scan.outcome().effect);
  Balance balance;
  std::size_t counted = 0;
  for (std::size_t exit = 0; exit < passage.tracks.size(); ++exit) {
    const std::size_t end = scan.outcome().atExits[exit].tokens;
    for (const Bracket& bracket : reader_.read(window, tokens.all().first(end).subspan(counted)))
      balance += bracket;
    counted = end;
    passage.tracks[exit].balance = balance;
  }
  tokens.clear();
  return {scan.entry(), passage, scan.sight(), window.base, true};
}

}  // namespace ropelight::detail
