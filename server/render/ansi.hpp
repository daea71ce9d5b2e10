// Colour for terminals.
#pragma once

#include <cstdint>
#include <string>

#include "render/painter.hpp"
#include "render/theme_file.hpp"

namespace ropelight::render {

/// Terminal16 names the terminal's own colours, whatever its user has made of them.
enum class Palette : std::uint8_t { None, Terminal16, Indexed256, TrueColour };

/// Each piece resets its colour, so any line can be shown alone, as pagers and grep do.
class Ansi final : public Markup {
 public:
  /// `file` takes the place of the built-in colours, unless it is null. It must outlive this.
  Ansi(Palette palette, Theme theme, const ThemeFile* file);

  [[nodiscard]] std::string opener(const TokenKind* kind, std::string_view grammar) const override;
  void lineNumber(std::string& out, std::string_view number) const override;
  [[nodiscard]] std::string_view closer() const override { return "\x1B[0m"; }
  void escape(std::string& out, std::string_view text) const override;

 private:
  [[nodiscard]] std::string sequenceFor(const Style& style) const;
  [[nodiscard]] std::string sequenceFor(const Look& look) const;

  Palette palette_;
  Theme theme_;
  const ThemeFile* file_;
  std::string numberSequence_;
};

}  // namespace ropelight::render
