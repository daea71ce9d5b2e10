// How token names are shown through LSP. The types are those that VS Code, Neovim and Eglot all
// colour with no set-up. Modifiers that LSP does not define are for plugins to style.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::lsp {

/// A client chooses with `initializationOptions.tokenNames`. That legend is for our own plugins: it has
/// a type for each row of the table of names, and one modifier, `vague`.
enum class Legend : std::uint8_t { Standard, TokenNames };

std::vector<std::string_view> tokenTypesOf(Legend legend);
std::vector<std::string_view> tokenModifiersOf(Legend legend);

struct Style {
  std::uint16_t type = 0;       ///< An index into the types.
  std::uint16_t modifiers = 0;  ///< A bit for each of the modifiers.

  friend bool operator==(const Style&, const Style&) = default;
};

/// By the longest known prefix of the name. Nothing, for a token that is left as plain text.
std::optional<Style> styleOf(const TokenKind& kind, Legend legend);

}  // namespace ropelight::lsp
