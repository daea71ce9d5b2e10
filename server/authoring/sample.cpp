#include "authoring/sample.hpp"

#include <algorithm>
#include <optional>

#include "authoring/token_names.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::authoring {
namespace {

constexpr std::string_view kNoToken = "none";

/// The punctuation of comment markers. With `_`, `)` or `]`, Haskell's `_ <- action` would be an assertion.
const std::string kLeader = R"([!-(*-/:-@\\`{-~])";

const Pattern& assertionSyntax() {
  static const Pattern kSyntax(R"([ \t]*(?:(?<arrow>)" + kLeader + R"(+)[ \t]*<-|)" + kLeader +
                               R"(*(?:[ \t]*(?<caret>\^))+)[ \t]*(?<not>!)?(?<name>\pL[\pL\w.-]*))" +
                               R"((?:[ \t]+(?:\*/|-->))?[ \t]*)");
  return kSyntax;
}

/// A mistyped assertion must not pass for source, where it would check nothing.
bool startsLikeAssertion(std::string_view line) {
  static const Pattern kStart(R"([ \t]*)" + kLeader + R"(*[ \t]*\^\^)");
  return kStart.longestPrefix(line).has_value();
}

const TokenKind* kindAt(std::span<const Token> tokens, Offset offset) {
  const auto token =
      std::partition_point(tokens.begin(), tokens.end(), [&](const Token& t) { return t.end <= offset; });
  return token != tokens.end() && token->begin <= offset ? token->kind : nullptr;
}

bool isNamed(const TokenKind* kind, const std::string& name) {
  if (kind == nullptr) return name == kNoToken;
  return kind->name == name || kind->name.starts_with(name + '.');
}

std::string describe(const TokenKind* kind) {
  if (kind == nullptr) return "no token";
  return kind->name + " (rule " + kit::inQuotes(kind->rule) + " in mode " + kit::inQuotes(kind->mode) +
         " of " + kind->grammar + ')';
}

}  // namespace

std::pair<std::size_t, std::size_t> lineEndAfter(std::string_view text, std::size_t begin) {
  const std::size_t end = std::min(text.find_first_of("\r\n", begin), text.size());
  return {end, std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size())};
}

Sample::Sample(std::string file, std::string_view text) : file_(std::move(file)) {
  std::uint32_t number = 0;
  for (std::size_t begin = 0; begin < text.size();) {
    const auto [end, next] = lineEndAfter(text, begin);
    if (!readAssertion(text.substr(begin, end - begin), ++number)) {
      const auto offset = static_cast<Offset>(source_.size());
      lines_.push_back({number, {offset, static_cast<Offset>(offset + end - begin)}});
      source_ += text.substr(begin, next - begin);
    }
    begin = next;
  }
}

bool Sample::readAssertion(std::string_view line, std::uint32_t number) {
  const auto refuse = [&](const std::string& message) {
    const auto column = static_cast<std::uint32_t>(line.find_first_of("^<") + 1);
    malformed_.push_back(
        {GrammarIssue::Severity::Error, file_, number, column, 1, message, std::string(line)});
    return true;
  };
  if (!assertionSyntax().matches(line))
    return startsLikeAssertion(line) && refuse("an assertion is carets and then one token name");
  if (lines_.empty()) return refuse("this assertion has no source line above it");

  Assertion assertion{.line = lines_.size() - 1};
  // All before the name is ASCII, so offsets are columns.
  for (const Capture& part : assertionSyntax().captures(line).value_or(std::vector<Capture>{})) {
    if (part.name == "arrow" || part.name == "caret") assertion.columns.push_back(part.range.begin);
    if (part.name == "not") assertion.negated = true;
    if (part.name == "name") assertion.name = line.substr(part.range.begin, part.range.size());
  }
  if (assertion.negated && assertion.name != kNoToken && !isKnownTokenName(assertion.name)) {
    return refuse("unknown token name " + kit::inQuotes(assertion.name) +
                  kit::suggestion(firstPartOf(assertion.name), kFirstParts));
  }
  assertions_.push_back(std::move(assertion));
  return true;
}

void Sample::judge(const Assertion& assertion, std::span<const Token> tokens,
                   std::vector<GrammarIssue>& out) const {
  const Line& line = lines_[assertion.line];
  const std::string_view source = source_;
  const auto fail = [&](std::uint32_t column, const std::string& found) {
    const std::string expected = (assertion.negated ? "anything but " : "") + assertion.name;
    out.push_back({GrammarIssue::Severity::Error, file_, line.number, column + 1, 1,
                   "expected " + expected + ", found " + found,
                   std::string(source.substr(line.range.begin, line.range.size()))});
  };
  Offset offset = line.range.begin;
  std::uint32_t reached = 0;
  for (const std::uint32_t column : assertion.columns) {
    for (; reached < column && offset < line.range.end; ++reached)
      offset += kit::firstCharacter(source.substr(offset)).size;
    // One caret may stand under the line end.
    if (reached < column || offset == source.size()) return fail(reached, "the end of the line");
    const TokenKind* kind = kindAt(tokens, offset);
    if (isNamed(kind, assertion.name) == assertion.negated) return fail(column, describe(kind));
  }
}

std::vector<GrammarIssue> Sample::failures(std::span<const Token> tokens) const {
  std::vector<GrammarIssue> out = malformed_;
  for (const Assertion& assertion : assertions_) judge(assertion, tokens, out);
  std::stable_sort(out.begin(), out.end(), [](const auto& a, const auto& b) { return a.line < b.line; });
  return out;
}

}  // namespace ropelight::authoring
