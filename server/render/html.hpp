// A listing for the web: one `pre` element, alone or in a page. It needs no script and no other file.
#pragma once

#include <string>
#include <utility>

#include "render/painter.hpp"
#include "render/theme_file.hpp"

namespace ropelight::render {

struct HtmlOptions {
  std::string title;
  Theme theme = Theme::Auto;  ///< Auto follows the reader's system.
  bool fragment = false;
  bool styleSheet = true;
  const ThemeFile* file = nullptr;  ///< Its colours go into `style` attributes, in place of classes.
  /// Several listings share one page, which the first begins and the last ends.
  bool isFirst = true;
  bool isLast = true;
};

std::string classOf(const Style& style);
/// The CSS that listings with these options need.
std::string styleSheet(const HtmlOptions& options);

class Html final : public Markup {
 public:
  explicit Html(HtmlOptions options) : options_(std::move(options)) {}

  void begin(std::string& out) const override;
  void lineNumber(std::string& out, std::string_view number) const override;
  [[nodiscard]] std::string opener(const TokenKind* kind, std::string_view grammar) const override;
  [[nodiscard]] std::string_view closer() const override { return "</span>"; }
  void escape(std::string& out, std::string_view text) const override;
  void end(std::string& out) const override;

 private:
  HtmlOptions options_;
};

}  // namespace ropelight::render
