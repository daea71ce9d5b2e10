// The grammars that can name one another, in the order in which they override one another.
#pragma once

#include <exception>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grammar/saved.hpp"

namespace ropelight::detail {

/// The saved form of each bundled grammar. The build writes this function.
std::span<const std::string_view> bundledGrammars();

/// A program that loads its languages one by one bundles only their outlines, and sets this. It gives the
/// saved form of one, in bytes that last, or nothing yet. Such a grammar has no program until it has come.
inline std::string_view (*fetchBundled)(const std::string& name) = nullptr;

/// One grammar file, read but perhaps not yet compiled.
struct Entry {
  /// Throws GrammarError.
  static std::shared_ptr<const Entry> read(std::string_view bytes, const std::string& fileName);

  Language language;
  Claims claims;
  bool isAbstract = false;
  /// One or the other.
  SourcePtr source;
  std::optional<SavedGrammar> saved;
  std::string bytes;  ///< Behind `saved`, unless it is bundled.

  [[nodiscard]] bool isBundled() const { return saved && bytes.empty(); }
};

/// Immutable, but for what it has compiled so far; safe to use from any thread.
class Catalog {
 public:
  using EntryPtr = std::shared_ptr<const Entry>;

  static const std::shared_ptr<const Catalog>& bundled();
  /// A catalog with one more entry, which overrides any of the same name.
  [[nodiscard]] std::shared_ptr<const Catalog> with(EntryPtr entry) const;

  /// One in which the template `host` embeds `guest`, or plain text for null, in place of its usual guest.
  [[nodiscard]] std::shared_ptr<const Catalog> hosting(const Entry& host, const Entry* guest) const;
  /// One in which this entry's program is lenient. Throws GrammarError.
  [[nodiscard]] std::shared_ptr<const Catalog> withLenient(const Entry& entry) const;

  /// Those that are not abstract or overridden, the latest first.
  [[nodiscard]] std::vector<const Entry*> visible() const;
  /// The same with the overridden ones, whose files go to the grammar that overrides them.
  [[nodiscard]] std::vector<const Entry*> claimants() const;
  /// By name or else alias, in any letter case; or null. Abstract grammars are found too.
  /// kOwnLanguage and then a template's name finds its guest.
  [[nodiscard]] const Entry* find(std::string_view name) const;
  /// The words, in lower case, by which a text may name a language, as after a Markdown fence: a name, or
  /// else an alias, or else the ending of a glob such as `*.py`.
  [[nodiscard]] std::map<std::string, const Entry*> languagesByWord() const;
  /// The `guests` of this entry or of one that it overrides, or null if it is no template.
  [[nodiscard]] const Guests* guestsOf(const Entry& entry) const;
  /// The language that those give to a file, or null.
  [[nodiscard]] const Entry* usualGuestOf(const Entry& host, std::string_view path) const;
  /// The entry added last.
  [[nodiscard]] const Entry& newest() const { return *slots_.back()->entry; }

  /// These three throw GrammarError. The program is null for an abstract grammar.
  [[nodiscard]] Lineage lineageOf(const Entry& entry) const;
  [[nodiscard]] std::shared_ptr<const Program> programOf(const Entry& entry) const;
  [[nodiscard]] SignFinder signsOf(const Entry& entry) const;

 private:
  struct Slot {
    explicit Slot(EntryPtr of) : entry(std::move(of)) {}

    EntryPtr entry;
    std::mutex mutex;
    std::shared_ptr<const Program> program;
    std::exception_ptr error;
  };

  [[nodiscard]] std::size_t indexOf(const Entry& entry) const;
  /// Among the first `count`.
  [[nodiscard]] const Entry* find(std::string_view name, std::size_t count) const;
  void gather(const Entry& entry, std::vector<const Entry*>& heirs, Lineage& lineage) const;

  std::vector<std::shared_ptr<Slot>> slots_;
  const Entry* host_ = nullptr;
  const Entry* guest_ = nullptr;
};

}  // namespace ropelight::detail
