// Colour for terminals.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "render/painter.hpp"

namespace ropelight::render {

enum class Palette : std::uint8_t { None, Indexed256, TrueColour };

/// Each piece resets its colour, so any line can be shown alone, as pagers and grep do.
class Ansi final : public Markup {
 public:
  Ansi(Palette palette, Theme theme);

  void lineNumber(std::string& out, std::string_view number) const override;
  void piece(std::string& out, const Style* style, std::string_view text) const override;

 private:
  std::string numberSequence_;
  std::vector<std::string> sequences_;  ///< One for each of styles(); all empty without a palette.
};

}  // namespace ropelight::render
