#include "render/html.hpp"

#include <algorithm>
#include <array>
#include <cstdio>
#include <utility>

#include "render/escape.hpp"

namespace ropelight::render {
namespace {

std::string classOf(const Style& style) {
  std::string name = "rl-" + std::string(style.token);
  std::replace(name.begin(), name.end(), '.', '-');
  return name;
}

std::string css(Colour colour) {
  std::array<char, 8> digits{};
  std::snprintf(digits.data(), digits.size(), "#%06x", colour & 0xFFFFFFU);
  return digits.data();
}

/// The class of the `pre`. Colours hang on it, so that listings with different themes can share a page.
std::string classOf(Theme theme) {
  return theme == Theme::Auto ? "rl-auto" : theme == Theme::Light ? "rl-light" : "rl-dark";
}

std::string colourRules(const HtmlOptions& options, Theme theme) {
  const std::string scope = '.' + classOf(options.theme);
  std::string rules = scope + (options.fragment ? "" : ",html") +
                      "{color-scheme:" + (theme == Theme::Light ? "light" : "dark") +
                      ";color:" + css(kInk.on(theme)) + ";background:" + css(kGround.on(theme)) + "}\n";
  rules += scope + " .rl-line{color:" + css(kFaint.on(theme)) + "}\n";
  for (const Style& style : styles()) {
    rules += scope + " ." + classOf(style) + "{color:" + css(style.shades.on(theme)) + '}';
  }
  return rules + '\n';
}

std::string styleSheet(const HtmlOptions& options) {
  constexpr std::array kFaces = {"", "{font-weight:bold}", "{font-style:italic}",
                                 "{text-decoration:underline}", "{text-decoration:line-through}"};
  // Line numbers are generated content, so that copying the code leaves them behind.
  std::string sheet =
      "<style>\n.ropelight{padding:1em;overflow-x:auto;line-height:1.45;tab-size:4}\n"
      ".ropelight .rl-line::before{content:attr(data-line);margin-right:2ch}\n";
  for (const Style& style : styles()) {
    if (style.face == Style::Face::Plain) continue;
    sheet += ".ropelight ." + classOf(style) + kFaces[static_cast<std::size_t>(style.face)];
  }
  sheet += options.fragment ? "\n" : "\nbody,.ropelight{margin:0}.ropelight{overflow:visible}\n";
  sheet += colourRules(options, options.theme == Theme::Dark ? Theme::Dark : Theme::Light);
  if (options.theme == Theme::Auto) {
    sheet += "@media (prefers-color-scheme:dark){\n" + colourRules(options, Theme::Dark) + "}\n";
  }
  return sheet + "</style>\n";
}

}  // namespace

Html::Html(HtmlOptions options) : options_(std::move(options)) {
  for (const Style& style : styles()) openers_.push_back("<span class=\"" + classOf(style) + "\">");
}

void Html::begin(std::string& out) const {
  if (!options_.fragment) {
    out +=
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n<title>";
    appendHtml(out, options_.title);
    out += "</title>\n";
  }
  if (options_.styleSheet) out += styleSheet(options_);
  if (!options_.fragment) out += "</head>\n<body>\n";
  out += "<pre class=\"ropelight " + classOf(options_.theme) + "\"><code>";
}

void Html::lineNumber(std::string& out, std::string_view number) const {
  out.append("<span class=\"rl-line\" data-line=\"").append(number).append("\"></span>");
}

void Html::piece(std::string& out, const Style* style, std::string_view text) const {
  if (style != nullptr) out += openers_[style - styles().data()];
  appendHtml(out, text);
  if (style != nullptr) out += "</span>";
}

void Html::end(std::string& out) const {
  out += options_.fragment ? "</code></pre>\n" : "</code></pre>\n</body>\n</html>\n";
}

}  // namespace ropelight::render
