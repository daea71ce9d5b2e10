// A listing for the web: one `pre` element, alone or in a page. It needs no script and no other file.
#pragma once

#include <string>
#include <vector>

#include "render/painter.hpp"

namespace ropelight::render {

struct HtmlOptions {
  std::string title;
  Theme theme = Theme::Auto;  ///< Auto follows the reader's system.
  bool fragment = false;
  bool styleSheet = true;
};

class Html final : public Markup {
 public:
  explicit Html(HtmlOptions options);

  void begin(std::string& out) const override;
  void lineNumber(std::string& out, std::string_view number) const override;
  void piece(std::string& out, const Style* style, std::string_view text) const override;
  void end(std::string& out) const override;

 private:
  HtmlOptions options_;
  std::vector<std::string> openers_;  ///< One for each of styles().
};

}  // namespace ropelight::render
