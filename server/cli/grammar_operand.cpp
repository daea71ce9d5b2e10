#include "cli/grammar_operand.hpp"

#include <algorithm>
#include <set>
#include <stdexcept>

#include "cli/source.hpp"
#include "importing/importing.hpp"
#include "kit/json.hpp"
#include "platform/environment.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;

/// With links followed, where that can be done: GCC's library cannot for a UNC name.
fs::path realPath(const fs::path& path) {
  std::error_code error;
  const fs::path real = fs::weakly_canonical(path, error);
  return error ? absolutePath(path) : real;
}

fs::path projectGrammarsAbove(const fs::path& start) {
  const std::optional<fs::path> folder = grammarFolderAbove(start);
  return folder ? pathFrom(absolutePath("."), folder->parent_path().parent_path()) / ".ropelight/grammars"
                : fs::path();
}

/// Each once, and last those that override the others.
std::vector<fs::path> neighboursOf(const fs::path& file, const GrammarChoice& choice) {
  const fs::path beside = file.has_parent_path() ? file.parent_path() : ".";
  std::vector<fs::path> folders;
  if (const auto user = platform::userConfigFolder()) folders.push_back(*user / "grammars");
  folders.push_back(projectGrammarsAbove("."));
  folders.push_back(projectGrammarsAbove(beside));
  for (const std::string& given : choice.grammars) {
    if (!fs::is_directory(given)) throw std::runtime_error("--grammars: " + given + " is not a folder");
    folders.emplace_back(given);
  }
  folders.push_back(beside);

  std::vector<fs::path> files;
  std::set<fs::path> seen{realPath(file)};
  for (auto folder = folders.rbegin(); folder != folders.rend(); ++folder) {
    std::vector<fs::path> found = Registry::grammarFilesIn(*folder);
    // A source outranks what was once compiled from it.
    std::stable_partition(found.begin(), found.end(),
                          [](const fs::path& f) { return f.extension() != ".rlg"; });
    for (fs::path& neighbour : found) {
      if (seen.insert(realPath(neighbour)).second) files.push_back(kit::normalPath(neighbour.string()));
    }
  }
  std::reverse(files.begin(), files.end());
  return files;
}

/// A package.json has a name too.
bool isGrammar(const kit::Entry& entry) {
  return !entry.source || entry.source->issues.empty() || !entry.source->modes.empty();
}

bool namesOthers(const kit::Entry& entry) {
  const auto embeds = [](const kit::ModeSource& mode) { return mode.embed.has_value(); };
  return !entry.source || !entry.source->extends.empty() || !entry.source->signs.empty() ||
         !entry.source->refines.empty() ||
         std::any_of(entry.source->modes.begin(), entry.source->modes.end(), embeds);
}

std::string bytesOf(const fs::path& file) {
  try {
    return std::string(SourceReader("").bytes(file.string()));
  } catch (const std::system_error& error) {
    kit::refuseFile(file.string(), "cannot read it: " + error.code().message());
  }
}

kit::Catalog::EntryPtr entryOf(const std::string& bytes, const std::string& file) {
  try {
    kit::Catalog::EntryPtr entry = kit::Entry::read(bytes, file);
    if (isGrammar(*entry) || !importing::isTextMate(bytes)) return entry;
  } catch (const GrammarError&) {
    if (!importing::isTextMate(bytes)) throw;
  }
  kit::refuseFile(
      file, "this is a TextMate grammar; turn it into one of Ropelight's with `ropelight grammar import`");
}

}  // namespace

bool isName(const std::string& operand) {
  return operand != "-" && operand.find_first_of("./\\") == std::string::npos &&
         !fs::is_regular_file(operand);
}

GrammarOperand::GrammarOperand(const std::string& operand, const GrammarChoice& choice) {
  const std::string& file = operand.empty() || isName(operand) ? choice.grammar : operand;
  const std::string& name = operand.empty() || !isName(operand) ? choice.language : operand;
  if (file.empty() && name.empty()) throw std::runtime_error("name a grammar's file, or a language");
  if (file.empty()) {
    registry_ = registryFor(choice);
  } else {
    loadFile(file, choice);
  }
  if (name.empty()) return;
  entry_ = catalog().find(name);
  if (entry_ == nullptr) throw std::runtime_error("there is no file or language named \"" + name + '"');
}

void GrammarOperand::loadFile(const fs::path& file, const GrammarChoice& choice) {
  const std::string bytes = bytesOf(file);
  const kit::Catalog::EntryPtr read = entryOf(bytes, file.string());
  const kit::Entry& own = *read;
  const auto isBase = [&](const fs::path& other) {
    return own.source && std::any_of(own.source->extends.begin(), own.source->extends.end(),
                                     [&](const kit::Text& name) { return other.stem() == name.value; });
  };
  for (const fs::path& neighbour : neighboursOf(file, choice)) {
    if (!namesOthers(own) && choice.language.empty()) break;
    try {
      Registry larger = registry_;
      const bool isCopy = larger.addFile(neighbour) == own.language.name && larger.catalog().newest().saved;
      if (!isCopy && isGrammar(larger.catalog().newest())) registry_ = larger;
    } catch (const GrammarError&) {
      if (isBase(neighbour)) throw;
    }
  }
  registry_.add(bytes, file.string());
  entry_ = &catalog().newest();
}

Grammar GrammarOperand::grammar() const {
  if (std::optional<Grammar> found = registry_.find(entry_->language.name)) return *found;
  throw std::runtime_error(entry_->language.name + " is abstract: it is only there to be extended");
}

fs::path projectGrammars() {
  const fs::path nearest = projectGrammarsAbove(".");
  return nearest.empty() ? ".ropelight/grammars" : nearest.lexically_normal();
}

std::vector<std::string> foldersInUse(const GrammarChoice& choice) {
  if (!choice.grammars.empty()) return choice.grammars;
  const fs::path folder = projectGrammars();
  if (!fs::is_directory(folder)) {
    throw std::runtime_error(
        "there is no .ropelight/grammars here or above; name a file, or start with `ropelight grammar new "
        "NAME`");
  }
  return {folder.string()};
}

}  // namespace ropelight::cli
