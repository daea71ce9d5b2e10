// A VS Code colour theme, read from its JSON.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "render/scope_rules.hpp"

namespace ropelight::render {

struct ThemeFile {
  Colour ground = 0;
  Look plain;
  Look lineNumber;
  ScopeRules rules;

  /// With the files that it includes. Throws GrammarError, which names the file and the cause.
  static ThemeFile read(const std::filesystem::path& file);
  /// From strict JSON that includes nothing. It reads no disk, and throws as `read` does.
  static ThemeFile parse(std::string_view text, const std::string& name);

  /// `kind` is null for text that no token covers, in a document of `grammar`.
  [[nodiscard]] Look lookOf(const TokenKind* kind, std::string_view grammar) const;
};

}  // namespace ropelight::render
