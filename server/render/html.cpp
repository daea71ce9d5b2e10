#include "render/html.hpp"

#include <algorithm>
#include <array>
#include <cstdio>

#include "render/escape.hpp"

namespace ropelight::render {
namespace {

std::string css(Colour colour) {
  std::array<char, 8> digits{};
  std::snprintf(digits.data(), digits.size(), "#%06x", colour & 0xFFFFFFU);
  return digits.data();
}

/// The class of the `pre`. Colours hang on it, so that listings with different themes can share a page.
std::string classOfListing(Theme theme) {
  return theme == Theme::Auto ? "rl-auto" : theme == Theme::Light ? "rl-light" : "rl-dark";
}

std::string colourRules(const HtmlOptions& options, Theme theme) {
  const std::string scope = '.' + classOfListing(options.theme);
  std::string rules = scope + (options.fragment ? "" : ",html") +
                      "{color-scheme:" + (theme == Theme::Light ? "light" : "dark") +
                      ";color:" + css(kInk.on(theme)) + ";background:" + css(kGround.on(theme)) + "}\n";
  rules += scope + " .rl-line{color:" + css(kFaint.on(theme)) + "}\n";
  for (const Style& style : styles()) {
    rules += scope + " ." + classOf(style) + "{color:" + css(style.shades.on(theme)) + '}';
  }
  return rules + '\n';
}

/// Declarations, each after a semicolon.
std::string css(Faces faces) {
  std::string out =
      std::string(faces.bold ? ";font-weight:bold" : "") + (faces.italic ? ";font-style:italic" : "");
  if (faces.underline) return out + ";text-decoration:underline" + (faces.strike ? " line-through" : "");
  return out + (faces.strike ? ";text-decoration:line-through" : "");
}

}  // namespace

std::string classOf(const Style& style) {
  std::string name = "rl-" + std::string(style.token);
  std::replace(name.begin(), name.end(), '.', '-');
  return name;
}

std::string styleSheet(const HtmlOptions& options) {
  // Line numbers are generated content, so that copying the code leaves them behind.
  std::string sheet =
      ".ropelight{padding:1em;overflow-x:auto;line-height:1.45;tab-size:4}\n"
      ".ropelight .rl-line::before{content:attr(data-line);margin-right:2ch}\n";
  const char* layout = options.fragment ? "" : "body,.ropelight{margin:0}.ropelight{overflow:visible}\n";
  if (options.file != nullptr) {
    const std::string page = "html{background:" + css(options.file->ground) + "}\n";
    return sheet + layout + (options.fragment ? "" : page);
  }
  for (const Style& style : styles()) {
    if (style.faces != Faces{})
      sheet += ".ropelight ." + classOf(style) + '{' + css(style.faces).substr(1) + '}';
  }
  sheet.append("\n").append(layout);
  sheet += colourRules(options, options.theme == Theme::Dark ? Theme::Dark : Theme::Light);
  if (options.theme == Theme::Auto) {
    sheet += "@media (prefers-color-scheme:dark){\n" + colourRules(options, Theme::Dark) + "}\n";
  }
  return sheet;
}

void Html::begin(std::string& out) const {
  const bool beginsPage = options_.isFirst && !options_.fragment;
  if (beginsPage) {
    out +=
        "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">\n<title>";
    appendHtml(out, options_.title);
    out += "</title>\n";
  }
  if (options_.isFirst && options_.styleSheet) out += "<style>\n" + styleSheet(options_) + "</style>\n";
  if (beginsPage) out += "</head>\n<body>\n";
  if (const ThemeFile* file = options_.file) {
    out += R"(<pre class="ropelight" style="color:)" + css(file->plain.colour) +
           ";background:" + css(file->ground);
  } else {
    out += "<pre class=\"ropelight " + classOfListing(options_.theme);
  }
  out += "\"><code>";
}

void Html::lineNumber(std::string& out, std::string_view number) const {
  out.append("<span class=\"rl-line\" data-line=\"").append(number);
  if (options_.file != nullptr) out += "\" style=\"color:" + css(options_.file->lineNumber.colour);
  out += "\"></span>";
}

std::string Html::opener(const TokenKind* kind, std::string_view grammar) const {
  if (options_.file == nullptr) {
    const Style* style = styleOf(kind);
    return style == nullptr ? "" : "<span class=\"" + classOf(*style) + "\">";
  }
  const Look look = options_.file->lookOf(kind, grammar);
  if (look.colour == options_.file->plain.colour && look.faces == Faces{}) return {};
  return "<span style=\"color:" + css(look.colour) + css(look.faces) + "\">";
}

void Html::escape(std::string& out, std::string_view text) const {
  appendHtml(out, text);
}

void Html::end(std::string& out) const {
  out += options_.fragment || !options_.isLast ? "</code></pre>\n" : "</code></pre>\n</body>\n</html>\n";
}

}  // namespace ropelight::render
