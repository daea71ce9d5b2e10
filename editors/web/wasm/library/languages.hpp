// The module's grammars: those bundled, as far as they have been loaded, and those added.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "render/painter.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::web {

struct Theme;

/// A grammar, and its painters for the themes that it was last shown in.
struct Loaded {
  Grammar grammar;
  std::vector<std::pair<std::shared_ptr<const Theme>, std::unique_ptr<render::Painter>>> painters{};
};

/// The same object until a grammar is added or removed, or comes late. Throws if there is no such language,
/// or it has not been loaded.
std::shared_ptr<Loaded> languageNamed(std::string_view name);

const Registry& currentRegistry();
/// As it would be if the added grammar of that name, if any, were removed.
Registry registryWithout(std::string_view name);

}  // namespace ropelight::web
