// Standard output and standard error, as the commands write to them.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "platform/environment.hpp"
#include "ropelight/grammar.hpp"

namespace ropelight::cli {

/// To standard output, unbuffered. Returns false once the reader has gone, which is no error.
bool print(std::string_view text);

/// To standard error.
void printAside(std::string_view text);

/// `ropelight: MESSAGE` on standard error, made safe for a terminal.
void complain(std::string_view message);

/// For each, `file:line:column: error: cause`, the source line and a caret.
std::string describeIssues(std::span<const GrammarIssue> issues);
/// The same, on standard error.
void printIssues(std::span<const GrammarIssue> issues);

/// `when` is the value of `--color`: always, never, or auto, which heeds NO_COLOR and TERM.
bool wantsColour(std::string_view when, bool suitsColour = platform::isTerminal(platform::Stream::Output));

/// `1 file`, `2 files`.
std::string counted(std::size_t count, std::string_view noun);

}  // namespace ropelight::cli
