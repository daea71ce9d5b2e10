#include "cli/grammar_tools.hpp"

#include <stdexcept>
#include <system_error>

#include "authoring/check.hpp"
#include "authoring/picture.hpp"
#include "authoring/starter.hpp"
#include "authoring/statistics.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/grammar_operand.hpp"
#include "kit/compiler.hpp"
#include "kit/files.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;

Grammar grammarOf(const GrammarOptions& options) {
  return GrammarOperand(options.operand, options.choice).grammar();
}

}  // namespace

std::vector<std::string> grammarsNamed(const GrammarOptions& options) {
  const GrammarChoice& choice = options.choice;
  if (options.paths.empty() && !choice.language.empty()) return {choice.language};
  if (options.paths.empty() && !choice.grammar.empty()) return {choice.grammar};
  const std::vector<std::string> paths = options.paths.empty() ? foldersInUse(choice) : options.paths;
  std::vector<std::string> operands;
  for (const std::string& path : paths) {
    const std::vector<fs::path> files = Registry::grammarFilesIn(path);
    for (const fs::path& file : files) operands.push_back(slashed(file));
    if (!files.empty()) continue;
    if (fs::is_directory(path) && !isName(path)) throw std::runtime_error("there is no grammar in " + path);
    operands.push_back(path);
  }
  return operands;
}

void startGrammar(const GrammarOptions& options) {
  const bool inProject = options.output.empty();
  const authoring::Starter files =
      authoring::writeStarter(inProject ? projectGrammars() : fs::path(options.output), options.operand);
  const std::string grammar = render::loggablePath(files.grammar.string());
  print("Wrote " + grammar + "\nWrote " + render::loggablePath(files.sample.string()) +
        "\nRun its test with: ropelight grammar test" + (inProject ? "" : ' ' + grammar) + '\n');
  if (const kit::Entry* bundled = kit::Catalog::bundled()->find(options.operand))
    print("It takes the name " + options.operand + " from the bundled grammar " + bundled->language.name +
          '\n');
}

int checkGrammars(const GrammarOptions& options) {
  int status = kFine;
  for (const std::string& name : grammarsNamed(options)) {
    try {
      const GrammarOperand operand(name, options.choice);
      const std::vector<GrammarIssue> warnings = authoring::check(operand.catalog(), operand.entry());
      printIssues(warnings);
      print(render::loggablePath(name) + ": " +
            (warnings.empty() ? "ok" : counted(warnings.size(), "warning")) + '\n');
      if (options.strict && !warnings.empty()) status = std::max(status, kFindings);
    } catch (const GrammarError& error) {
      printIssues(error.issues());
      status = kCouldNotRun;
    }
  }
  return status;
}

void printStatistics(const GrammarOptions& options) {
  print(authoring::statisticsOf(grammarOf(options)));
}

void printPicture(const GrammarOptions& options) {
  print(authoring::pictureOf(grammarOf(options), options.mode));
}

void compileGrammar(const GrammarOptions& options) {
  const GrammarOperand operand(options.operand, options.choice);
  const std::string bytes = operand.grammar().save();
  const Language& language = operand.entry().language;
  const std::string file = options.output.empty() ? language.name + ".rlg" : options.output;
  if (std::error_code missing; operand.entry().source && fs::equivalent(file, language.origin, missing))
    throw std::runtime_error(file + " is the grammar's source; name another file with --output");
  try {
    kit::writeFileWhole(file, bytes);
  } catch (const std::system_error& error) {
    throw std::runtime_error("cannot write " + file + ": " + error.code().message());
  }
  print("Wrote " + render::loggablePath(file) + " (" + counted(bytes.size(), "byte") + ")\n");
}

}  // namespace ropelight::cli
