#include "authoring/snapshot.hpp"

#include "authoring/refinement.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"

namespace ropelight::authoring {
namespace {

const std::string kSignature = "ropelight grammar snapshot ";
const std::string kHeading = kSignature + '1';

std::string quotedWithLineFeeds(std::string_view text) {
  std::string plain;
  for (std::size_t begin = 0; begin < text.size();) {
    const auto [end, next] = lineEndAfter(text, begin);
    plain += text.substr(begin, end - begin);
    if (next > end) plain += '\n';
    begin = next;
  }
  return kit::jsonString(plain);
}

/// Each as `name "text"`. A token may start inside a CRLF, whose line end has then been written.
std::vector<std::pair<std::string, Range>> spell(std::string_view source, std::span<const Token> tokens) {
  std::vector<std::pair<std::string, Range>> spelt;
  for (const Token& token : tokens) {
    const bool inLineEnd = token.begin > 0 && source.substr(token.begin - 1).starts_with("\r\n");
    const Offset begin = token.begin + (inLineEnd ? 1 : 0);
    if (begin == token.end) continue;
    spelt.emplace_back(token.kind->name + ' ' + quotedWithLineFeeds(source.substr(begin, token.end - begin)),
                       Range{token.begin, token.end});
  }
  return spelt;
}

std::vector<TokenLine> tokensIn(std::span<const std::string_view> snapshot) {
  std::vector<TokenLine> tokens;
  for (const std::string_view line : snapshot) {
    if (line.starts_with("  ")) tokens.push_back(TokenLine::from(line.substr(line.find(' ', 2) + 1)));
  }
  return tokens;
}

}  // namespace

std::string snapshotOf(const Sample& sample, std::span<const Token> tokens,
                       std::span<const std::string_view> earlier) {
  const std::string_view source = sample.source();
  const auto spelt = spell(source, tokens);
  std::vector<TokenLine> written;
  written.reserve(spelt.size());
  for (const auto& [line, range] : spelt) written.push_back(TokenLine::from(line, range));
  written = inRecordedTerms(tokensIn(earlier), written);

  std::string out = kHeading + '\n';
  auto token = written.begin();
  for (const Sample::Line& line : sample.lines()) {
    out += "> " + kit::jsonString(source.substr(line.range.begin, line.range.size())) + '\n';
    Offset offset = line.range.begin;
    std::uint32_t column = 1;
    const std::size_t nextLine = lineEndAfter(source, line.range.end).second;
    for (; token != written.end() && token->range.begin < nextLine; ++token) {
      for (; offset < token->range.begin; ++column) offset += kit::firstCharacter(source.substr(offset)).size;
      out += "  " + std::to_string(column) + ' ' + token->spelling() + '\n';
    }
  }
  return out;
}

std::vector<std::string_view> readSnapshot(std::string_view text, const std::string& file) {
  std::vector<std::string_view> lines;
  for (std::size_t begin = 0; begin < text.size();) {
    const auto [end, next] = lineEndAfter(text, begin);
    lines.push_back(text.substr(begin, end - begin));
    begin = next;
  }
  if (!text.starts_with(kSignature))
    kit::refuseFile(file, "this is not a grammar snapshot; remove it, and write a new one with --update");
  if (lines.front() != kHeading)
    kit::refuseFile(file, "this snapshot is in a newer format; it needs a newer ropelight");
  return lines;
}

}  // namespace ropelight::authoring
