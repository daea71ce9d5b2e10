#include "cli/grammar_import.hpp"

#include <deque>
#include <future>
#include <map>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/grammar_operand.hpp"
#include "cli/source.hpp"
#include "importing/importing.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "render/escape.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;

std::string bytesToImport(const fs::path& file) {
  try {
    return kit::readFile(file, importing::kMaxSourceBytes);
  } catch (const std::system_error& error) {
    kit::refuseFile(file.generic_string(), "cannot read it: " + error.code().message());
  }
}

/// An extension is someone else's, so its paths and links must not lead out of it.
std::vector<importing::Source> sourcesIn(const fs::path& folder) {
  if (!fs::exists(folder / "package.json"))
    kit::refuseFile(folder.generic_string(), "a folder must be a VS Code extension, with a package.json");
  return importing::sourcesOfExtension(folder.generic_string(), [&](const std::string& path) {
    const fs::path file = folder / path;
    std::error_code error;
    const fs::path inside = fs::weakly_canonical(file, error).lexically_relative(fs::canonical(folder));
    if (error || inside.empty() || *inside.begin() == "..")
      kit::refuseFile(file.generic_string(), "it is outside the extension's folder");
    if (fs::exists(file) && !fs::is_regular_file(file))
      kit::refuseFile(file.generic_string(), "it is no file");
    return bytesToImport(file);
  });
}

bool isSameFile(const fs::path& a, const fs::path& b) {
  std::error_code missing;
  return fs::equivalent(a, b, missing);
}

class ImportCommand {
 public:
  explicit ImportCommand(const ImportOptions& options)
      : options_(options), folder_(options.output.empty() ? projectGrammars() : fs::path(options.output)) {}

  int run() {
    for (const std::string& path : options_.paths) {
      attempt([&] {
        if (path == "-") return add({path, std::string(SourceReader("").bytes(path))});
        if (!fs::is_directory(path)) return add({path, bytesToImport(path)});
        for (importing::Source& source : sourcesIn(path)) attempt([&] { add(std::move(source)); });
      });
    }
    const std::size_t threads = LexingOptions().threadCount();
    std::deque<std::future<importing::Imported>> running;
    for (std::size_t next = 0, done = 0; done < jobs_.size(); ++done, running.pop_front()) {
      for (; next < jobs_.size() && running.size() < threads; ++next) {
        running.push_back(std::async(threads > 1 ? std::launch::async : std::launch::deferred,
                                     [this, next] { return importer_.import(jobs_[next].index); }));
      }
      attempt([&] { save(jobs_[done].output, running.front().get()); });
    }
    return status_;
  }

 private:
  struct Job {
    std::size_t index;
    fs::path output;
  };

  template <typename Step>
  void attempt(const Step& step) {
    try {
      step();
    } catch (const GrammarError& error) {
      printIssues(error.issues());
      status_ = kCouldNotRun;
    }
  }

  void add(importing::Source source) {
    const std::string file = source.file;
    const std::size_t index = importer_.add(std::move(source));
    const std::string stem = file == "-" ? importer_.nameOf(index) : importing::stemOf(file);
    if (stem.empty()) kit::refuseFile(file, "its name starts with a dot, which leaves none for the result");
    const fs::path output = folder_ / (stem + ".json");
    const std::string shown = output.generic_string();
    if (const auto [first, isNew] = inputs_.try_emplace(kit::lowerAscii(stem), file); !isNew) {
      if (isSameFile(first->second, file)) return;
      kit::refuseFile(file, "it and " + first->second + " would both be written to " + shown);
    }
    if (fs::exists(output)) {
      if (isSameFile(output, file))
        kit::refuseFile(file, "the result would replace it; give another --output");
      if (!options_.force && !importing::isUnedited(bytesToImport(output)))
        kit::refuseFile(shown, "it holds something other than an unedited import; --force replaces it");
    }
    jobs_.push_back({index, output});
  }

  void save(const fs::path& output, const importing::Imported& imported) {
    std::vector<GrammarIssue> issues;
    issues.reserve(imported.warnings.size());
    for (const importing::Warning& warning : imported.warnings)
      issues.push_back({GrammarIssue::Severity::Warning, warning.file, warning.line, warning.column, 0,
                        warning.message, ""});
    printIssues(issues);
    try {
      fs::create_directories(folder_);
      kit::writeFileWhole(output, imported.grammar);
    } catch (const std::system_error& error) {
      kit::refuseFile(output.generic_string(), "cannot write it: " + error.code().message());
    }
    print("Wrote " + render::loggablePath(output.generic_string()) +
          (issues.empty() ? "" : " (" + counted(issues.size(), "warning") + ')') + '\n');
  }

  const ImportOptions& options_;
  fs::path folder_;
  importing::Importer importer_;
  std::vector<Job> jobs_;
  std::map<std::string, std::string> inputs_;  ///< By stem.
  int status_ = kFine;
};

}  // namespace

int importGrammars(const ImportOptions& options) {
  return ImportCommand(options).run();
}

}  // namespace ropelight::cli
