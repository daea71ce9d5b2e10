// A literal or a comment is often many tokens: quotes, text, escapes, tags, and interpolated code.
// They are told by their names, and joined where they touch.
#pragma once

#include <cstdint>
#include <optional>

#include "structure/reader.hpp"

namespace ropelight::detail {

/// Nothing is followed further than this, so that no query costs in proportion to a huge document.
inline constexpr Offset kStructureReach = 8 << 20;

enum class Literal : std::uint8_t { None, Comment, String, Key, Regexp, Number };

Literal literalOf(const std::optional<Token>& token);

/// The whole literal or comment that `piece` belongs to, unless it reaches beyond `bounds`.
std::optional<Range> wholeLiteral(DocumentReader& reader, Token piece, Range bounds);

/// The string that touches a pair of brackets which interpolate code, unless it reaches beyond `bounds`.
std::optional<Range> literalAround(DocumentReader& reader, const BracketPair& pair, Range bounds);

}  // namespace ropelight::detail
