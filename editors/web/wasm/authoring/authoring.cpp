// What the larger module adds: compiling, checking and importing grammars, their sources, and the choice of
// one.
#include "authoring/check.hpp"
#include "importing/importing.hpp"
#include "kit/bundle.hpp"
#include "kit/json.hpp"
#include "library/languages.hpp"
#include "library/replies.hpp"
#include "render/escape.hpp"

namespace ropelight::web {

void ROPELIGHT_IMPORT(takeBytes)(const char* bytes, std::size_t size);

namespace {

/// The newest entry of the result is the grammar, in place of any that was added under its name.
Registry registryWith(std::string_view json) {
  Registry registry = registryWithout(Registry().add(json, "<grammar>"));
  registry.add(json, "<grammar>");
  return registry;
}

}  // namespace

/// Replies with what `ropelight grammar compile` would write.
void ROPELIGHT_EXPORT(compileGrammar)(const char* json, std::size_t size) {
  guarded([&] {
    const Registry registry = registryWith({json, size});
    const kit::Catalog& catalog = registry.catalog();
    const auto program = catalog.programOf(catalog.newest());
    const std::string saved = kit::save(catalog.lineageOf(catalog.newest()), program.get());
    takeBytes(saved.data(), saved.size());
    return 0;
  });
}

void ROPELIGHT_EXPORT(checkGrammar)(const char* json, std::size_t size) {
  replyWith([&] {
    const Registry registry = registryWith({json, size});
    return jsonOf(authoring::check(registry.catalog(), registry.catalog().newest()));
  });
}

void ROPELIGHT_EXPORT(importTextMate)(const char* text, std::size_t size, const char* file,
                                      std::size_t length) {
  replyWith([&] {
    const importing::Imported imported = importing::importGrammar({text, size}, {file, length});
    const auto spell = [](const importing::Warning& warning) {
      return render::jsonString(warning.file + ':' + std::to_string(warning.line) + ": " + warning.message);
    };
    return R"({"grammar":)" + render::jsonString(imported.grammar) + R"(,"warnings":)" +
           jsonArray(imported.warnings, spell) + '}';
  });
}

void ROPELIGHT_EXPORT(sourceOf)(const char* name, std::size_t size) {
  replyWith([&]() -> std::string {
    const kit::Catalog& catalog = Registry().catalog();
    const kit::Entry* entry = catalog.find({name, size});
    if (entry == nullptr)
      throw std::runtime_error("no bundled grammar is named " + kit::inQuotes({name, size}));
    const kit::Lineage lineage = catalog.lineageOf(*entry);
    return lineage.empty() ? "" : lineage.back()->file.text;
  });
}

void ROPELIGHT_EXPORT(detectLanguage)(const char* path, std::size_t length, const char* start,
                                      std::size_t startSize, const char* end, std::size_t endSize) {
  replyWith([&] {
    return currentRegistry().choose({{path, length}, {start, startSize}, {end, endSize}}).language;
  });
}

}  // namespace ropelight::web
