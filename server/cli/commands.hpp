// The commands of `ropelight`. Each adds itself to the parser, with a callback that sets `status`.
// A command that cannot run throws: main prints the cause and exits with kCouldNotRun.
// CLI11 is slow to compile, so the bodies of commands live in files that do not include it.
#pragma once

#include <string>
#include <vector>

namespace CLI {
class App;
}

namespace ropelight::cli {

struct GrammarChoice;
struct LexingOptions;

inline constexpr int kFine = 0;
inline constexpr int kFindings = 1;
inline constexpr int kCouldNotRun = 2;

void addServeCommand(CLI::App& app, int& status);
void addLintCommand(CLI::App& app, int& status);
void addGrammarCommand(CLI::App& app, int& status);
void addRegexCommand(CLI::App& app, int& status);

void addGrammarFolders(CLI::App& command, GrammarChoice& choice);
/// `--language`, `--grammar` and `--grammars`.
void addGrammarChoice(CLI::App& command, GrammarChoice& choice);
/// Those three, `--encoding` and `--threads`.
void addLexing(CLI::App& command, LexingOptions& options);
void addColour(CLI::App& command, std::string& when);
/// An option whose value is one of `choices`.
void addChoice(CLI::App& command, const std::string& name, std::string& value, const std::string& description,
               const std::vector<std::string>& choices);

}  // namespace ropelight::cli
