// How token names are shown through LSP. The types are those that VS Code, Neovim and Eglot all
// colour with no set-up. Modifiers that LSP does not define are for plugins to style.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ropelight::lsp {

/// The commonest come first, where an index takes one digit.
inline constexpr auto kTokenTypes = std::to_array<std::string_view>(
    {"variable", "operator",   "keyword",   "string", "comment",       "number", "function",  "type",
     "property", "enumMember", "macro",     "method", "parameter",     "regexp", "decorator", "namespace",
     "class",    "struct",     "interface", "enum",   "typeParameter", "event"});

inline constexpr auto kTokenModifiers = std::to_array<std::string_view>(
    {"documentation", "defaultLibrary", "escape", "deprecated", "bold", "italic", "inserted", "deleted"});

struct Style {
  std::uint8_t type = 0;       ///< An index into kTokenTypes.
  std::uint8_t modifiers = 0;  ///< A bit for each of kTokenModifiers.

  friend bool operator==(const Style&, const Style&) = default;
};

/// By the longest known prefix of the name. Nothing, for a token that is left as plain text.
std::optional<Style> styleOf(std::string_view tokenName);

}  // namespace ropelight::lsp
