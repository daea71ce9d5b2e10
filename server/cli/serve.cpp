// The `serve` command. It joins the language server to lint, so that both show the same findings.
#include <CLI/CLI.hpp>
#include <array>
#include <charconv>
#include <memory>
#include <stdexcept>

#include "cli/commands.hpp"
#include "cli/declarations.hpp"
#include "cli/project.hpp"
#include "lint/findings.hpp"
#include "lsp/session/finding_scan.hpp"
#include "lsp/transport/log.hpp"
#include "lsp/transport/server.hpp"
#include "platform/environment.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;

static_assert(lsp::kFindingsGathered > lint::kMostAlike);

constexpr std::array kSeverities{std::pair{lint::Severity::Error, lsp::Severity::Error},
                                 std::pair{lint::Severity::Warning, lsp::Severity::Warning},
                                 std::pair{lint::Severity::Note, lsp::Severity::Information}};

std::vector<lsp::Finding> forServer(const std::vector<lint::Finding>& findings) {
  std::vector<lsp::Finding> all;
  for (const lint::Finding& finding : findings) {
    for (const auto& [ours, theirs] : kSeverities) {
      if (ours == finding.severity) all.push_back({finding.range, theirs, finding.rule, finding.message});
    }
  }
  return all;
}

std::vector<lint::Finding> forLint(const std::vector<lsp::Finding>& findings) {
  std::vector<lint::Finding> all;
  for (const lsp::Finding& finding : findings) {
    for (const auto& [ours, theirs] : kSeverities) {
      if (theirs == finding.severity) all.push_back({finding.range, finding.rule, ours, finding.message});
    }
  }
  return all;
}

class ConfiguredRules final : public lsp::ProjectRules {
 public:
  explicit ConfiguredRules(lint::Config config) : config_(std::move(config)) {}

  [[nodiscard]] std::optional<std::string> languageOf(const std::string& path) const override {
    return config_.languageOf(path);
  }

  [[nodiscard]] lsp::Checks checksFor(const std::string& path) const override {
    const lint::Checks checks = config_.checksFor(path);
    const auto findingsIn = [checks](const Document& document, Range range, std::size_t limit) {
      return forServer(checks.findingsIn(document, range, limit));
    };
    const auto reviewed = [checks](const Document& document, const std::vector<lsp::Finding>& first,
                                   const lsp::Rivals& rivals) {
      return forServer(checks.reviewed(document, forLint(first), rivals));
    };
    return {findingsIn, lint::kReach, reviewed};
  }

 private:
  lint::Config config_;
};

class Lint final : public lsp::Linter {
 public:
  [[nodiscard]] std::string declaredLanguageOf(const std::string& path) const override {
    return Declarations().languageOf(path);
  }
  [[nodiscard]] std::optional<fs::path> rootAbove(const fs::path& folder) const override {
    return lint::Config::rootAbove(folder);
  }
  [[nodiscard]] fs::path configFileOf(const fs::path& root) const override {
    return lint::Config::fileOf(root);
  }
  [[nodiscard]] std::shared_ptr<const lsp::ProjectRules> load(const fs::path& root) const override {
    return std::make_shared<ConfiguredRules>(lint::Config::load(root));
  }
  [[nodiscard]] std::shared_ptr<const lsp::ProjectRules> defaults() const override {
    return std::make_shared<ConfiguredRules>(lint::Config());
  }
};

struct ServeArguments {
  GrammarChoice choice;
  lsp::Service server;
  std::string logFile;
  std::string logLevel = "info";
};

std::uint16_t portIn(const std::string& option, const std::string& text) {
  std::uint16_t port = 0;
  if (std::from_chars(text.data(), text.data() + text.size(), port).ptr != text.data() + text.size() ||
      port == 0) {
    throw std::runtime_error(option + ": " + text + " is not a port from 1 to 65535");
  }
  return port;
}

int runServer(const ServeArguments& arguments) {
  const GrammarChoice& choice = arguments.choice;
  // What the command line names must be there at the start. Later it may break and be mended.
  if (!choice.grammar.empty() || !choice.language.empty()) {
    Registry registry = registryFor(choice);
    chosenGrammar(choice, registry);
  }
  lsp::Options options;
  for (const std::string& folder : choice.grammars) {
    if (!fs::is_directory(folder)) throw std::runtime_error("--grammars: " + folder + " is not a folder");
    options.grammarFolders.push_back(absolutePath(folder));
  }
  if (const auto folder = platform::userConfigFolder())
    options.userGrammarFolder = absolutePath(*folder / "grammars");
  if (!choice.grammar.empty()) options.grammarFile = absolutePath(choice.grammar);
  options.language = choice.language;
  options.linter = std::make_shared<Lint>();
  lsp::log::open(arguments.logFile, arguments.logLevel);
  return lsp::serve(arguments.server, options);
}

}  // namespace

void addServeCommand(CLI::App& app, int& status) {
  const auto arguments = std::make_shared<ServeArguments>();
  lsp::Service& server = arguments->server;
  CLI::App& command = *app.add_subcommand("serve", "Run the language server");
  CLI::Option* stdio =
      command.add_flag("--stdio")->description("Serve one client on standard input and output (the default)");
  CLI::Option* listen =
      command.add_option("--listen", server.listen, "Serve clients over TCP; without a host, on loopback")
          ->type_name("HOST:PORT")
          ->excludes(stdio);
  CLI::Option* pipe =
      command
          .add_option("--pipe", server.pipe,
                      "Connect to the one client at this socket file, or named pipe on Windows")
          ->type_name("FILE")
          ->excludes(stdio, listen);
  // Clients write `--socket=N`, and the specification `--socket N` or `--socket --port=N`.
  const auto addPort = [&](const std::string& name, const std::string& description) {
    return command
        .add_option_function<std::string>(
            name,
            [&server, name](const std::string& port) {
              if (!port.empty()) server.port = portIn(name, port);
            },
            description)
        ->type_name("PORT")
        ->excludes(stdio, listen, pipe);
  };
  const CLI::Option* socket =
      addPort("--socket", "Connect to the one client at this port on loopback")->expected(0, 1);
  addPort("--port", "The same as --socket");
  command.add_option("--clientProcessId", server.clientProcessId, "End when this process does")
      ->type_name("PID");
  addGrammarChoice(command, arguments->choice);
  command.add_option("--threads", server.threads, "Work on at most this many large requests at once")
      ->type_name("N")
      ->check(CLI::Range(1, 4096).description(""));
  command.add_option("--log-file", arguments->logFile, "Append the log to this file, not to standard error")
      ->type_name("FILE");
  command.add_option("--log-level", arguments->logLevel, "How much to log; info by default")
      ->check(CLI::IsMember({"debug", "info", "error", "off"}))
      ->type_name("");
  command.footer("Examples:\n  ropelight serve\n  ropelight serve --listen 127.0.0.1:7658 --log-level debug");
  command.callback([arguments, socket, &status] {
    if (socket->count() > 0 && !arguments->server.port)
      throw std::runtime_error("--socket needs a port, or --port");
    status = runServer(*arguments);
  });
}

}  // namespace ropelight::cli
