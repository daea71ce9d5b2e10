#include "packaging/contents.hpp"

#include <algorithm>
#include <functional>
#include <set>
#include <stdexcept>

#include "kit/json.hpp"
#include "kit/text.hpp"
#include "packaging/quoting.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::packaging {
namespace {

constexpr std::size_t kLongestId = 64;

bool isIdCharacter(char c) {
  return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '-' || c == '_';
}

/// The names of the languages that a grammar hands text to.
std::set<std::string> guestsIn(const kit::Lineage& lineage) {
  std::set<std::string> names;
  for (const auto& source : lineage) {
    for (const kit::ModeSource& mode : source->modes) {
      if (mode.embed && !mode.embed->value.starts_with(kit::kOwnLanguage))
        names.emplace(kit::splitEmbed(mode.embed->value).first);
    }
  }
  if (const auto& guests = lineage.back()->guests) {
    for (const kit::GuestSource& guest : *guests) names.insert(guest.language.value);
  }
  return names;
}

/// A grammar that extends its own name gets the one that it overrides, which for a user is the bundled one.
void requireBundledBase(const kit::Lineage& lineage, const kit::Text& base) {
  const kit::Catalog& bundled = *kit::Catalog::bundled();
  const kit::Entry* usual = bundled.find(base.value);
  for (const auto& source : lineage) {
    if (source == lineage.back() || kit::lowerAscii(source->name.value) != kit::lowerAscii(base.value))
      continue;
    if (usual == nullptr || bundled.lineageOf(*usual).back()->file.text != source->file.text) {
      kit::refuse(base.where, "this is " + source->file.name +
                                  ", and a package can hold only one grammar of a name; rename one of them");
    }
  }
}

/// A name for the grammar's file that any file system takes, and that no other has.
std::string stemFor(std::string name, std::set<std::string>& taken) {
  name.resize(std::min(name.size(), kLongestId));
  std::replace_if(name.begin(), name.end(), std::not_fn(isIdCharacter), '_');
  std::string stem = name;
  for (int count = 2; !taken.insert(stem).second; ++count) stem = name + '-' + std::to_string(count);
  return stem;
}

FileType fileTypeOf(const kit::Catalog& catalog, const kit::Entry& entry, const Grammar& grammar) {
  const Language& language = entry.language;
  FileType type{"", language.name, language.files, grammar.conventions()};
  std::vector<std::string> names{language.name};
  names.insert(names.end(), language.aliases.begin(), language.aliases.end());
  for (const std::string& name : names) {
    const std::string id = kit::lowerAscii(name);
    if (id == kit::lowerAscii(language.name)) type.title = name;
    if (type.id.empty() && !id.empty() && id.size() <= kLongestId && id.front() >= 'a' &&
        std::all_of(id.begin(), id.end(), isIdCharacter) && catalog.find(id) == &entry) {
      type.id = id;
    }
  }
  if (type.id.empty()) {
    kit::refuseFile(language.origin, "editors cannot use " + kit::inQuotes(language.name) +
                                         R"( as an id; add to "aliases" a name of up to 64 ASCII letters, )"
                                         "digits, - and _ that starts with a letter");
  }
  return type;
}

}  // namespace

void Contents::add(const kit::Catalog& catalog, const kit::Entry& entry) {
  if (entry.isBundled())
    throw std::invalid_argument(entry.language.name + " is bundled: everyone who has Ropelight has it");
  take(catalog, entry).isNamed = true;
}

Contents::Member& Contents::take(const kit::Catalog& catalog, const kit::Entry& entry) {
  const Language& language = entry.language;
  // A checkout's line ends must not show in the package. In JSON they are only ever white space.
  const std::string bytes = entry.source ? replaced(entry.source->file.text, "\r\n", "\n") : entry.bytes;
  const auto [place, isNew] =
      members_.try_emplace(kit::lowerAscii(language.name), Member{language.origin, bytes, !entry.source});
  Member& member = place->second;
  if (!isNew && member.bytes != bytes) {
    throw std::invalid_argument(member.origin + " and " + language.origin + " are both named " +
                                kit::inQuotes(language.name) + "; a package can hold only one");
  }
  if (!isNew) return member;

  const kit::Lineage lineage = catalog.lineageOf(entry);
  const auto need = [&](const kit::Entry* other) {
    if (other != nullptr && other != &entry && !other->isBundled()) take(catalog, *other).isNeeded = true;
  };
  // A compiled grammar holds all that it extends.
  for (const kit::Text& base : entry.source ? entry.source->extends : std::vector<kit::Text>{}) {
    if (catalog.find(base.value) == &entry) requireBundledBase(lineage, base);
    need(catalog.find(base.value));
  }
  for (const std::string& name : guestsIn(lineage)) {
    // The author's private version of a bundled language is not forced on the users.
    if (kit::Catalog::bundled()->find(name) == nullptr) need(catalog.find(name));
  }
  return member;
}

Package Contents::package() const {
  Package package;
  Registry registry;
  std::set<std::string> stems;
  for (const auto& [name, member] : members_) {
    registry.add(member.bytes, member.origin);
    package.grammars.push_back({stemFor(name, stems) + (member.isCompiled ? ".rlg" : ".json"), member.bytes});
  }

  std::vector<std::string> roots;
  for (const auto& [name, member] : members_) {
    const kit::Entry& entry = *registry.catalog().find(name);
    const std::optional<Grammar> grammar = registry.find(name);
    if (!grammar) continue;
    const auto warn = [&, &origin = member.origin](const std::string& message) {
      package.warnings.push_back(
          {.severity = GrammarIssue::Severity::Warning, .file = origin, .message = message});
    };
    for (const std::string& guest : guestsIn(registry.catalog().lineageOf(entry))) {
      if (!guest.empty() && registry.catalog().find(guest) == nullptr)
        warn("the embedded language " + kit::inQuotes(guest) + " is neither bundled nor in the package");
    }
    const bool claimsFiles = !entry.language.files.empty() || !entry.language.firstLine.empty() ||
                             !entry.claims.signs.empty() || kit::Catalog::bundled()->find(name) != nullptr;
    if (!claimsFiles && member.isNeeded) continue;
    if (!claimsFiles) warn(R"(it has no "files", so users must choose this language by hand)");
    package.types.push_back(fileTypeOf(registry.catalog(), entry, *grammar));
    if (!member.isNeeded) roots.push_back(package.types.back().id);
  }
  if (package.types.empty())
    throw std::invalid_argument("there is no language to package, only parts of one");
  if (package.types.size() == 1) roots = {package.types.front().id};
  if (roots.size() == 1) package.mainId = roots.front();
  return package;
}

std::vector<std::string> Contents::needed() const {
  std::vector<std::string> files;
  for (const auto& [name, member] : members_) {
    if (!member.isNamed) files.push_back(member.origin);
  }
  return files;
}

}  // namespace ropelight::packaging
