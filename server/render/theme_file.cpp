// Themes are written against VS Code's lenient reader, so this one is as lenient: it takes comments,
// trailing commas and repeated keys, and passes over a rule or a colour that makes no sense.
#include "render/theme_file.hpp"

#include <algorithm>
#include <charconv>
#include <map>
#include <nlohmann/json.hpp>

#include "kit/files.hpp"
#include "kit/json.hpp"
#include "kit/text.hpp"
#include "names/names.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::render {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;

constexpr std::size_t kMaxThemeBytes = 4 << 20;
constexpr std::size_t kMaxIncludes = 32;

std::string withoutTrailingCommas(std::string text) {
  Offset comma = 0;
  const Grammar jsonc = Registry().find("jsonc").value();
  for (const Token& token : jsonc.tokens(text)) {
    if (names::refines(token.kind->name, "comment")) continue;
    if (comma > 0 && (text[token.begin] == ']' || text[token.begin] == '}')) text[comma] = ' ';
    comma = text[token.begin] == ',' ? token.begin : 0;
  }
  return text;
}

json themeJsonOf(const fs::path& path) {
  kit::SourceFile file{path.string(), {}};
  try {
    file.text = kit::decode(kit::readFile(path, kMaxThemeBytes)).text;
  } catch (const std::runtime_error& error) {
    kit::refuseFile(file.name, std::string("cannot read the theme: ") + error.what());
  }
  // Only ASCII bears on colours, so a name or a comment in some other encoding does no harm.
  std::replace(file.text.begin(), file.text.end(), kit::kBadByte, '?');
  if (file.text.starts_with('<')) kit::refuseFile(file.name, "this is XML; only themes in JSON can be read");
  try {
    return json::parse(withoutTrailingCommas(file.text), nullptr, true, true);
  } catch (const json::parse_error& error) {
    const auto at = static_cast<Offset>(std::min(error.byte - 1, file.text.size()));
    kit::refuse({&file, {at, at + 1}}, "invalid JSON");
  } catch (const json::exception&) {
    kit::refuseFile(file.name, "a number is too large");
  }
}

const json& memberOf(const json& object, const char* key) {
  static const json kMissing;
  return object.contains(key) ? object[key] : kMissing;
}

std::string textIn(const json& value) {
  return value.is_string() ? value.get<std::string>() : "";
}

/// `#RGB`, `#RGBA`, `#RRGGBB` or `#RRGGBBAA`. One that is not opaque is mixed with what lies `under` it.
std::optional<Colour> colourFrom(std::string_view text, Colour under) {
  if (!text.starts_with('#')) return {};
  std::string digits;
  for (const char digit : text.substr(1)) digits.append(text.size() <= 5 ? 2 : 1, digit);
  if (digits.size() == 6) digits += "ff";
  std::uint32_t value = 0;
  const char* end = digits.data() + digits.size();
  if (digits.size() != 8 || std::from_chars(digits.data(), end, value, 16).ptr != end) return {};
  const std::uint32_t alpha = value & 0xFF;
  Colour mixed = 0;
  for (const int shift : {0, 8, 16}) {
    const std::uint32_t sum = (value >> (shift + 8) & 0xFF) * alpha + (under >> shift & 0xFF) * (255 - alpha);
    mixed |= (sum + 127) / 255 << shift;
  }
  return mixed;
}

std::optional<Faces> facesFrom(const json& fontStyle) {
  if (!fontStyle.is_string()) return {};
  const std::vector<std::string_view> words = names::split(fontStyle.get_ref<const std::string&>());
  const auto has = [&](std::string_view word) { return std::count(words.begin(), words.end(), word) > 0; };
  return Faces{has("bold"), has("italic"), has("underline"), has("strikethrough")};
}

/// What a theme and those that it includes say. Colours stay text until the ground is known.
struct ThemeSource {
  struct Rule {
    std::string selectors;
    std::string colour;
    std::optional<Faces> faces;
  };

