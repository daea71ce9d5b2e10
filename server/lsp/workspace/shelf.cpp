#include "lsp/workspace/shelf.hpp"

#include <algorithm>
#include <map>

namespace ropelight::lsp {

namespace fs = std::filesystem;

constexpr std::size_t kMaxGrammarFiles = 1000;

bool Shelf::readAgain(const Options& options, const std::vector<fs::path>& packageFolders,
                      const std::vector<fs::path>& projectFolders, Allowance& allowance) {
  folders_.clear();
  const auto addFolder = [&](const fs::path& folder) {
    std::erase(folders_, folder);
    folders_.push_back(folder);
  };
  for (const fs::path& folder : packageFolders) addFolder(folder);
  if (options.userGrammarFolder) addFolder(*options.userGrammarFolder);
  for (const fs::path& folder : projectFolders) addFolder(folder);
  for (const fs::path& folder : options.grammarFolders) addFolder(folder);

  std::vector<fs::path> paths;
  for (const fs::path& folder : folders_) {
    const std::vector<fs::path> found = Registry::grammarFilesIn(folder);
    paths.insert(paths.end(), found.begin(), found.begin() + std::min(found.size(), kMaxGrammarFiles + 1));
  }
  if (options.grammarFile) {
    std::erase(paths, *options.grammarFile);
    paths.push_back(*options.grammarFile);
  }

  std::map<fs::path, const WatchedFile*> earlier;
  for (const WatchedFile& file : files_) earlier[file.path] = &file;
  std::vector<WatchedFile> files;
  std::map<fs::path, std::size_t> filesIn;
  for (const fs::path& path : paths) {
    WatchedFile& file = files.emplace_back(WatchedFile::look(path, earlier[path], allowance.bytes));
    allowance.bytes -= std::min(allowance.bytes, file.bytes->size());
    if (++filesIn[path.parent_path()] > kMaxGrammarFiles) {
      file.error = "only the first " + std::to_string(kMaxGrammarFiles) + " grammars of a folder are read";
    }
  }
  const bool changed = files != files_;
  if (changed) grammars_ = std::make_shared<const GrammarSet>(files, *grammars_, allowance.mayCompile);
  files_ = std::move(files);
  return changed;
}

bool Shelf::reads(const fs::path& folder) const {
  return std::find(folders_.begin(), folders_.end(), folder) != folders_.end();
}

}  // namespace ropelight::lsp
