#include "checked_document.hpp"

#include <algorithm>

#include "reference_brackets.hpp"
#include "rope/rope.hpp"
#include "scan/lanes.hpp"
#include "scan/sieve.hpp"
#include "scan/whole_text.hpp"
#include "text/json.hpp"
#include "text/utf8.hpp"

namespace ropelight::reference {
namespace {

using Tokens = std::vector<Token>;

TokenSink into(Tokens& tokens) {
  return [&tokens](auto batch) { tokens.insert(tokens.end(), batch.begin(), batch.end()); };
}

std::string show(Range range) {
  return std::to_string(range.begin) + ".." + std::to_string(range.end);
}

std::string show(const std::vector<NamedToken>& tokens, std::vector<NamedToken>::const_iterator token) {
  if (token == tokens.end()) return "nothing";
  return show(token->range) + ' ' + token->name + " in " + token->mode + " opened at " + show(token->opener);
}

/// With each run of neighbours that have one name and mode made one.
std::vector<NamedToken> joined(const std::vector<NamedToken>& tokens) {
  std::vector<NamedToken> runs;
  for (const NamedToken& token : tokens) {
    const bool goesOn = !runs.empty() && runs.back().name == token.name && runs.back().mode == token.mode &&
                        runs.back().range.end == token.range.begin;
    (goesOn ? runs.back() : runs.emplace_back(token)).range.end = token.range.end;
  }
  return runs;
}

/// For each byte: itself, its token's kind, and whether that token starts there.
auto paint(const std::string& text, const Tokens& tokens) {
  std::vector<std::tuple<char, const TokenKind*, bool>> bytes;
  bytes.reserve(text.size());
  for (const char byte : text) bytes.emplace_back(byte, nullptr, false);
  for (const Token& token : tokens) {
    for (Offset at = token.begin; at < token.end; ++at) bytes[at] = {text[at], token.kind, at == token.begin};
  }
  return bytes;
}

/// About half the ropes point into their text, and the rest copy it.
std::shared_ptr<const detail::Rope> ropeOf(const std::string& text, detail::Margins margin, Offset leafSize) {
  const auto kept = std::make_shared<const std::string>(text);
  return std::make_shared<const detail::Rope>(*kept, margin, leafSize, text.size() % 2 == 0 ? kept : nullptr);
}

}  // namespace

CheckedDocument::CheckedDocument(const std::shared_ptr<const detail::Catalog>& catalog,
                                 const std::string& language, Sizes sizes, const std::string& text)
    : grammar_(std::make_shared<const detail::Lexer>(catalog, *catalog->find(language), sizes.reach)),
      reference_(catalog, language, sizes.reach),
      text_(text),
      document_(grammar_, ropeOf(text, grammar_.lexer().margins(), sizes.leaf)),
      earlier_(document_) {
  detail::repair(text_);
  earlierTokens_ = flatTokens(1024, 1);
}

void CheckedDocument::replace(Range range, const std::string& text) {
  document_.replace(range, text);
  text_.replace(range.begin, range.size(), text);
  detail::repair(text_);
}

Tokens CheckedDocument::flatTokens(Offset strand, unsigned threads) const {
  Tokens tokens;
  lexWhole(grammar_.lexer(), text_, into(tokens), {threads, true}, {1 + strand / 32, strand});
  // No range of a document holds what is left open before the first byte.
  std::erase_if(tokens, [](const Token& token) { return token.end == 0; });
  return tokens;
}

void CheckedDocument::checkAgainstReference(bool openers) {
  if (text_.starts_with(detail::kByteOrderMark)) return;
  std::vector<NamedToken> expected = reference_.tokens(text_);
  std::vector<NamedToken> actual;
  for (const Token& token : flatTokens(1024, 1)) {
    const TokenKind& kind = *token.kind;
    append(actual, {{token.begin, token.end},
                    kind.name,
                    kind.grammar + ':' + kind.mode,
                    kind.isDefault,
                    openers && token.begin == token.end ? document_.openerOf(token) : Range{}});
  }
  if (reference_.hasLexedCapture) {
    actual = joined(actual);
    expected = joined(expected);
  }
  for (NamedToken& token : expected) token.opener = openers ? token.opener : Range{};
  const auto [is, should] = std::mismatch(actual.cbegin(), actual.cend(), expected.cbegin(), expected.cend());
  require(actual == expected,
          "the engine has " + show(actual, is) + " and the reference " + show(expected, should));
}

void CheckedDocument::checkRope(Dice& dice) {
  const auto size = static_cast<Offset>(text_.size());
  require(document_.text({0, UINT32_MAX}) == text_, "the rope's text");
  require(document_.rope().tree().isWellFormed(), "the rope's shape");
  const Tokens all = flatTokens(1024, 1);
  const Offset strand = 1 + dice.below(dice.oneOf({8U, 200U}));
  require(flatTokens(strand, dice.oneIn(8) ? 3 : 1) == all, "strands of " + std::to_string(strand));
  Tokens problems;
  Tokens expected = all;
  grammar_.lex(text_, into(problems), {.leftOpen = true, .problemsOnly = true});
  const bool hasProblem =
      std::any_of(problems.begin(), problems.end(), [](Token token) { return !token.kind->message.empty(); });
  require(
      detail::haveProblems(std::vector<detail::Sifted>(5, {&grammar_, text_})) == std::vector(5, hasProblem),
      "the sieve");
  for (Tokens* tokens : {&problems, &expected}) {
    std::erase_if(*tokens, [](auto token) {
      return token.end == 0 || token.kind->problem == TokenKind::Problem::None;
    });
  }
  require(problems == expected, "the problems alone");
  for (int i = 0; i < 3; ++i) {
    const Offset begin = dice.below(size + 1);
    checkRange({begin, std::min(size, begin + dice.below(dice.oneOf({4U, 300U})))}, all);
    checkPosition(begin);
  }
  checkChanges(all);
  checkBrackets(dice);
  checkRange({0, size}, all);
  earlier_ = document_;
  earlierTokens_ = all;
}

void CheckedDocument::checkRange(Range range, const Tokens& all) const {
  Tokens expected;
  std::copy_if(all.begin(), all.end(), std::back_inserter(expected), [&](const Token& token) {
    return range.size() > 0 && token.end > range.begin &&
           (token.begin == token.end ? token.end <= range.end : token.begin < range.end);
  });
  Tokens actual;
  document_.tokens(range, into(actual), {.leftOpen = true});
  require(actual == expected, "the tokens of " + show(range));
}

void CheckedDocument::checkBrackets(Dice& dice) const {
  const detail::Lexer& lexer = grammar_.lexer();
  const auto size = static_cast<Offset>(text_.size());
  detail::TokenBuffer tokens;
  detail::Lanes(lexer).run({text_, size}, lexer.start(text_), {.tokens = &tokens, .shortCapturesOnly = true});
  const std::vector<BracketPair> pairs = pairsIn(text_, tokens.all(), lexer.reach());
  const auto lastWhere = [&](auto holds) {
    const auto pair = std::find_if(pairs.rbegin(), pairs.rend(), holds);
    return pair == pairs.rend() ? std::nullopt : std::optional(*pair);
  };
  for (int i = 0; i < 4; ++i) {
    Offset at = dice.below(size + 1);
    if (i > 0 && !pairs.empty()) {
      const BracketPair pair = pairs[dice.below(pairs.size())];
      at = dice.oneOf({pair.open.begin, pair.close.end - 1});
    }
    const auto covers = [at](Range range) { return range.begin <= at && at < range.end; };
    require(document_.matchingBracket(at) ==
                lastWhere([&](BracketPair pair) { return covers(pair.open) || covers(pair.close); }),
            "the match of " + std::to_string(at));
  }
  const Offset begin = dice.below(size + 1);
  const Range range{begin, std::min(size, begin + dice.below(dice.oneOf({1U, 4U, 100U})))};
  std::vector<BracketPair> opened;
  std::copy_if(pairs.begin(), pairs.end(), std::back_inserter(opened), [&](BracketPair pair) {
    return range.begin <= pair.open.begin && pair.open.begin < range.end;
  });
  require(document_.bracketsOpenedIn(range) == opened, "the pairs opened in " + show(range));
  require(document_.bracketsAround(range) == lastWhere([&](BracketPair pair) {
            return pair.open.begin < range.begin && range.end < pair.close.end;
          }),
          "the pair around " + show(range));
}

void CheckedDocument::checkPosition(Offset offset) const {
  while (offset > 0 && (detail::isContinuation(text_[offset]) || text_.compare(offset - 1, 2, "\r\n") == 0))
    --offset;
  for (const Unit unit : {Unit::Utf8, Unit::Utf16, Unit::Utf32}) {
    Position position;
    for (std::size_t at = 0; at < offset;) {
      const detail::Character next = detail::firstCharacter(std::string_view(text_).substr(at));
      position.column += unit == Unit::Utf8 ? next.size : unit == Unit::Utf16 && next.size == 4 ? 2 : 1;
      at += next.size;
      if (next.value == '\n' || (next.value == '\r' && text_[at] != '\n')) position = {position.line + 1, 0};
    }
    require(document_.positionOf(offset, unit) == position, "the position of " + std::to_string(offset));
    require(document_.offsetOf(position, unit) == offset, "the way back to " + std::to_string(offset));
    require(document_.offsetOf({position.line, UINT32_MAX}, unit) ==
                std::min(text_.find_first_of("\r\n", offset), text_.size()),
            "the end of the line of " + std::to_string(offset));
  }
}

void CheckedDocument::checkChanges(const Tokens& all) const {
  auto was = paint(earlier_.text({0, UINT32_MAX}), earlierTokens_);
  auto is = paint(text_, all);
  const std::vector<Change> changes = document_.changesSince(earlier_);
  Change after{{UINT32_MAX, 0}, {UINT32_MAX, 0}};
  for (auto change = changes.rbegin(); change != changes.rend(); after = *change++) {
    require(change->before.end < after.before.begin && change->after.end < after.after.begin,
            "the changes' order");
    was.erase(was.begin() + change->before.begin, was.begin() + change->before.end);
    is.erase(is.begin() + change->after.begin, is.begin() + change->after.end);
  }
  require(was == is, "what lies between the changes");
}

void CheckedDocument::require(bool condition, const std::string& what) const {
  if (!condition) throw Disagreement(what + ", for " + detail::jsonString(text_));
}

}  // namespace ropelight::reference
