#include "library/languages.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "bundle/bundle.hpp"
#include "kit/compiler.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "library/replies.hpp"
#include "render/escape.hpp"

namespace ropelight::web {
namespace {

struct Added {
  std::string name;  ///< In lower case.
  std::string saved;
};

/// A lexer keeps the guests that it has found, and plain text for those that had not come. So all are made
/// afresh when one comes late.
struct Current {
  Registry registry = registryWithout({});
  std::uint32_t late = lateGrammars();
  std::map<std::string, std::shared_ptr<Loaded>, std::less<>> languages;
};

std::vector<Added> added;
std::optional<Current> made;

Current& current() {
  if (!made || made->late != lateGrammars()) made = Current();
  return *made;
}

/// It is in no registry, where a fence that named it would differ from the command line's.
bool isPlain(std::string_view name) {
  return name == "text" && currentRegistry().catalog().find(name) == nullptr;
}

const Grammar& plainGrammar() {
  static const Grammar kPlain = Grammar::fromJson(kPlainGrammar);
  return kPlain;
}

const kit::Entry& entryNamed(std::string_view name) {
  if (const kit::Entry* entry = currentRegistry().catalog().find(name)) return *entry;
  std::vector<std::string_view> known;
  for (const kit::Entry* entry : currentRegistry().catalog().visible()) known.push_back(entry->language.name);
  throw std::runtime_error("unknown language " + kit::inQuotes(name) + kit::suggestion(name, known));
}

void fetchWithGuests(const kit::Entry& entry, std::set<const kit::Entry*>& seen) {
  const kit::Catalog& catalog = currentRegistry().catalog();
  const auto program = seen.insert(&entry).second ? catalog.programOf(entry) : nullptr;
  if (!program) return;
  for (const kit::Mode& mode : program->modes) {
    if (const kit::Entry* guest = mode.embed ? catalog.find(kit::splitEmbed(*mode.embed).first) : nullptr)
      fetchWithGuests(*guest, seen);
  }
}

void forget(std::string_view name) {
  std::erase_if(added, [&](const Added& each) { return each.name == kit::lowerAscii(name); });
  made.reset();
}

}  // namespace

Registry registryWithout(std::string_view name) {
  Registry registry;
  // With anything added, a registry has lexers of its own, which end with it.
  registry.add(R"({"name": "ropelight-web", "abstract": true, "modes": {}})", "<nothing>");
  for (const Added& each : added) {
    if (each.name != kit::lowerAscii(name)) registry.add(each.saved, each.name);
  }
  return registry;
}

const Registry& currentRegistry() {
  return current().registry;
}

std::shared_ptr<Loaded> languageNamed(std::string_view name) {
  auto& languages = current().languages;
  if (const auto known = languages.find(name); known != languages.end()) return known->second;
  if (isPlain(name)) return languages[std::string(name)] = std::make_shared<Loaded>(Loaded{plainGrammar()});
  const kit::Entry& root = entryNamed(name.substr(0, name.find('/')));
  if (root.isBundled() && !isSupplied(root.language.name)) {
    throw std::runtime_error("the language " + kit::inQuotes(name) +
                             " is not loaded: name it in `languages`, or await `load` first");
  }
  const std::optional<Grammar> grammar = currentRegistry().find(name);
  if (!grammar) throw std::runtime_error("unknown language " + kit::inQuotes(name));
  return languages[std::string(name)] = std::make_shared<Loaded>(Loaded{*grammar});
}

/// Asks for a language's grammar, or a template's and its guest's, and perhaps for all that they embed.
void ROPELIGHT_EXPORT(fetchLanguage)(const char* name, std::size_t size, bool withGuests) {
  guarded([&] {
    std::set<const kit::Entry*> seen;
    std::string_view rest(name, size);
    if (isPlain(rest)) return 0;
    do {
      const kit::Entry& entry = entryNamed(kit::takeUntil(rest, "/"));
      if (withGuests) fetchWithGuests(entry, seen);
      static_cast<void>(currentRegistry().catalog().programOf(entry));
    } while (!rest.empty());
    return 0;
  });
}

void ROPELIGHT_EXPORT(listLanguages)() {
  replyWith([] {
    return jsonArray(currentRegistry().languages(), [](const Language& language) {
      return R"({"name":)" + render::jsonString(language.name) + R"(,"aliases":)" +
             jsonArray(language.aliases, render::jsonString) + R"(,"files":)" +
             jsonArray(language.files, render::jsonString) + '}';
    });
  });
}

/// Takes a compiled grammar, and replies with its name.
void ROPELIGHT_EXPORT(addGrammar)(const char* bytes, std::size_t size) {
  replyWith([&] {
    Registry trial;
    std::string name = trial.add({bytes, size}, "<grammar>.rlg");
    static_cast<void>(trial.catalog().programOf(trial.catalog().newest()));
    forget(name);
    added.push_back({kit::lowerAscii(name), {bytes, size}});
    return name;
  });
}

void ROPELIGHT_EXPORT(removeGrammar)(const char* name, std::size_t size) {
  forget({name, size});
}

}  // namespace ropelight::web
