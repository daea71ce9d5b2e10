#include "lsp/protocol/outline.hpp"

#include <algorithm>

#include "kit/text.hpp"
#include "lsp/protocol/unescape.hpp"

namespace ropelight::lsp {
namespace {

std::string limitPassed(std::size_t depth, std::size_t values, std::size_t size) {
  if (depth > kMaxMessageDepth) return "is nested more than " + std::to_string(kMaxMessageDepth) + " deep";
  if (values > kMaxMessageValues) return "has more than " + std::to_string(kMaxMessageValues) + " values";
  if (size > kMaxOutlineSize) return "has over " + std::to_string(kMaxOutlineSize) + " bytes beside its text";
  return {};
}

}  // namespace

void appendQuoted(std::string& json, std::string_view text) {
  constexpr std::string_view kHex = "0123456789abcdef";
  const auto isPlain = [](unsigned char byte) {
    return byte >= ' ' && byte < 0x80 && byte != '"' && byte != '\\';
  };
  json += '"';
  while (!text.empty()) {
    const auto byte = static_cast<unsigned char>(text[0]);
    std::size_t size = 1;
    if (byte >= 0x80) {
      const kit::Character character = kit::firstCharacter(text);
      kit::appendCharacter(json, character.value == kit::kBadCharacter ? kReplacement : character.value);
      size = character.size;
    } else if (!isPlain(byte)) {
      json.append("\\u00").append({kHex[byte / 16U], kHex[byte % 16U]});
    } else {
      size = std::find_if_not(text.begin(), text.end(), isPlain) - text.begin();
      json += text.substr(0, size);
    }
    text.remove_prefix(size);
  }
  json += '"';
}

std::optional<Outline> outlineOf(std::span<char> message) {
  Outline outline;
  std::string& json = outline.json;
  json.reserve(std::min<std::size_t>(message.size(), 1024));
  std::size_t depth = 0;
  std::size_t values = 0;
  std::size_t memberStart = 0;  // Of the value, in the outermost object, that is being read.
  std::string_view lastString;
  char lastMark = 0;
  const char* const end = message.data() + message.size();
  for (char* in = message.data(); in != end;) {
    const char byte = *in++;
    const bool opens = byte == '{' || byte == '[';
    const bool closes = byte == '}' || byte == ']';
    if (byte == '\0' || (closes && depth == 0)) return {};
    if (opens && ++depth == 2) memberStart = json.size();
    const bool kept = outline.refusal.empty() || depth < 2;
    std::size_t size = json.size();
    if (byte == '"') {
      const auto string = takeString(in, end);
      if (!string) return {};
      if (kept && lastMark == ':' && lastString == "text") {
        appendQuoted(json, std::to_string(outline.texts.size()));
        outline.texts.push_back(*string);
      } else if (kept && (size += string->size()) <= kMaxOutlineSize) {
        appendQuoted(json, *string);
      }
      lastString = *string;
    } else if (kept) {
      json += byte;
    } else if (opens && depth == 2) {
      json += "null";
    }
    if (static_cast<unsigned char>(byte) > ' ') lastMark = byte;
    if (kept && (opens || byte == ',')) ++values;
    if (kept && (depth > kMaxMessageDepth || values > kMaxMessageValues || size > kMaxOutlineSize)) {
      outline.refusal = "the message " + limitPassed(depth, values, size);
      if (depth < 2) return Outline{"{}", {}, outline.refusal};
      json.replace(memberStart, std::string::npos, "null");
      values = 0;
    }
    if (closes) --depth;
  }
  return outline;
}

}  // namespace ropelight::lsp
