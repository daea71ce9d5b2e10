// What the settings of other tools, in the folders above a file, say about it.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>
#include <vector>

#include "lint/globs.hpp"

namespace ropelight::cli {

/// Reads each folder's files once, and passes over those that cannot be read. Any number of threads
/// may use one. Paths are absolute and lexically normal; an answer is empty if nothing is said.
class Declarations {
 public:
  /// `linguist-language` in `.gitattributes`.
  [[nodiscard]] std::string languageOf(std::string_view path) const;
  /// `working-tree-encoding` there, or else `charset` in `.editorconfig`.
  [[nodiscard]] std::string encodingOf(std::string_view path) const;

 private:
  struct Setting {
    lint::Globs files;
    std::string key;
    std::string value;  ///< Empty to undo an earlier one.
  };

  /// The settings of one kind of file in one folder.
  struct Level {
    std::size_t folderSize = 0;  ///< The length of its path, with the last slash.
    std::vector<Setting> settings;
    const Level* above = nullptr;  ///< The nearest that has settings which reach here.
  };

  using Levels = std::map<std::string, Level, std::less<>>;
  using Read = void(const std::string& folder, Level& level);
  static Read readAttributes;
  static Read readEditorConfig;

  const Level& levelOf(std::string_view folder, Levels& levels, Read& read) const;
  std::string valueOf(std::string_view key, std::string_view path, Levels& levels, Read& read) const;

  mutable std::mutex mutex_;
  mutable Levels attributes_;
  mutable Levels editorConfigs_;
};

}  // namespace ropelight::cli
