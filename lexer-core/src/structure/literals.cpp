#include "structure/literals.hpp"

#include <string_view>

namespace ropelight::detail {
namespace {

enum class Way : std::uint8_t { Back, Forth };

bool isNamedUnder(const Token& token, std::string_view general) {
  const std::string_view name = token.kind->name;
  return name.starts_with(general) && (name.size() == general.size() || name[general.size()] == '.');
}

bool interpolates(const std::optional<Token>& token) {
  return token && isNamedUnder(*token, "punctuation.interpolation");
}

/// The token at the other end of an interpolation, if `token` is the end that leads that way.
std::optional<Token> otherEnd(DocumentReader& reader, const Token& token, Way way) {
  for (Offset at = token.begin; at < token.end; ++at) {
    const std::optional<BracketPair> pair = reader.document().matchingBracket(at);
    if (!pair) continue;
    if ((pair->open.begin == at) != (way == Way::Forth)) return {};
    return reader.tokenAt(way == Way::Forth ? pair->close.begin : pair->open.begin);
  }
  return {};
}

/// Where a literal that reaches `edge` ends in one direction. Interpolated code and variables belong to it
/// if more of it follows them.
std::optional<Offset> edgeOf(DocumentReader& reader, Literal literal, Offset edge, Way way, Range bounds) {
  const bool holdsCode = literal == Literal::String || literal == Literal::Regexp;
  for (Offset at = edge; at >= bounds.begin && at <= bounds.end;) {
    if (way == Way::Back && at == 0) return edge;
    std::optional<Token> next = reader.tokenAt(way == Way::Forth ? at : at - 1);
    const bool isPiece = literalOf(next) == literal;
    if (!isPiece && holdsCode && interpolates(next)) {
      next = otherEnd(reader, *next, way);
    } else if (!isPiece && !(holdsCode && next && isNamedUnder(*next, "variable"))) {
      return edge;
    }
    if (!next) return edge;
    at = way == Way::Forth ? next->end : next->begin;
    if (isPiece) edge = at;
  }
  return {};
}

}  // namespace

Literal literalOf(const std::optional<Token>& token) {
  if (!token) return Literal::None;
  if (isNamedUnder(*token, "comment")) return Literal::Comment;
  if (isNamedUnder(*token, "string"))
    return isNamedUnder(*token, "string.key") ? Literal::Key : Literal::String;
  if (isNamedUnder(*token, "regexp")) return Literal::Regexp;
  return isNamedUnder(*token, "number") ? Literal::Number : Literal::None;
}

std::optional<Range> wholeLiteral(DocumentReader& reader, Token piece, Range bounds) {
  const Literal literal = literalOf(piece);
  if (literal == Literal::None) return {};
  const std::optional<Offset> begin = edgeOf(reader, literal, piece.begin, Way::Back, bounds);
  const std::optional<Offset> end = begin ? edgeOf(reader, literal, piece.end, Way::Forth, bounds) : begin;
  if (!end) return {};
  return Range{*begin, *end};
}

std::optional<Range> literalAround(DocumentReader& reader, const BracketPair& pair, Range bounds) {
  const std::optional<Token> opener = reader.tokenAt(pair.open.begin);
  if (!interpolates(opener)) return {};
  const std::optional<Token> before = opener->begin > 0 ? reader.tokenAt(opener->begin - 1) : std::nullopt;
  const std::optional<Token> piece =
      literalOf(before) != Literal::None ? before : reader.tokenAt(pair.close.end);
  return piece ? wholeLiteral(reader, *piece, bounds) : std::nullopt;
}

}  // namespace ropelight::detail