  bool isLight = false;
  std::map<std::string, std::string> colours;
  std::map<std::string, std::string> defaults;  ///< From rules that have no scope.
  std::vector<Rule> rules;

  void addFile(const fs::path& file, std::size_t depth) {
    if (depth == kMaxIncludes) kit::refuseFile(file.string(), "the theme includes itself");
    const json theme = themeJsonOf(file);
    if (const std::string included = textIn(memberOf(theme, "include")); !included.empty())
      addFile(kit::normalPath((file.parent_path() / included).string()), depth + 1);
    add(theme, file.string());
  }

  /// All but what it includes.
  void add(const json& theme, const std::string& file) {
    const json& list = memberOf(theme, theme.contains("tokenColors") ? "tokenColors" : "settings");
    if (list.is_string())
      kit::refuseFile(file, "\"tokenColors\" names another file; only a list of rules can be read");
    if (!list.is_array() && textIn(memberOf(theme, "include")).empty() &&
        !memberOf(theme, "colors").is_object()) {
      kit::refuseFile(file, R"(this is not a VS Code theme: it has no "tokenColors", "colors" or "include")");
    }
    if (const std::string type = textIn(memberOf(theme, "type")); !type.empty())
      isLight = type == "light" || type == "hcLight";
    addStrings(memberOf(theme, "colors"), colours);
    for (const json& rule : list) addRule(memberOf(rule, "scope"), memberOf(rule, "settings"));
  }

  void addRule(const json& scope, const json& settings) {
    std::string selectors;
    for (const json& selector : scope) selectors += textIn(selector) + ',';
    if (scope.is_null()) addStrings(settings, defaults);
    rules.push_back(
        {selectors, textIn(memberOf(settings, "foreground")), facesFrom(memberOf(settings, "fontStyle"))});
  }

  static void addStrings(const json& object, std::map<std::string, std::string>& to) {
    if (!object.is_object()) return;
    for (auto member = object.begin(); member != object.end(); ++member) to[member.key()] = textIn(*member);
  }
};

ThemeFile themeFrom(ThemeSource& source) {
  const auto editorColour = [&](const std::string& key, Colour under, Colour otherwise) {
    return colourFrom(source.colours["editor." + key], under)
        .value_or(colourFrom(source.defaults[key], under).value_or(otherwise));
  };
  // The fallbacks are VS Code's own.
  const Colour usualGround = source.isLight ? 0xFFFFFF : 0x1E1E1E;
  ThemeFile theme;
  theme.ground = editorColour("background", usualGround, usualGround);
  const Theme shade = shadeOf(theme.ground);
  theme.plain.colour = editorColour("foreground", theme.ground, shade == Theme::Light ? 0x333333 : 0xBBBBBB);
  theme.lineNumber.colour =
      colourFrom(source.colours["editorLineNumber.foreground"], theme.ground).value_or(kFaint.on(shade));
  for (const ThemeSource::Rule& rule : source.rules)
    theme.rules.add(rule.selectors, {colourFrom(rule.colour, theme.ground), rule.faces});
  return theme;
}

}  // namespace

ThemeFile ThemeFile::read(const fs::path& file) {
  ThemeSource source;
  source.addFile(file, 0);
  return themeFrom(source);
}

ThemeFile ThemeFile::parse(std::string_view text, const std::string& name) {
  const json theme = json::parse(text, nullptr, false);
  if (!textIn(memberOf(theme, "include")).empty())
    kit::refuseFile(name, R"(the theme has an "include"; put that file's rules and colours before its own)");
  ThemeSource source;
  source.add(theme, name);
  return themeFrom(source);
}

Look ThemeFile::lookOf(const TokenKind* kind, std::string_view grammar) const {
  return rules.lookOf(kind == nullptr ? names::scopePathBetweenTokens(grammar) : names::scopePathOf(*kind),
                      plain);
}

}  // namespace ropelight::render
