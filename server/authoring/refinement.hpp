// A snapshot still holds when a later grammar only says more: when a token's name has gained parts, or
// the token has been cut into several that each refine its name.
#pragma once

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/text.hpp"

namespace ropelight::authoring {

/// A token as a snapshot writes it.
struct TokenLine {
  std::string_view name;
  std::string_view text;  ///< As in a JSON string, without the quotes.
  Range range{};          ///< Known only for the tokens of today.

  /// From `name "text"`.
  static TokenLine from(std::string_view line, Range range = {});
  [[nodiscard]] std::string spelling() const;
};

/// How many lines of each side stand for the same text.
struct Stretch {
  std::size_t recorded = 0;
  std::size_t now = 0;
};

/// Asked where the two sides part: with the recorded lines that are left, and an index into today's.
using Excuse = std::function<Stretch(std::span<const TokenLine> recorded, std::size_t now)>;

/// Today's lines, with each run that refines a recorded one put back as that one. They equal the
/// recorded ones just if nothing else has changed, and otherwise differ only by what has.
std::vector<TokenLine> inRecordedTerms(std::span<const TokenLine> recorded, std::span<const TokenLine> now,
                                       const Excuse& excuse = {});

}  // namespace ropelight::authoring
