// The command line: what each command takes, and how a failure reaches the user.
#include <CLI/CLI.hpp>
#include <exception>
#include <iostream>
#include <memory>
#include <new>
#include <sstream>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/detect.hpp"
#include "cli/listings.hpp"
#include "cli/manual.hpp"
#include "kit/json.hpp"
#include "platform/heap.hpp"

namespace ropelight::cli {
namespace {

void addSource(CLI::App& command, std::string& file, LexingOptions& options) {
  command.add_option("FILE", file, "The file, or - for standard input")->required()->type_name("");
  addLexing(command, options);
}

void addTokensCommand(CLI::App& app, int& status) {
  const auto options = std::make_shared<TokensOptions>();
  CLI::App& command = *app.add_subcommand("tokens", "Print a file's tokens");
  addSource(command, options->file, options->lexing);
  addChoice(command, "--format", options->format, "A table (the default), JSON lines, or only their number",
            {"text", "jsonl", "count"});
  command.add_flag("--check-closed", options->checkClosed,
                   "Exit with 1 if the text ends with a mode still open");
  command.footer("Example:\n  ropelight tokens --format jsonl main.c");
  command.callback([options, &status] { status = printTokens(*options); });
}

void addHighlightCommand(CLI::App& app, int& status) {
  const auto options = std::make_shared<HighlightOptions>();
  CLI::App& command = *app.add_subcommand("highlight", "Print files in colour");
  command.add_option("FILE", options->files, "The files, or - for standard input")->required()->type_name("");
  addLexing(command, options->lexing);
  addChoice(command, "--format", options->format, "By default ansi on a terminal, and plain text in a pipe",
            {"ansi", "html"});
  command.add_option("--lines", options->lines, "Only these lines; either end may be left out")
      ->type_name("A:B");
  command.add_flag("-n,--line-numbers", options->lineNumbers, "Number the lines");
  command.add_option("--theme", options->theme, "The background to suit, or a VS Code theme in JSON")
      ->type_name("{auto,light,dark,FILE}");
  addColour(command, options->colour);
  addChoice(command, "--palette", options->palette, "The terminal's colours; auto reads COLORTERM",
            {"auto", "16", "256", "truecolor"});
  command.add_flag("--pass-through", options->passThrough, "Print a file that has no grammar uncoloured");
  command.add_flag("--fragment", options->fragment, "HTML to paste into a page, not a whole page");
  command.add_flag("--no-style", options->noStyle, "Leave the style sheet out of the HTML");
  command.footer(
      "Examples:\n  ropelight highlight -n --lines 40:80 main.c\n"
      "  ropelight highlight --format html main.c > main.html");
  command.callback([options, &status] { status = printHighlighted(*options); });
}

void addDetectCommand(CLI::App& app, int& status) {
  const auto options = std::make_shared<DetectOptions>();
  CLI::App& command = *app.add_subcommand("detect", "Say which grammar and encoding a file gets, and why");
  command.add_option("FILE", options->files, "The files, or - for standard input")->required()->type_name("");
  addLexing(command, options->lexing);
  addChoice(command, "--format", options->format, "Sentences (the default) or JSON lines", {"text", "jsonl"});
  command.footer("Example:\n  ropelight detect templates/service.yaml");
  command.callback([options, &status] { status = printDetected(*options); });
}

void addLanguagesCommand(CLI::App& app) {
  const auto choice = std::make_shared<GrammarChoice>();
  CLI::App& command = *app.add_subcommand("languages", "List the bundled grammars and those that are found");
  addGrammarFolders(command, *choice);
  command.footer("Example:\n  ropelight languages --grammars my-grammars");
  command.callback([choice] { printLanguages(*choice); });
}

OptionUsage usageOf(const CLI::Option& option) {
  OptionUsage usage{.description = option.get_description(),
                    .isOperand = !option.nonpositional(),
                    .repeats = option.get_expected_max() > 1,
                    .required = option.get_required()};
  usage.longName = usage.isOperand ? option.get_name(true) : option.get_single_name();
  if (!option.get_snames().empty()) usage.shortName = option.get_snames().front();
  if (option.get_items_expected_max() == 0) return usage;
  // CLI11 tells the choices only in the type's name, as `{a,b}`.
  const std::string type = option.get_type_name();
  const std::size_t brace = type.find('{');
  usage.value = brace == std::string::npos ? type : "CHOICE";
  if (brace == std::string::npos) return usage;
  std::istringstream choices(type.substr(brace + 1, type.rfind('}') - brace - 1));
  for (std::string choice; std::getline(choices, choice, ',');) usage.choices.push_back(choice);
  return usage;
}

CommandUsage usageOf(const CLI::App& command, const std::string& above = {}) {
  CommandUsage usage{command.get_name(), above + command.get_name(), command.get_description(),
                     command.get_footer()};
  for (const CLI::Option* option : command.get_options()) {
    if (!option->get_group().empty()) usage.options.push_back(usageOf(*option));
  }
  for (const CLI::App* below : command.get_subcommands({}))
    usage.commands.push_back(usageOf(*below, usage.path + ' '));
  return usage;
}

void addManualCommands(CLI::App& app) {
  const auto shell = std::make_shared<std::string>();
  CLI::App& command = *app.add_subcommand("completions", "Print a completion script for a shell");
  addChoice(command, "SHELL", *shell, "The shell", {"bash", "zsh", "fish"});
  command.get_option("SHELL")->required();
  command.footer("Example:\n  source <(ropelight completions bash)");
  command.callback([shell, &app] { print(completions(usageOf(app), *shell)); });

  app.add_subcommand("manual", "Print the man page")
      ->footer("Example:\n  ropelight manual | man -l -")
      ->callback([&app] { print(manPage(usageOf(app))); });
}

/// CLI11 would say only that a subcommand is required.
std::string explain(const CLI::App& app, const CLI::ParseError& error) {
  const CLI::App* command = &app;
  std::string path = app.get_name();
  while (!command->get_subcommands().empty()) {
    command = command->get_subcommands().front();
    path += ' ' + command->get_name();
  }
  std::vector<std::string_view> known;
  for (const CLI::App* below : command->get_subcommands({})) known.emplace_back(below->get_name());
  const std::vector<std::string> unknown = command->remaining();
  const std::string cause = known.empty() || unknown.empty() ? error.what()
                                                             : "unknown command \"" + unknown[0] + '"' +
                                                                   kit::suggestion(unknown[0], known);
  return cause + " (see `" + path + " --help`)";
}

int run(const std::vector<std::string>& arguments) {
  int status = kFine;
  CLI::App app("Exact, incremental syntax highlighting: a language server, a highlighter and a linter",
               "ropelight");
  app.set_version_flag("--version", "ropelight " ROPELIGHT_VERSION, "Print the version and exit");
  app.require_subcommand(1);
  app.allow_windows_style_options(false);
  addServeCommand(app, status);
  addTokensCommand(app, status);
  addHighlightCommand(app, status);
  addLintCommand(app, status);
  addDetectCommand(app, status);
  addLanguagesCommand(app);
  addGrammarCommand(app, status);
  addRegexCommand(app, status);
  addManualCommands(app);
  // Set last, or the commands would inherit it.
  app.footer("Examples:\n  ropelight highlight main.c\n  ropelight lint .\n  ropelight lint --help");
  if (arguments.empty()) {
    std::cerr << app.help();
    return kCouldNotRun;
  }
  try {
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& request) {
    return app.exit(request);
  } catch (const CLI::ParseError& error) {
    complain(explain(app, error));
    return kCouldNotRun;
  }
  return status;
}

}  // namespace

void addChoice(CLI::App& command, const std::string& name, std::string& value, const std::string& description,
               const std::vector<std::string>& choices) {
  const CLI::IsMember check(choices);
  command.add_option(name, value, description)
      ->check(check.description(""))
      ->type_name(check.get_description());
}

void addColour(CLI::App& command, std::string& when) {
  addChoice(command, "--color", when, "When to use colour; auto heeds pipes and NO_COLOR",
            {"auto", "always", "never"});
}

void addLexing(CLI::App& command, LexingOptions& options) {
  addGrammarChoice(command, options.choice);
  command.add_option("--encoding", options.encoding, "The encoding of files without a byte-order mark")
      ->type_name("NAME");
  command.add_option("--threads", options.threads, "Use at most this many threads")
      ->type_name("N")
      ->check(CLI::Range(1, 4096).description(""));
}

void addGrammarFolders(CLI::App& command, GrammarChoice& choice) {
  command.add_option("--grammars", choice.grammars, "Add a folder of grammars")
      ->type_name("DIR")
      ->allow_extra_args(false);
}

void addGrammarChoice(CLI::App& command, GrammarChoice& choice) {
  command.add_option("--language", choice.language, "Use the grammar of this name")->type_name("NAME");
  command.add_option("--grammar", choice.grammar, "Use this grammar file, JSON or compiled")
      ->type_name("FILE");
  addGrammarFolders(command, choice);
}

}  // namespace ropelight::cli

int main(int argc, char** argv) {
  using namespace ropelight;
  const std::vector<std::string> arguments = platform::startProcess(argc, argv);
  const bool serves = !arguments.empty() && arguments.front() == "serve";
  platform::startHeap(serves ? platform::Lifetime::Server : platform::Lifetime::Command);
  try {
    return cli::run(arguments);
  } catch (const GrammarError& error) {
    cli::printIssues(error.issues());
  } catch (const std::bad_alloc&) {
    cli::complain("out of memory");
  } catch (const std::exception& error) {
    cli::complain(error.what());
  }
  return cli::kCouldNotRun;
}
