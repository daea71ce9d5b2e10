#include "lsp/workspace/chooser.hpp"

#include <algorithm>

namespace ropelight::lsp {
namespace {

/// Makes the choice, and gives what `then` makes of it and of the registry and clues that led to it.
template <class Then>
std::optional<Grammar> withChoice(const Chooser& chooser, std::string_view start, std::string_view end,
                                  Then then) {
  const std::string attribute = chooser.linter ? chooser.linter->declaredLanguageOf(chooser.path) : "";
  Clues clues{chooser.path, start, end, chooser.language, attribute, chooser.editorId};
  while (true) {
    for (const auto& set : chooser.sets) {
      try {
        if (const auto grammar = set->registry().choose(clues).grammar)
          return then(*grammar, set->registry(), clues);
      } catch (const GrammarError&) {
        // A broken grammar is no choice. Its faults are published with its own file.
      }
    }
    if (clues.language.empty() || chooser.isForced) return {};
    clues.language = {};
  }
}

}  // namespace

std::optional<Grammar> Chooser::choose(std::string_view start, std::string_view end) const {
  return withChoice(*this, start, end,
                    [](const Grammar& grammar, const Registry&, const Clues&) { return grammar; });
}

std::optional<Grammar> Chooser::choose(const Document& document) const {
  // A little more, for a byte-order mark and so that a line which is cut can be told from a whole one.
  constexpr Offset kSize = Clues::kBytes + 4;
  const Offset size = document.size();
  return choose(document.text({0, kSize}), document.text({size - std::min(size, kSize), size}));
}

std::optional<Grammar> Chooser::cleanRival(std::string_view text) const {
  return withChoice(*this, text, text, [&](const Grammar&, const Registry& registry, const Clues& clues) {
    return registry.cleanRival(clues, text);
  });
}

std::string Chooser::originOf(const Grammar& grammar) const {
  for (const auto& set : sets) {
    for (const Language& known : set->languages()) {
      if (known.name == grammar.name()) return known.origin;
    }
  }
  return {};
}

}  // namespace ropelight::lsp
