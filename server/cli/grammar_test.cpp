// `ropelight grammar test`: finds sample files, picks the grammar of each, and reports what fails.
#include <algorithm>
#include <stdexcept>

#include "authoring/snapshot.hpp"
#include "authoring/starter.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/grammar_operand.hpp"
#include "cli/grammar_tools.hpp"
#include "kit/files.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "render/diff.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;
using authoring::kTestsFolder;
using authoring::Sample;

std::string textOf(const fs::path& file) {
  try {
    return kit::decode(kit::readFile(file, kMaxTextSize)).text;
  } catch (const std::runtime_error& error) {
    kit::refuseFile(file.string(), error.what());
  }
}

/// Sorted, and without snapshots, or the hidden files and backups that editors leave.
std::vector<fs::path> samplesAt(const fs::path& path) {
  if (!fs::is_directory(path)) return {path};
  std::vector<fs::path> files;
  for (fs::recursive_directory_iterator file(path); file != fs::recursive_directory_iterator(); ++file) {
    const std::string name = file->path().filename().string();
    if (name.starts_with('.')) {
      file.disable_recursion_pending();
    } else if (file->is_regular_file() && !name.ends_with(authoring::kSnapshotExtension) &&
               !name.ends_with('~')) {
      files.push_back(file->path());
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

/// The NAME of the nearest `tests/NAME` above a file, or else of its own folder, if that is a language.
std::optional<Grammar> grammarOfFolder(const fs::path& file, const Registry& registry) {
  const fs::path own = absolutePath(file).parent_path();
  for (fs::path folder = own; folder.has_relative_path(); folder = folder.parent_path()) {
    if (folder.parent_path().filename() != kTestsFolder) continue;
    if (auto grammar = registry.find(folder.filename().string())) return grammar;
  }
  return registry.find(own.filename().string());
}

/// A `language` that is given leaves only a template's guest to choose.
std::optional<Grammar> chosenFor(const fs::path& file, const Sample& sample, const std::string& language,
                                 const Registry& registry) {
  const std::string path = file.string();
  return registry
      .choose({.path = path, .start = sample.source(), .end = sample.source(), .language = language})
      .grammar;
}

/// A JSON file may also be a sample of the language JSON.
bool isGrammarFile(const fs::path& path) {
  const std::string extension = kit::lowerAscii(path.extension().string());
  if (extension != ".json" || fs::is_directory(path)) return extension == ".rlg";
  const std::string folder = absolutePath(path).parent_path().filename().string();
  const std::string text = textOf(path);
  return Sample(path.string(), text).assertionCount() == 0 &&
         (text.find("\"modes\"") != std::string::npos || !Registry().find(folder));
}

std::string describeChanges(const std::vector<std::string_view>& recorded,
                            const std::vector<std::string_view>& now, const std::string& file) {
  constexpr std::size_t kMostLines = 40;
  std::string out;
  std::size_t lines = 0;
  const auto show = [&](const char* sign, std::string_view line) {
    if (++lines <= kMostLines) out += sign + render::loggable(line) + '\n';
  };
  for (const render::Hunk& hunk : render::diff(recorded, now)) {
    show("@@ line ", std::to_string(hunk.before + 1));
    std::size_t source = hunk.before - 1;
    while (source > 0 && !recorded[source].starts_with('>')) --source;
    if (source > 0) show("  ", recorded[source]);
    for (std::size_t i = 0; i < hunk.removed; ++i) show("- ", recorded[hunk.before + i]);
    for (std::size_t i = 0; i < hunk.added; ++i) show("+ ", now[hunk.after + i]);
  }
  if (lines > kMostLines) out += "and " + counted(lines - kMostLines, "more line") + '\n';
  return render::loggablePath(file) +
         ": error: the tokens have changed; if they are right, run with --update\n" + out;
}

class TestRun {
 public:
  explicit TestRun(bool update) : update_(update) {}

  void testWith(const GrammarOperand& operand, const fs::path& path) {
    const Grammar grammar = operand.grammar();
    testEach(path, [&](const fs::path& file, const Sample& sample) {
      return chosenFor(file, sample, grammar.name(), operand.registry()).value_or(grammar);
    });
  }

  /// Runs `tests/NAME` beside the grammar's file.
  void testGrammar(const GrammarOperand& operand, const GrammarChoice& choice) {
    const Grammar grammar = operand.grammar();
    const std::string& origin = operand.entry().language.origin;
    const fs::path folder =
        origin.empty() ? fs::path(foldersInUse(choice).back()) : fs::path(origin).parent_path();
    const fs::path samples = folder / kTestsFolder / grammar.name();
    if (!fs::is_directory(samples))
      throw std::runtime_error(grammar.name() + " has no tests; put sample files in " + samples.string());
    testWith(operand, samples);
  }

  /// A sample, a folder of them, or a folder of grammars with its `tests`.
  void testPath(fs::path path, GrammarChoice choice) {
    const fs::path start = fs::is_directory(path) ? path : path.parent_path();
    if (fs::is_directory(path / kTestsFolder) && !Registry::grammarFilesIn(path).empty()) {
      const auto isIt = [&](const fs::path& other) { return absolutePath(other) == absolutePath(path); };
      if (!isIt(projectGrammars()) && std::none_of(choice.grammars.begin(), choice.grammars.end(), isIt))
        choice.grammars.push_back(path.string());
      path /= kTestsFolder;
    }
    const Registry registry = registryFor(choice, start);
    testEach(path, [&](const fs::path& file, const Sample& sample) {
      const std::optional<Grammar> named = grammarOfFolder(file, registry);
      if (auto grammar = chosenFor(file, sample, named ? named->name() : "", registry)) return *grammar;
      kit::refuseFile(file.string(),
                      "cannot tell its language; put it in tests/NAME, or give --language or --grammar");
    });
  }

  int finish() {
    if (broken_.empty() && assertions_ + snapshots_ == 0) {
      throw std::runtime_error(
          "found nothing to test; put caret assertions in sample files, or record snapshots with --update");
    }
    print(counted(files_, "file") + ", " + counted(assertions_, "assertion") + ", " +
          counted(snapshots_, "snapshot") +
          (update_ ? " (" + std::to_string(written_) + " written): " : ": ") +
          (failures_ + broken_.size() == 0 ? "ok" : counted(failures_ + broken_.size(), "failure")) + '\n');
    if (!broken_.empty()) return kCouldNotRun;
    return failures_ == 0 ? kFine : kFindings;
  }

 private:
  /// A file that cannot be tested is reported, and the rest still are.
  template <class PickGrammar>
  void testEach(const fs::path& path, const PickGrammar& pick) {
    for (const fs::path& file : samplesAt(path)) {
      try {
        const Sample sample(file.string(), textOf(file));
        test(sample, pick(file, sample), file.string() + std::string(authoring::kSnapshotExtension));
      } catch (const GrammarError& error) {
        if (broken_.insert(error.what()).second) printIssues(error.issues());
      }
    }
  }

  void test(const Sample& sample, const Grammar& grammar, const std::string& snapshotFile) {
    const std::vector<Token> tokens = grammar.tokens(sample.source());
    const std::vector<GrammarIssue> failures = sample.failures(tokens);
    print(describeIssues(failures));
    ++files_;
    assertions_ += sample.assertionCount();
    failures_ += failures.size();
    if (update_ || fs::exists(snapshotFile)) compare(sample, tokens, snapshotFile);
  }

  void compare(const Sample& sample, std::span<const Token> tokens, const std::string& file) {
    ++snapshots_;
    const std::string snapshot = authoring::snapshotOf(sample, tokens);
    if (fs::exists(file)) {
      const std::string text = textOf(file);
      const auto recorded = authoring::readSnapshot(text, file);
      if (recorded == authoring::readSnapshot(snapshot, file)) return;
      if (!update_) {
        const std::string unrefined = authoring::snapshotOf(sample, tokens, recorded);
        const auto now = authoring::readSnapshot(unrefined, file);
        if (recorded == now) return;
        print(describeChanges(recorded, now, file));
        ++failures_;
        return;
      }
    }
    try {
      kit::writeFileWhole(file, snapshot);
      ++written_;
    } catch (const std::system_error& error) {
      kit::refuseFile(file, "cannot write it: " + error.code().message());
    }
  }

  bool update_;
  std::size_t files_ = 0;
  std::size_t assertions_ = 0;
  std::size_t snapshots_ = 0;
  std::size_t written_ = 0;
  std::size_t failures_ = 0;
  /// Why files could not be tested. All the samples of a broken grammar share one cause.
  std::set<std::string> broken_;
};

}  // namespace

int testGrammars(const GrammarOptions& options) {
  const GrammarChoice& choice = options.choice;
  const bool chosen = !choice.grammar.empty() || !choice.language.empty();
  std::vector<GrammarOperand> grammars;
  std::vector<std::string> samples;
  if (chosen) grammars.emplace_back("", choice);
  for (const std::string& path : options.paths) {
    if (!chosen && ((isName(path) && !fs::exists(path)) || isGrammarFile(path))) {
      grammars.emplace_back(path, choice);
    } else {
      samples.push_back(path);
    }
  }
  if (grammars.size() > 1 && !samples.empty()) throw std::runtime_error("name one grammar for these samples");
  if (grammars.empty() && samples.empty()) {
    for (const std::string& folder : foldersInUse(choice)) {
      if (fs::is_directory(fs::path(folder) / kTestsFolder))
        samples.push_back(slashed(fs::path(folder) / kTestsFolder));
    }
  }

  TestRun run(options.update);
  for (const std::string& path : samples) {
    if (grammars.empty()) {
      run.testPath(path, choice);
    } else {
      run.testWith(grammars.front(), path);
    }
  }
  if (samples.empty()) {
    for (const GrammarOperand& grammar : grammars) run.testGrammar(grammar, choice);
  }
  return run.finish();
}

}  // namespace ropelight::cli
