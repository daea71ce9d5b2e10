#include "authoring/snapshot.hpp"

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

}  // namespace

std::string snapshotOf(const Sample& sample, std::span<const Token> tokens) {
  const std::string_view source = sample.source();
  std::string out = kHeading + '\n';
  auto token = tokens.begin();
  for (const Sample::Line& line : sample.lines()) {
    out += "> " + kit::jsonString(source.substr(line.range.begin, line.range.size())) + '\n';
    Offset offset = line.range.begin;
    std::uint32_t column = 1;
    const std::size_t nextLine = lineEndAfter(source, line.range.end).second;
    for (; token != tokens.end() && token->begin < nextLine; ++token) {
      // A token may start inside a CRLF, whose line end has then been counted.
      const Offset begin = token->begin > line.range.end ? nextLine : token->begin;
      if (begin == token->end) continue;
      for (; offset < token->begin; ++column) offset += kit::firstCharacter(source.substr(offset)).size;
      out += "  " + std::to_string(column) + ' ' + token->kind->name + ' ' +
             quotedWithLineFeeds(source.substr(begin, token->end - begin)) + '\n';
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
