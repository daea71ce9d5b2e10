// Lists of path patterns, written as in `.gitignore`.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ropelight::lint {

/// Paths are relative to the list's folder. Matching costs O(pattern × path) at worst.
class Globs {
 public:
  /// These match as in git: byte by byte, and in their own letter case.
  static Globs fromGitignore(std::string_view text);

  /// A pattern from the configuration: it may hold `{a,b}`, and matches in any letter case.
  /// Returns false, having added only some, if it has too many alternatives.
  bool add(std::string_view pattern);

  [[nodiscard]] bool empty() const { return globs_.empty(); }
  [[nodiscard]] std::size_t size() const { return globs_.size(); }

  /// What the last pattern that fits says: true, or false if it starts with `!`.
  [[nodiscard]] std::optional<bool> verdict(std::string_view path, bool isFolder) const;
  /// The verdict on the path or, failing that, on the nearest folder above it that has one.
  [[nodiscard]] bool covers(std::string_view path, bool isFolder = false) const;

 private:
  struct Glob {
    std::string pattern;
    std::string ending;  ///< The literal text after the last wildcard, which rules out most paths.
    bool negated = false;
    bool onlyFolders = false;
    bool anchored = false;  ///< Matches a whole path, and not just a name.
  };

  void addPlain(std::string_view pattern);

  std::vector<Glob> globs_;
  bool fromConfiguration_ = false;
};

}  // namespace ropelight::lint
