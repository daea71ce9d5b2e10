// The grammars that hold in one place: the packages', the user's, some projects', and the command line's.
#pragma once

#include <cstddef>
#include <filesystem>
#include <functional>
#include <memory>
#include <vector>

#include "lsp/workspace/grammar_set.hpp"
#include "lsp/workspace/options.hpp"

namespace ropelight::lsp {

/// What one look at the disk may still spend, over all of a session's shelves.
struct Allowance {
  std::size_t bytes = 0;
  std::function<bool()> mayCompile;
};

/// A value, and cheap to copy.
class Shelf {
 public:
  /// Compiles what has changed on disk, and returns whether anything had.
  bool readAgain(const Options& options, const std::vector<std::filesystem::path>& packageFolders,
                 const std::vector<std::filesystem::path>& projectFolders, Allowance& allowance);

  [[nodiscard]] const std::shared_ptr<const GrammarSet>& grammars() const { return grammars_; }
  [[nodiscard]] bool reads(const std::filesystem::path& folder) const;

 private:
  std::vector<std::filesystem::path> folders_;
  std::vector<WatchedFile> files_;
  std::shared_ptr<const GrammarSet> grammars_ = std::make_shared<const GrammarSet>();
};

}  // namespace ropelight::lsp
