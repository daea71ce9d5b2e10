// The token names that editors and themes have a colour for.
#pragma once

#include <algorithm>
#include <array>
#include <string_view>

namespace ropelight::authoring {

inline constexpr auto kFirstParts = std::to_array<std::string_view>(
    {"attribute", "class",     "comment",   "constant", "decorator",     "enum",     "enumMember",  "error",
     "event",     "function",  "interface", "keyword",  "label",         "macro",    "markup",      "method",
     "modifier",  "namespace", "number",    "operator", "parameter",     "property", "punctuation", "regexp",
     "string",    "struct",    "tag",       "type",     "typeParameter", "variable"});

constexpr std::string_view firstPartOf(std::string_view name) {
  return name.substr(0, name.find('.'));
}

constexpr bool isKnownTokenName(std::string_view name) {
  return std::find(kFirstParts.begin(), kFirstParts.end(), firstPartOf(name)) != kFirstParts.end();
}

}  // namespace ropelight::authoring
