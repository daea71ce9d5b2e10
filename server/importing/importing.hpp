// Turns TextMate grammars into ours. It takes texts and gives texts, and reads no file itself.
// docs/import.md says what carries over. The stages, each with a header of its own:
//
//   textmate     JSON or a property list, as typed rules
//   oniguruma    a rule's pattern, as an expression; `regular` and `delimiters` rid it of what no DFA can do
//   translator   the rules, as a draft of modes; `includes`, `selector` and `tokens` advise it
//   fitting      a draft that is within the compiler's limits
//   writer       the draft, as a file for people
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::importing {

inline constexpr std::size_t kMaxSourceBytes = 16U << 20U;

/// A TextMate grammar, and what its extension says of the language.
struct Source {
  std::string file;    ///< For messages. Its name up to the first dot names the language, unless `name` does.
  std::string bytes;   ///< JSON or a property list, in any Unicode encoding.
  std::string name{};  ///< This and the rest may be empty.
  std::vector<std::string> aliases{};
  std::vector<std::string> files{};  ///< Globs.
  std::string firstLine{};           ///< An Oniguruma pattern.
  Conventions conventions{};
  std::vector<std::string> injectTo{};  ///< The scopes of the grammars that this one adds its rules to.
};

/// Something that did not carry over exactly. The output has a comment at that place.
struct Warning {
  std::string file;
  std::uint32_t line = 0;    ///< From 1.
  std::uint32_t column = 0;  ///< From 1, in code points.
  std::string message;       ///< It begins by naming the rule.
};

struct Imported {
  std::string name;
  std::string grammar;  ///< The text of a grammar file, which compiles.
  std::vector<Warning> warnings;
};

/// Grammars that may include one another.
class Importer {
 public:
  Importer();
  ~Importer();

  /// Returns the grammar's index. Throws GrammarError if the source is no TextMate grammar.
  std::size_t add(Source source);
  [[nodiscard]] const std::string& nameOf(std::size_t index) const;
  /// Compiles the result at least once. Several threads may call it at a time.
  [[nodiscard]] Imported import(std::size_t index) const;

 private:
  struct Grammars;
  std::unique_ptr<Grammars> grammars_;
};

/// One grammar by itself. Throws as Importer::add does.
Imported importGrammar(std::string_view bytes, const std::string& file);

/// Gives the bytes of a file by its path within an extension, or throws.
using ExtensionReader = std::function<std::string(const std::string& path)>;

/// The grammars that a VS Code extension's package.json names. Throws GrammarError.
std::vector<Source> sourcesOfExtension(const std::string& folder, const ExtensionReader& read);

/// A file's name up to its first dot.
std::string stemOf(std::string_view file);

/// Whether these bytes are a TextMate grammar rather than one of ours.
bool isTextMate(std::string_view bytes);

/// Whether this text is still as an import wrote it, so that replacing it loses nobody's work.
bool isUnedited(std::string_view grammar);

}  // namespace ropelight::importing
