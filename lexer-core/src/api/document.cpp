#include "ropelight/document.hpp"

#include "rope/brackets.hpp"
#include "rope/changes.hpp"
#include "rope/prepare.hpp"
#include "rope/range_tokens.hpp"

namespace ropelight {

Document::Document(Grammar grammar, std::string_view text)
    : grammar_(std::move(grammar)),
      rope_(std::make_shared<const detail::Rope>(text, grammar_.lexer().margins())) {}

Document::Document(Grammar grammar, std::shared_ptr<const detail::Rope> rope)
    : grammar_(std::move(grammar)), rope_(std::move(rope)) {}

void Document::replace(Range range, std::string_view text) {
  rope_ = std::make_shared<const detail::Rope>(rope_->replaced(range, text));
}

Offset Document::size() const {
  return rope_->size();
}

std::uint32_t Document::lineCount() const {
  return rope_->tree().summary().lineEnds + 1;
}

std::string Document::text(Range range) const {
  range = rope_->clamp(range);
  std::string text;
  text.reserve(range.size());
  rope_->copy(range, text);
  return text;
}

Offset Document::offsetOf(Position position, Unit unit) const {
  return rope_->offsetOf(position, unit);
}

Position Document::positionOf(Offset offset, Unit unit) const {
  return rope_->positionOf(offset, unit);
}

void Document::tokens(Range range, const TokenSink& sink, const LexOptions& options) const {
  detail::tokensIn(grammar_.lexer(), *rope_, range, sink, options);
}

std::vector<Token> Document::tokens(Range range) const {
  std::vector<Token> all;
  tokens(range, [&](std::span<const Token> batch) { all.insert(all.end(), batch.begin(), batch.end()); });
  return all;
}

Range Document::openerOf(const Token& leftOpen) const {
  return detail::openerOf(grammar_.lexer(), *rope_, leftOpen);
}

std::optional<BracketPair> Document::matchingBracket(Offset offset) const {
  return detail::matchingBracket(grammar_.lexer(), *rope_, offset);
}

std::optional<BracketPair> Document::bracketsAround(Range range) const {
  return detail::bracketsAround(grammar_.lexer(), *rope_, range);
}

std::vector<BracketPair> Document::bracketsOpenedIn(Range range) const {
  return detail::bracketsOpenedIn(grammar_.lexer(), *rope_, range);
}

std::vector<Change> Document::changesSince(const Document& earlier) const {
  return *changesSince(earlier, SIZE_MAX);
}

// Nodes are shared only among snapshots of one document, so with any other all of the text differs.
std::optional<std::vector<Change>> Document::changesSince(const Document& earlier, std::size_t limit) const {
  return detail::changesBetween(grammar_.lexer(), *earlier.rope_, *rope_, limit);
}

bool Document::prepare(const std::function<bool()>& keepGoing) const {
  return detail::prepare(grammar_.lexer(), *rope_, keepGoing);
}

}  // namespace ropelight
