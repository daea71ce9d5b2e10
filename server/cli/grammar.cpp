// What the commands for grammar authors take: `ropelight grammar ...` and `ropelight regex`.
#include <CLI/CLI.hpp>
#include <memory>

#include "cli/commands.hpp"
#include "cli/grammar_import.hpp"
#include "cli/grammar_package.hpp"
#include "cli/grammar_tools.hpp"

namespace ropelight::cli {
namespace {

using Options = std::shared_ptr<GrammarOptions>;

/// A tool that works on one grammar.
CLI::App& addTool(CLI::App& grammar, const Options& options, const std::string& name,
                  const std::string& description, void (*run)(const GrammarOptions&)) {
  CLI::App& command = *grammar.add_subcommand(name, description);
  command.add_option("GRAMMAR", options->operand, "A grammar's file, or a language's name")->type_name("");
  addGrammarChoice(command, options->choice);
  command.callback([options, run] { run(*options); });
  return command;
}

void addNew(CLI::App& grammar, const Options& options) {
  CLI::App& command = *grammar.add_subcommand("new", "Write a working grammar and a test to start from");
  command.add_option("NAME", options->operand, "The language's name, and the extension of its files")
      ->required()
      ->type_name("");
  command.add_option("-o,--output", options->output, "Write into this folder, not .ropelight/grammars")
      ->type_name("DIR");
  command.footer("Example:\n  ropelight grammar new tiny");
  command.callback([options] { startGrammar(*options); });
}

void addImport(CLI::App& grammar, int& status) {
  const auto options = std::make_shared<ImportOptions>();
  CLI::App& command = *grammar.add_subcommand("import", "Turn TextMate grammars into Ropelight's");
  command
      .add_option("FILE", options->paths, "Grammars in JSON or plist form, or VS Code extensions' folders")
      ->required()
      ->type_name("");
  command.add_option("-o,--output", options->output, "Write into this folder, not .ropelight/grammars")
      ->type_name("DIR");
  command.add_flag("--force", options->force, "Replace a grammar even if it has been edited");
  command.footer("Example:\n  ropelight grammar import tiny.tmLanguage.json");
  command.callback([options, &status] { status = importGrammars(*options); });
}

void addCheck(CLI::App& grammar, const Options& options, int& status) {
  CLI::App& command = *grammar.add_subcommand("check", "Report a grammar's errors and likely mistakes");
  command.add_option("PATH", options->paths, "Grammar files, folders or names; by default the project's")
      ->type_name("");
  addGrammarChoice(command, options->choice);
  command.add_flag("--strict", options->strict, "Fail on warnings too");
  command.footer("Example:\n  ropelight grammar check .ropelight/grammars/tiny.json");
  command.callback([options, &status] { status = checkGrammars(*options); });
}

void addTest(CLI::App& grammar, const Options& options, int& status) {
  CLI::App& command =
      *grammar.add_subcommand("test", "Run the caret assertions and snapshots of sample files");
  command
      .add_option("PATH", options->paths, "Samples, folders of them, or grammars; by default the project's")
      ->type_name("");
  addGrammarChoice(command, options->choice);
  command.add_flag("--update", options->update, "Write each sample's snapshot in place of comparing");
  command.footer("Examples:\n  ropelight grammar test\n  ropelight grammar test --update tiny.json");
  command.callback([options, &status] { status = testGrammars(*options); });
}

void addPackage(CLI::App& grammar) {
  const auto options = std::make_shared<PackageOptions>();
  CLI::App& command =
      *grammar.add_subcommand("package", "Make a VS Code extension, a Neovim plugin and an Emacs package");
  command
      .add_option("PATH", options->grammars.paths,
                  "Grammar files, folders or names; by default the project's")
      ->type_name("");
  command.add_option("--editor", options->editors, "Make only this editor's package")
      ->allow_extra_args(false)
      ->check(CLI::IsMember({"vscode", "neovim", "emacs"}))
      ->type_name("");
  const auto add = [&](const char* name, const char* type, std::string& value, const char* description) {
    command.add_option(name, value, description)->type_name(type);
  };
  packaging::Details& details = options->details;
  add("-o,--output", "DIR", options->grammars.output, "Write into this folder, not dist");
  add("--name", "NAME", details.name, "The package's name; by default its language's");
  add("--version", "X.Y.Z", details.version, "Its version; 0.1.0 by default");
  add("--publisher", "NAME", details.publisher,
      "Your publisher id for VS Code; by default the package's name");
  add("--title", "TEXT", details.title, "The name that people see, for the package and its main language");
  add("--description", "TEXT", details.description, "One line about the package");
  add("--readme", "FILE", options->readmeFile, "A README in Markdown, in place of the usual one");
  add("--license", "FILE", options->licenseFile, "The text of a licence, to put in the package");
  addGrammarFolders(command, options->grammars.choice);
  command.footer(
      "Examples:\n  ropelight grammar package\n"
      "  ropelight grammar package tiny.json --editor vscode --version 1.0.0");
  command.callback([options] { packageGrammars(*options); });
}

}  // namespace

void addGrammarCommand(CLI::App& app, int& status) {
  const auto options = std::make_shared<GrammarOptions>();
  CLI::App& grammar = *app.add_subcommand("grammar", "Tools for writing a grammar");
  grammar.require_subcommand(1);
  addNew(grammar, options);
  addImport(grammar, status);
  addCheck(grammar, options, status);
  addTest(grammar, options, status);
  addTool(grammar, options, "stats", "Print the size of a grammar's automata", printStatistics)
      .footer("Example:\n  ropelight grammar stats json");

  CLI::App& dot = addTool(grammar, options, "dot", "Draw a mode's automaton for Graphviz", printPicture);
  dot.add_option("--mode", options->mode, "The mode to draw; main by default")->type_name("NAME");
  dot.footer("Example:\n  ropelight grammar dot --mode string tiny.json | dot -Tsvg > string.svg");

  CLI::App& compile = addTool(grammar, options, "compile", "Save a grammar's automata, for --grammar to load",
                              compileGrammar);
  compile.add_option("-o,--output", options->output, "The file to write; NAME.rlg by default")
      ->type_name("FILE");
  compile.footer("Example:\n  ropelight grammar compile tiny.json -o tiny.rlg");
  addPackage(grammar);

  grammar.footer(
      "Examples:\n  ropelight grammar new tiny\n  ropelight grammar check\n  ropelight grammar test");
}

void addRegexCommand(CLI::App& app, int& status) {
  CLI::App& command = *app.add_subcommand("regex", "Match a whole text, and print its parse tree as JSON");
  CLI::Option* pattern =
      command.add_option("PATTERN", "A pattern, as in a grammar")->required()->type_name("");
  CLI::Option* text = command.add_option("TEXT", "The text")->required()->type_name("");
  command.footer("Example:\n  ropelight regex 'a*ab' aaab");
  // Two arguments are the pattern and the text, even those that look like options, as `-?\d+` does.
  // CLI11 sets such ones aside as extras, until it meets an operand.
  command.positionals_at_end();
  command.preparse_callback([&command, pattern, text](std::size_t count) {
    command.allow_extras(count == 2);
    pattern->required(count != 2);
    text->required(count != 2);
  });
  command.callback([&command, pattern, text, &status] {
    std::vector<std::string> operands = command.get_allow_extras() ? command.remaining() : CLI::results_t{};
    for (const CLI::Option* operand : {pattern, text})
      operands.insert(operands.end(), operand->results().begin(), operand->results().end());
    if (operands.size() != 2) throw CLI::ValidationError("put -- before this pattern and text");
    status = printParseTree(operands[0], operands[1]);
  });
}

}  // namespace ropelight::cli
