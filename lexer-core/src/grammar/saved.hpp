// Compiled grammars as files.
//
//   8 bytes   the signature, 89 'R' 'L' 'G' 0D 0A 1A 0A
//   4 bytes   the format version, least byte first
//   4 bytes   the CRC-32 of all that follows
//   the rest  a SavedGrammar, in the encoding of grammar/archive.hpp
//
// Every version keeps this much, and differs only in `tables` and what follows them. A release that no
// longer reads an older version's tables compiles the sources instead, so old files open without a
// migration each.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/program.hpp"
#include "grammar/signs.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::detail {

inline constexpr std::uint32_t kSavedVersion = 3;

/// The views are into the file's bytes.
struct SavedGrammar {
  struct Source {
    std::string_view name;
    std::string_view text;
  };

  std::uint32_t version = kSavedVersion;
  Language language;
  std::vector<Source> sources;
  std::string_view tables;  ///< Empty for an abstract grammar.
  /// These two since version 3. The second is a SignFinder, if there are signs.
  Claims claims;
  std::string_view signTable;
};

Language languageOf(const GrammarSource& source);

bool looksSaved(std::string_view bytes);
/// `program` is null for an abstract grammar.
std::string save(const Lineage& lineage, const Program* program);
std::string save(const SavedGrammar& saved);

/// These throw GrammarError, which names `fileName`. Bytes that are `trusted` are not checksummed.
SavedGrammar openSaved(std::string_view bytes, const std::string& fileName, bool trusted = false);
Lineage lineageOf(const SavedGrammar& saved);
std::shared_ptr<const Program> programOf(const SavedGrammar& saved, const std::string& fileName);
SignFinder signsOf(const SavedGrammar& saved, const std::string& fileName);

}  // namespace ropelight::detail
