#include "grammar/saved.hpp"

#include <boost/crc.hpp>

#include "grammar/archive.hpp"
#include "grammar/tables.hpp"

namespace ropelight::detail {

template <class Archive>
void fields(Archive& archive, SavedGrammar::Source& source) {
  archive(source.name, source.text);
}

template <class Archive>
void fields(Archive& archive, Sign& sign) {
  archive(sign.over, sign.files, sign.weight);
}

template <class Archive>
void fields(Archive& archive, SavedGrammar& saved) {
  Language& language = saved.language;
  archive(language.name, language.aliases, language.files, language.firstLine, saved.sources, saved.tables);
  if (saved.version > 2)
    archive(saved.claims.signs, saved.claims.refines, saved.claims.guests, saved.signTable);
}

namespace {

constexpr std::string_view kSignature = "\x89RLG\r\n\x1A\n";
constexpr std::size_t kHeaderSize = kSignature.size() + 8;

std::uint32_t checksumOf(std::string_view bytes) {
  boost::crc_32_type crc;
  crc.process_bytes(bytes.data(), bytes.size());
  return crc.checksum();
}

std::string wordOf(std::uint32_t value) {
  std::string bytes;
  for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift);
  return bytes;
}

std::uint32_t wordAt(std::string_view bytes, std::size_t at) {
  std::uint32_t value = 0;
  for (unsigned i = 0; i < 4; ++i)
    value |= std::uint32_t{static_cast<unsigned char>(bytes[at + i])} << (8 * i);
  return value;
}

[[noreturn]] void refuseDamaged(const std::string& fileName, const std::string& sign) {
  refuseFile(fileName, "the compiled grammar is damaged (" + sign + "); compile it again from its source");
}

}  // namespace

Language languageOf(const GrammarSource& source) {
  Language language{.name = source.name.value, .origin = source.file.name};
  for (const Text& alias : source.aliases) language.aliases.push_back(alias.value);
  for (const Text& glob : source.files) language.files.push_back(glob.value);
  if (source.firstLine) language.firstLine = source.firstLine->value;
  return language;
}

bool looksSaved(std::string_view bytes) {
  return bytes.starts_with(kSignature.substr(0, 4));
}

std::string save(const Lineage& lineage, const Program* program) {
  const std::string tables = program != nullptr ? writeTables(*program) : "";
  const GrammarSource& own = *lineage.back();
  const std::string signTable =
      program == nullptr || own.signs.empty() ? "" : SignFinder::compile(lineage).write();
  SavedGrammar saved{
      .language = languageOf(own), .tables = tables, .claims = claimsOf(own), .signTable = signTable};
  for (const SourcePtr& source : lineage) {
    // The folder is left out: it is no business of whoever gets the file.
    const std::string_view path = source->file.name;
    saved.sources.push_back({path.substr(path.find_last_of("/\\") + 1), source->file.text});
  }
  return save(saved);
}

std::string save(const SavedGrammar& saved) {
  Writer writer;
  writer(saved);
  return std::string(kSignature) + wordOf(kSavedVersion) + wordOf(checksumOf(writer.bytes)) + writer.bytes;
}

SavedGrammar openSaved(std::string_view bytes, const std::string& fileName, bool trusted) {
  if (!looksSaved(bytes)) refuseFile(fileName, "this is not a compiled grammar, or it is damaged");
  if (bytes.size() < kHeaderSize) refuseDamaged(fileName, "it is cut short");
  if (!bytes.starts_with(kSignature)) refuseDamaged(fileName, "its signature is wrong");
  const std::uint32_t version = wordAt(bytes, kSignature.size());
  if (version > kSavedVersion) {
    refuseFile(fileName, "the compiled grammar has format version " + std::to_string(version) +
                             ", newer than this Ropelight's " + std::to_string(kSavedVersion) +
                             "; upgrade Ropelight, or compile the grammar again");
  }
  const std::string_view body = bytes.substr(kHeaderSize);
  if (version == 0 || (!trusted && checksumOf(body) != wordAt(bytes, kHeaderSize - 4))) {
    refuseDamaged(fileName, "its checksum is wrong");
  }
  SavedGrammar saved{.version = version};
  try {
    Reader reader(body);
    reader(saved);
    require(reader.done() && !saved.sources.empty() && saved.sources.size() <= kMaxInheritance + 1);
    require(!saved.language.name.empty() && isLanguageName(saved.language.name));
    require(saved.claims.signs.size() <= kMaxSigns);
    for (const std::string& alias : saved.language.aliases) require(isLanguageName(alias));
  } catch (const Damaged&) {
    refuseDamaged(fileName, "its parts do not fit together");
  }
  return saved;
}

Lineage lineageOf(const SavedGrammar& saved) {
  Lineage lineage;
  for (const SavedGrammar::Source source : saved.sources) {
    lineage.push_back(readSource({std::string(source.name), std::string(source.text)}));
  }
  return lineage;
}

std::shared_ptr<const Program> programOf(const SavedGrammar& saved, const std::string& fileName) {
  try {
    return saved.tables.empty() ? nullptr : readTables(saved.tables, saved.version);
  } catch (const Damaged&) {
    refuseDamaged(fileName, "its tables are not valid");
  }
}

SignFinder signsOf(const SavedGrammar& saved, const std::string& fileName) {
  try {
    return SignFinder::read(saved.signTable);
  } catch (const Damaged&) {
    refuseDamaged(fileName, "its signs are not valid");
  }
}

}  // namespace ropelight::detail
