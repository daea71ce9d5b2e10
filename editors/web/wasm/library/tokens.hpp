// Tokens as JavaScript counts them: in UTF-16 units, with lines and columns.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "ropelight/grammar.hpp"

namespace ropelight::web {

struct Spot {
  std::uint32_t units = 0;  ///< From the start of the text.
  Position position{};
};

/// Part of a text, which is valid UTF-8.
struct Excerpt {
  std::string_view text;
  Offset base = 0;
  /// The spot of `base`, and of any offset outside the excerpt.
  std::function<Spot(Offset)> spotOf = [](Offset) { return Spot(); };
};

/// Hands JavaScript the tokens that `lex` gives to its sink, with each run of unmatched text as one.
void replyWithTokens(const Excerpt& excerpt, const std::function<void(const TokenSink&)>& lex);

}  // namespace ropelight::web
