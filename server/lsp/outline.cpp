#include "lsp/outline.hpp"

#include <algorithm>
#include <charconv>
#include <cstring>

#include "lsp/words.hpp"
#include "text/utf8.hpp"

namespace ropelight::lsp {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

/// Takes `\uXXXX` from the front.
std::optional<char32_t> takeCodeUnit(char*& in, const char* end) {
  unsigned unit = 0;
  if (end - in < 6 || in[0] != '\\' || in[1] != 'u') return {};
  if (std::from_chars(in + 2, in + 6, unit, 16).ptr != in + 6) return {};
  in += 6;
  return unit;
}

std::optional<char32_t> takeCodePoint(char*& in, const char* end) {
  const auto high = takeCodeUnit(in, end);
  if (!high || *high < 0xD800 || *high > 0xDFFF) return high;
  char* after = in;
  const char32_t low = takeCodeUnit(after, end).value_or(0);
  if (*high > 0xDBFF || low < 0xDC00 || low > 0xDFFF) return kReplacement;
  in = after;
  return 0x10000 + ((*high - 0xD800) << 10U) + (low - 0xDC00);
}

/// What a backslash and this letter stand for, or zero.
char escaped(char letter) {
  switch (letter) {
    case 'n':
      return '\n';
    case 't':
      return '\t';
    case 'r':
      return '\r';
    case 'b':
      return '\b';
    case 'f':
      return '\f';
    default:
      return letter == '"' || letter == '\\' || letter == '/' ? letter : '\0';
  }
}

/// Unescapes the string that starts at `cursor`, just after its quote, and moves past it.
std::optional<std::string_view> takeString(char*& cursor, const char* end) {
  char* const begin = cursor;
  char* in = begin;
  char* out = begin;
  while (true) {
    for (std::size_t plain = Word::kSize; plain == Word::kSize && in + Word::kSize <= end;) {
      const Word word(in);
      plain = Word::first(word.below(' ') | word.equal('"') | word.equal('\\'));
      // A whole word moves fastest, once it cannot land on bytes that are still to be read.
      if (out + Word::kSize <= in) {
        std::memcpy(out, in, Word::kSize);
      } else if (out != in) {
        std::memmove(out, in, plain);
      }
      in += plain;
      out += plain;
    }
    if (in == end || static_cast<unsigned char>(*in) < ' ') return {};
    if (*in == '"') break;
    if (*in != '\\') {
      *out++ = *in++;
    } else if (const char byte = in + 1 < end ? escaped(in[1]) : '\0') {
      *out++ = byte;
      in += 2;
    } else if (const auto character = takeCodePoint(in, end)) {
      std::string bytes;
      detail::appendCharacter(bytes, *character);
      out += bytes.copy(out, bytes.size());
    } else {
      return {};
    }
  }
  cursor = in + 1;
  return std::string_view(begin, out - begin);
}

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
      const detail::Character character = detail::firstCharacter(text);
      detail::appendCharacter(json,
                              character.value == detail::kBadCharacter ? kReplacement : character.value);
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
