// Finds grammars by language name, file name or first line.
#pragma once

#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight {

namespace detail {
class Catalog;
}

/// What a grammar says about the files that it is for.
struct Language {
  std::string name;
  std::vector<std::string> aliases;
  std::vector<std::string> files;  ///< Globs for a file's name.
  std::string firstLine;           ///< A pattern, or empty.
  std::string origin;              ///< The grammar's file; empty for a bundled one.
};

/// The bundled grammars and any that are added; one added later overrides those before it.
/// Grammars are compiled when first asked for. The const members may be called from any thread.
/// Adding to a copy leaves the original, and every Grammar that it gave out, as they were.
class Registry {
 public:
  Registry();

  /// Adds a grammar, JSON or compiled, from the bytes of its file, and returns its name.
  /// Throws GrammarError if it cannot be read as a grammar. Faults in its patterns and in what it
  /// refers to are thrown when it is first asked for.
  std::string add(std::string_view bytes, const std::string& fileName);
  std::string addFile(const std::filesystem::path& file);
  /// Adds each of grammarFilesIn(folder). Returns the faults of those that it had to leave out.
  std::vector<GrammarIssue> addFolder(const std::filesystem::path& folder);

  /// The `*.json` and `*.rlg` files in a folder, sorted, without links that lead out of it.
  static std::vector<std::filesystem::path> grammarFilesIn(const std::filesystem::path& folder);

  /// Sorted by name.
  [[nodiscard]] std::vector<Language> languages() const;

  /// By name or alias, in any letter case. Throws GrammarError if that grammar is broken.
  [[nodiscard]] std::optional<Grammar> find(std::string_view language) const;
  /// By file name in any letter case, or else by the first line of `start`. Throws as find does.
  [[nodiscard]] std::optional<Grammar> detect(std::string_view path, std::string_view start = {}) const;

  // For the library's own use; detail::Catalog is not part of the interface.
  [[nodiscard]] const detail::Catalog& catalog() const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace ropelight
