// HTML, and the themes that it is shown in.
#pragma once

#include <memory>
#include <optional>

#include "library/languages.hpp"
#include "render/html.hpp"

namespace ropelight::web {

struct Theme {
  Theme(render::Theme shade, std::optional<render::ThemeFile> read)
      : file(std::move(read)),
        html({.theme = shade, .fragment = true, .styleSheet = false, .file = file ? &*file : nullptr}) {}

  std::optional<render::ThemeFile> file;
  render::Html html;
};

/// What JavaScript holds a pointer to. A painter may keep the theme for longer.
using ThemeHandle = std::shared_ptr<const Theme>;

render::Painter& painterFor(Loaded& language, const ThemeHandle& theme);

}  // namespace ropelight::web
