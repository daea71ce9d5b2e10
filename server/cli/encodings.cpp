#include "cli/encodings.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "kit/text.hpp"

namespace ropelight::cli {
namespace {

bool isAsciiLetter(int byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}

/// The name after a key, past `=` or `:` and perhaps a quote.
std::string_view nameAfter(std::string_view key, std::string_view text) {
  const std::string lower = kit::lowerAscii(text);
  for (std::size_t at = lower.find(key); at != std::string::npos; at = lower.find(key, at + 1)) {
    std::string_view rest = kit::trimmed(text.substr(at + key.size()));
    if (rest.empty() || std::string_view("=:\"'").find(rest.front()) == std::string_view::npos) continue;
    rest.remove_prefix(std::min(rest.size(), rest.find_first_not_of("=:\"' \t")));
    const auto* end = std::find_if_not(rest.begin(), rest.end(), [](char c) {
      return isAsciiLetter(c) || (c >= '0' && c <= '9') || c == '-' || c == '_' || c == '.';
    });
    if (end != rest.begin()) return rest.substr(0, end - rest.begin());
  }
  return {};
}

std::string_view encodingInMetaTags(std::string_view start) {
  const std::string lower = kit::lowerAscii(start);
  for (std::size_t at = lower.find('<'); at != std::string::npos; at = lower.find('<', at + 1)) {
    if (lower.compare(at, 4, "<!--") == 0) at = std::min(lower.find("-->", at), lower.size());
    if (lower.compare(at, 5, "<meta") != 0) continue;
    const std::string_view name = nameAfter("charset", start.substr(at, lower.find('>', at) - at));
    if (!name.empty()) return name;
  }
  return {};
}

/// Each of these encodings puts the characters of everyday text in a few rows of its table.
struct Habit {
  std::string_view encoding;
  bool isDoubleByte;
  bool (*isCommon)(int before, int byte, int after);
};

constexpr bool isWithin(int byte, int first, int last) {
  return byte >= first && byte <= last;
}

/// Of two that fit equally well, the earlier has the fewer common characters, and so is the likelier.
constexpr std::array<Habit, 8> kHabits{{
    {"shift_jis", true, [](int, int lead, int) { return isWithin(lead, 0x81, 0x98); }},
    {"euc-kr", true,
     [](int, int lead, int trail) { return (lead == 0xA1 || isWithin(lead, 0xB0, 0xC8)) && trail > 0xA0; }},
    {"gbk", true,
     [](int, int lead, int trail) {
       return (isWithin(lead, 0xA1, 0xA3) || isWithin(lead, 0xB0, 0xD7)) && trail > 0xA0;
     }},
    {"euc-jp", true,
     [](int, int lead, int trail) {
       return (isWithin(lead, 0xA1, 0xA5) || isWithin(lead, 0xB0, 0xCF)) && trail > 0xA0;
     }},
    {"big5", true, [](int, int lead, int) { return isWithin(lead, 0xA1, 0xC6); }},
    {"windows-1251", false,
     [](int before, int byte, int after) { return byte >= 0xE0 && std::max(before, after) >= 0xC0; }},
    {"koi8-r", false,
     [](int before, int byte, int after) {
       return isWithin(byte, 0xC0, 0xDF) && std::max(before, after) >= 0xC0;
     }},
    {"windows-1250", false,
     [](int before, int, int after) { return isAsciiLetter(before) || isAsciiLetter(after); }},
}};

double commonShare(std::string_view bytes, const Habit& habit) {
  const auto byteAt = [&](std::size_t at) {
    return at < bytes.size() ? static_cast<unsigned char>(bytes[at]) : 0;
  };
  double common = 0;
  double all = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    if (byteAt(at) < 0x80) continue;
    ++all;
    if (habit.isCommon(byteAt(at - 1), byteAt(at), byteAt(at + 1))) ++common;
    if (habit.isDoubleByte) ++at;
  }
  return all == 0 ? 0 : common / all;
}

/// Legacy text holds valid sequences by chance, but these seldom make up most of it.
bool isMostlyUtf8(std::string_view bytes) {
  std::size_t valid = 0;
  std::size_t invalid = 0;
  while (!bytes.empty()) {
    const kit::Character character = kit::firstCharacter(bytes);
    if (character.value >= 0x80) (character.value == kit::kBadCharacter ? invalid : valid) += character.size;
    bytes.remove_prefix(character.size);
  }
  return valid > invalid;
}

}  // namespace

std::string_view encodingDeclaredIn(std::string_view bytes) {
  const std::string_view start = bytes.substr(0, 4096);
  if (start.starts_with("<?xml")) {
    const std::string_view name = nameAfter("encoding", start.substr(0, start.find('>')));
    if (!name.empty()) return name;
  }
  std::string_view rest = start;
  for (int i = 0; i < 2; ++i) {
    const std::string_view line = kit::trimmed(kit::takeLine(rest));
    if (line.empty() || isAsciiLetter(line.front())) continue;
    const std::string_view name = nameAfter(line.starts_with('@') ? "@charset" : "coding", line);
    if (!name.empty()) return name;
  }
  // A gettext catalogue's header, which follows any amount of credits.
  const std::size_t header = bytes.substr(0, 1U << 16U).find("\n\"Content-Type: text/plain;");
  if (header != std::string_view::npos) return nameAfter("charset", bytes.substr(header, 80));
  return encodingInMetaTags(start);
}

std::vector<std::string> plausibleEncodings(std::string_view bytes) {
  constexpr double kLeastShare = 0.7;
  if (isMostlyUtf8(bytes)) return {};
  std::vector<std::pair<double, std::string_view>> fitting;
  for (const Habit& habit : kHabits) {
    if (const double share = commonShare(bytes, habit); share >= kLeastShare)
      fitting.emplace_back(share, habit.encoding);
  }
  std::stable_sort(fitting.begin(), fitting.end(),
                   [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<std::string> names;
  names.reserve(fitting.size());
  for (const auto& each : fitting) names.emplace_back(each.second);
  return names;
}

}  // namespace ropelight::cli
