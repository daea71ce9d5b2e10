#include "cli/console.hpp"

#include <system_error>

#include "kit/text.hpp"
#include "render/escape.hpp"
#include "render/lines.hpp"

namespace ropelight::cli {
namespace {

Offset skipCharacters(std::string_view text, Offset from, std::uint32_t count) {
  for (; count > 0 && from < text.size(); --count) from += kit::firstCharacter(text.substr(from)).size;
  return from;
}

}  // namespace

bool print(std::string_view text) {
  return platform::writeAll(platform::Stream::Output, text);
}

void printAside(std::string_view text) {
  try {
    platform::writeAll(platform::Stream::Error, text);
  } catch (const std::system_error&) {
    // There is nowhere left to say so.
  }
}

void complain(std::string_view message) {
  printAside("ropelight: " + render::loggable(message) + '\n');
}

std::string describeIssues(std::span<const GrammarIssue> issues) {
  std::string out;
  for (const GrammarIssue& issue : issues) {
    out += render::loggablePath(issue.file);
    if (issue.line > 0) out += ':' + std::to_string(issue.line) + ':' + std::to_string(issue.column);
    out += issue.severity == GrammarIssue::Severity::Error ? ": error: " : ": warning: ";
    out += render::loggable(issue.message) + '\n';
    if (issue.line == 0 || issue.sourceLine.empty()) continue;
    const Offset begin = skipCharacters(issue.sourceLine, 0, issue.column - 1);
    out += render::excerpt(issue.sourceLine, {begin, skipCharacters(issue.sourceLine, begin, issue.length)},
                           issue.line);
  }
  return out;
}

void printIssues(std::span<const GrammarIssue> issues) {
  printAside(describeIssues(issues));
}

bool wantsColour(std::string_view when, bool suitsColour) {
  if (when != "auto") return when == "always";
  const bool dumb = platform::variable("TERM") == "dumb" && platform::isTerminal(platform::Stream::Output);
  return suitsColour && platform::variable("NO_COLOR").empty() && !dumb;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count) + ' ' + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace ropelight::cli
