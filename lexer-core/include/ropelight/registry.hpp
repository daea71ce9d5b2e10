// Finds grammars by name, and chooses the one for a file.
#pragma once

#include <cstddef>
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

/// What is known of a file, for Registry::choose. Any of it may be empty.
struct Clues {
  /// How much of each end of the text counts.
  static constexpr std::size_t kBytes = 4096;
  /// A longer text has no rivals.
  static constexpr std::size_t kMostRivalBytes = 1U << 20U;

  std::string_view path{};
  std::string_view start{};      ///< The first kBytes of the text, or more.
  std::string_view end{};        ///< Its last kBytes, or more.
  std::string_view language{};   ///< What the user asked for. It leaves only a template's guest to choose.
  std::string_view attribute{};  ///< The file's `linguist-language` in `.gitattributes`.
  std::string_view editorId{};   ///< The language id that an editor gave.
};

struct Choice {
  std::optional<Grammar> grammar;
  std::string language;  ///< As Registry::find takes it: `yaml`, or `jinja/yaml` for a template over it.
  /// Whether the file is only roughly in that language, as `x.c.in` is. Its grammar then finds no problems.
  bool isSketch = false;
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

  /// By name or alias, in any letter case; `jinja/yaml` is a template over a guest. Throws GrammarError
  /// if that grammar is broken.
  [[nodiscard]] std::optional<Grammar> find(std::string_view language) const;

  /// The grammar for a file, from all the clues. It reads no file, and costs O(Clues::kBytes).
  /// Equal choices give equal grammars. These three throw as find does.
  [[nodiscard]] Choice choose(const Clues& clues) const;
  /// A sentence for each step that led to the choice.
  [[nodiscard]] std::vector<std::string> explain(const Clues& clues) const;
  /// For a text in which the chosen grammar finds problems: another that it shows some sign of, and
  /// that finds none. O(length) for each that is tried.
  [[nodiscard]] std::optional<Grammar> cleanRival(const Clues& clues, std::string_view text) const;

  /// By file name alone, in any letter case, or else by the first line of `start`. Throws as find does.
  [[nodiscard]] std::optional<Grammar> detect(std::string_view path, std::string_view start = {}) const;

  // For the library's own use; detail::Catalog is not part of the interface.
  [[nodiscard]] const detail::Catalog& catalog() const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace ropelight
