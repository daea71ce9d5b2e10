#include "render/escape.hpp"

#include <array>
#include <cstdio>

#include "kit/text.hpp"

namespace ropelight::render {
namespace {

constexpr std::string_view kReplacement = "\uFFFD";

bool isControl(char32_t character) {
  return character < ' ' || (character >= 0x7F && character < 0xA0) || character == 0x2028 ||
         character == 0x2029 || kit::isBidiControl(character);
}

/// GitHub and Azure runners obey `##[` and `##vso[` anywhere in a line.
bool opensRunnerCommand(std::string_view before, char32_t character) {
  return character == '[' && (before.ends_with("##") || before.ends_with("##vso"));
}

void appendHex(std::string& out, const char* format, unsigned value) {
  std::array<char, 16> digits{};
  out.append(digits.data(), std::snprintf(digits.data(), digits.size(), format, value));
}

/// Copies each character for which `escape` returns false; for the others it appends what it will.
template <typename Escape>
void appendEscaped(std::string& out, std::string_view text, const Escape& escape) {
  while (!text.empty()) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const kit::Character character = lead < 0x80 ? kit::Character{lead, 1} : kit::firstCharacter(text);
    if (character.value == kit::kBadCharacter) {
      out += kReplacement;
    } else if (!escape(character.value)) {
      for (std::size_t i = 0; i < character.size; ++i) out += text[i];
    }
    text.remove_prefix(character.size);
  }
}

bool spellOutControl(std::string& out, char32_t character, const char* format) {
  if (!isControl(character) || character == '\t' || character == '\f') return false;
  appendHex(out, format, character);
  return true;
}

}  // namespace

void appendPrintable(std::string& out, std::string_view text) {
  appendEscaped(out, text, [&](char32_t character) { return spellOutControl(out, character, "<U+%04X>"); });
}

void appendHtml(std::string& out, std::string_view text) {
  static constexpr std::u32string_view kSpecial = U"&<>\"'";
  static constexpr std::array kEntities = {"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
  appendEscaped(out, text, [&](char32_t character) {
    const std::size_t special = kSpecial.find(character);
    if (special == std::u32string_view::npos) return spellOutControl(out, character, "&lt;U+%04X&gt;");
    out += kEntities[special];
    return true;
  });
}

std::string loggable(std::string_view text) {
  std::string out;
  appendEscaped(out, text, [&](char32_t character) {
    if (opensRunnerCommand(out, character)) out += '\\';
    if (character == '\t' || !(isControl(character) || kit::isInvisible(character))) return false;
    appendHex(out, "<U+%04X>", character);
    return true;
  });
  return out;
}

std::string loggablePath(std::string_view path) {
  // A GitHub runner obeys a line that starts with `::`, after any white space.
  const bool commands =
      path.find("::") != std::string_view::npos && !path.starts_with('/') && !path.starts_with('.');
  return (commands ? "./" : "") + loggable(path);
}

void appendJsonString(std::string& out, std::string_view text) {
  out += '"';
  appendEscaped(out, text, [&](char32_t character) {
    if (character == '"' || character == '\\') {
      out += '\\';
      return false;
    }
    if (character == '\n' || character == '\r' || character == '\t') {
      out += character == '\n' ? "\\n" : character == '\r' ? "\\r" : "\\t";
      return true;
    }
    if (!isControl(character) && !opensRunnerCommand(out, character)) return false;
    appendHex(out, "\\u%04x", character);
    return true;
  });
  out += '"';
}

std::string jsonString(std::string_view text) {
  std::string out;
  appendJsonString(out, text);
  return out;
}

std::string percentEncoded(std::string_view text, bool (*isSpecial)(char)) {
  std::string out;
  for (const char byte : text) {
    if (isSpecial(byte)) {
      appendHex(out, "%%%02X", static_cast<unsigned char>(byte));
    } else {
      out += byte;
    }
  }
  return out;
}

}  // namespace ropelight::render
