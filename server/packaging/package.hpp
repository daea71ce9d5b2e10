// What an author hands to their users, before it takes the form of one editor's package.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::packaging {

struct File {
  std::string path;  ///< Relative, in ASCII, with `/` between its parts.
  std::string bytes;
};
using Files = std::vector<File>;

/// Adds files, with `folder` before the path of each.
void append(Files& files, const std::string& folder, const Files& more);

/// Whether each bracket is one character, and no letter or digit: all that an editor's simplest means take.
bool isCharacterPair(std::string_view open, std::string_view close);

/// A language that the editor is told of.
struct FileType {
  /// The grammar's name or an alias, in lower-case ASCII letters, digits, `-` and `_`. The editor gives it
  /// back to the server as the language id, and it is safe in a file's name and in code.
  std::string id;
  std::string title;
  std::vector<std::string> globs;
  Conventions conventions;
};

/// What the author may say. Whatever is left empty has a default.
struct Details {
  std::string name;
  std::string version;
  std::string publisher;
  std::string title;
  std::string description;
  std::string readme;  ///< The text, as is the next.
  std::string license;
};

struct Package {
  /// Checks the details and fills in the defaults. Throws std::invalid_argument.
  void describe(Details given);
  /// The README and the licence. `needs` is a sentence on what the user must have installed.
  [[nodiscard]] Files papers(std::string_view needs) const;

  Details details;
  std::vector<FileType> types;
  Files grammars;
  std::vector<GrammarIssue> warnings;
  /// The id of the one language that the others are there for, if there is such a one.
  std::string mainId;
};

/// A glob of a grammar's `files`, with its language.
struct Claim {
  std::string_view glob;
  const FileType* type;
  /// How much it says: where two fit a file, the server takes the higher.
  std::size_t rank;

  [[nodiscard]] bool isFileName() const;
  /// `.tar.gz` for `*.tar.gz`; empty if the glob is of another form.
  [[nodiscard]] std::string_view ending() const;
};
/// The lowest rank first.
std::vector<Claim> claimsOf(const Package& package);

}  // namespace ropelight::packaging
