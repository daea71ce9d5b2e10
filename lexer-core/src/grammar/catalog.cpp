#include "grammar/catalog.hpp"

#include <algorithm>
#include <set>

#include "grammar/compile.hpp"
#include "text/decode.hpp"
#include "text/glob.hpp"
#include "text/json.hpp"

namespace ropelight::detail {
namespace {

void adopt(Entry& entry, SavedGrammar saved, const std::string& origin) {
  entry.language = saved.language;
  entry.language.origin = origin;
  entry.claims = std::move(saved.claims);
  entry.isAbstract = saved.tables.empty();
  entry.saved = std::move(saved);
}

SavedGrammar wholeOf(const Entry& entry) {
  if (fetchBundled == nullptr || !entry.isBundled()) return *entry.saved;
  const std::string_view bytes = fetchBundled(entry.language.name);
  return bytes.empty() ? SavedGrammar{} : openSaved(bytes, entry.language.name, true);
}

/// Two bases may share one of theirs, which is then taken once.
void addOnce(Lineage& lineage, const SourcePtr& source) {
  const auto same = [&](const SourcePtr& other) { return other->file.text == source->file.text; };
  if (std::none_of(lineage.begin(), lineage.end(), same)) lineage.push_back(source);
}

}  // namespace

std::shared_ptr<const Entry> Entry::read(std::string_view bytes, const std::string& fileName) {
  const auto entry = std::make_shared<Entry>();
  if (looksSaved(bytes) || lowerAscii(fileName).ends_with(".rlg")) {
    entry->bytes = bytes;
    adopt(*entry, openSaved(entry->bytes, fileName), fileName);
    return entry;
  }
  try {
    entry->source = readSource({fileName, decode(std::string(bytes)).text});
  } catch (const DecodeError& error) {
    refuseFile(fileName, error.what());
  }
  entry->language = languageOf(*entry->source);
  entry->claims = claimsOf(*entry->source);
  entry->isAbstract = entry->source->isAbstract;
  return entry;
}

const std::shared_ptr<const Catalog>& Catalog::bundled() {
  static const std::shared_ptr<const Catalog> kBundled = [] {
    auto catalog = std::make_shared<Catalog>();
    for (const std::string_view bytes : bundledGrammars()) {
      const auto entry = std::make_shared<Entry>();
      adopt(*entry, openSaved(bytes, "<bundled>", true), "");
      catalog->slots_.push_back(std::make_shared<Slot>(entry));
    }
    return catalog;
  }();
  return kBundled;
}

std::shared_ptr<const Catalog> Catalog::with(EntryPtr entry) const {
  const auto catalog = std::make_shared<Catalog>(*this);
  for (std::shared_ptr<Slot>& slot : catalog->slots_) {
    // The new entry may be what this one extends, so what was compiled no longer holds.
    const SourcePtr& source = slot->entry->source;
    if (source && !source->extends.empty()) slot = std::make_shared<Slot>(slot->entry);
  }
  catalog->slots_.push_back(std::make_shared<Slot>(std::move(entry)));
  return catalog;
}

std::shared_ptr<const Catalog> Catalog::hosting(const Entry& host, const Entry* guest) const {
  const auto catalog = std::make_shared<Catalog>(*this);
  catalog->host_ = &host;
  catalog->guest_ = guest;
  return catalog;
}

std::shared_ptr<const Catalog> Catalog::withLenient(const Entry& entry) const {
  const auto catalog = std::make_shared<Catalog>(*this);
  if (const std::shared_ptr<const Program> program = programOf(entry)) {
    std::shared_ptr<Slot>& slot = catalog->slots_[indexOf(entry)];
    slot = std::make_shared<Slot>(slot->entry);
    slot->program = program->lenient();
  }
  return catalog;
}

std::vector<const Entry*> Catalog::visible() const {
  std::vector<const Entry*> entries;
  std::set<std::string> names;
  for (auto slot = slots_.rbegin(); slot != slots_.rend(); ++slot) {
    const Entry& entry = *(*slot)->entry;
    if (names.insert(lowerAscii(entry.language.name)).second && !entry.isAbstract) entries.push_back(&entry);
  }
  return entries;
}

std::vector<const Entry*> Catalog::claimants() const {
  std::vector<const Entry*> entries;
  for (auto slot = slots_.rbegin(); slot != slots_.rend(); ++slot) {
    if (!(*slot)->entry->isAbstract) entries.push_back((*slot)->entry.get());
  }
  return entries;
}

const Entry* Catalog::find(std::string_view name) const {
  if (!name.starts_with(kOwnLanguage)) return find(name, slots_.size());
  const Entry* host = find(name.substr(kOwnLanguage.size()), slots_.size());
  return host == nullptr ? nullptr : host == host_ ? guest_ : usualGuestOf(*host, "");
}

// What is listed later takes the place of what was listed before.
std::map<std::string, const Entry*> Catalog::languagesByWord() const {
  std::map<std::string, const Entry*> words;
  std::vector<std::pair<const Language*, const Entry*>> languages;
  for (const std::shared_ptr<Slot>& slot : slots_) {
    const Entry* latest = find(slot->entry->language.name);
    if (!latest->isAbstract) languages.emplace_back(&slot->entry->language, latest);
  }
  for (const auto& [language, entry] : languages) {
    for (const std::string& glob : language->files) {
      if (glob.starts_with("*.")) words[lowerAscii(glob.substr(2))] = entry;
    }
  }
  for (const auto& [language, entry] : languages) {
    for (const std::string& alias : language->aliases) words[lowerAscii(alias)] = entry;
  }
  for (const auto& [language, entry] : languages) words[lowerAscii(language->name)] = entry;
  return words;
}

const Guests* Catalog::guestsOf(const Entry& entry) const {
  for (auto slot = slots_.rbegin(); slot != slots_.rend(); ++slot) {
    const Entry& each = *(*slot)->entry;
    if (each.claims.guests && equalIgnoringCase(each.language.name, entry.language.name))
      return &*each.claims.guests;
  }
  return nullptr;
}

const Entry* Catalog::usualGuestOf(const Entry& host, std::string_view path) const {
  if (const Guests* guests = guestsOf(host)) {
    for (const auto& [glob, language] : *guests) {
      if (matchesPath(glob, path)) return language.empty() ? nullptr : find(language, slots_.size());
    }
  }
  return nullptr;
}

const Entry* Catalog::find(std::string_view name, std::size_t count) const {
  const auto isWanted = [&](const std::string& other) { return equalIgnoringCase(other, name); };
  for (std::size_t i = count; i-- > 0;) {
    if (isWanted(slots_[i]->entry->language.name)) return slots_[i]->entry.get();
  }
  // An overridden grammar's aliases lead to the one that overrides it.
  for (std::size_t i = count; i-- > 0;) {
    const Language& language = slots_[i]->entry->language;
    if (std::any_of(language.aliases.begin(), language.aliases.end(), isWanted))
      return find(language.name, count);
  }
  return nullptr;
}

std::size_t Catalog::indexOf(const Entry& entry) const {
  const auto holdsIt = [&](const std::shared_ptr<Slot>& slot) { return slot->entry.get() == &entry; };
  return static_cast<std::size_t>(std::find_if(slots_.begin(), slots_.end(), holdsIt) - slots_.begin());
}

Lineage Catalog::lineageOf(const Entry& entry) const {
  Lineage lineage;
  std::vector<const Entry*> heirs;
  gather(entry, heirs, lineage);
  return lineage;
}

void Catalog::gather(const Entry& entry, std::vector<const Entry*>& heirs, Lineage& lineage) const {
  if (entry.saved) {
    for (const SourcePtr& source : detail::lineageOf(wholeOf(entry))) addOnce(lineage, source);
    return;
  }
  if (std::find(lineage.begin(), lineage.end(), entry.source) != lineage.end()) return;
  heirs.push_back(&entry);
  std::set<const Entry*> bases;
  for (const Text& name : entry.source->extends) {
    const bool ownName = lowerAscii(name.value) == lowerAscii(entry.language.name);
    const Entry* base = find(name.value, ownName ? indexOf(entry) : slots_.size());
    if (base == nullptr) {
      std::vector<std::string_view> known;
      for (const auto& slot : slots_) {
        if (slot->entry.get() != &entry) known.push_back(slot->entry->language.name);
      }
      refuse(name.where, "unknown grammar " + inQuotes(name.value) + suggestion(name.value, known));
    }
    if (std::find(heirs.begin(), heirs.end(), base) != heirs.end()) {
      refuse(name.where, "the grammar " + inQuotes(name.value) + " extends itself");
    }
    if (heirs.size() <= kMaxInheritance && bases.insert(base).second) gather(*base, heirs, lineage);
    if (heirs.size() + lineage.size() > kMaxInheritance) {
      refuse(name.where,
             "more than " + std::to_string(kMaxInheritance) + " grammars extend one another here");
    }
  }
  heirs.pop_back();
  lineage.push_back(entry.source);
}

std::shared_ptr<const Program> Catalog::programOf(const Entry& entry) const {
  Slot& slot = *slots_.at(indexOf(entry));
  const std::lock_guard lock(slot.mutex);
  if (!slot.program && !slot.error) {
    try {
      slot.program =
          entry.saved ? detail::programOf(wholeOf(entry), entry.language.origin) : compile(lineageOf(entry));
    } catch (const GrammarError&) {
      slot.error = std::current_exception();
    }
  }
  if (slot.error) std::rethrow_exception(slot.error);
  return slot.program;
}

SignFinder Catalog::signsOf(const Entry& entry) const {
  return entry.saved ? detail::signsOf(*entry.saved, entry.language.origin)
                     : SignFinder::compile(lineageOf(entry));
}

}  // namespace ropelight::detail
