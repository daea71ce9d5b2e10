// What an exported function hands back: text or JSON in pieces, and its failure if it throws.
#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <string_view>

#include "boundary.hpp"
#include "ropelight/grammar.hpp"

namespace ropelight::web {

/// Whole characters. Returns false if JavaScript has no room for more.
bool reply(std::string_view text);

/// Runs the body of an exported function, and tells JavaScript what it throws. Gives its result, or 0.
std::uintptr_t guarded(const std::function<std::uintptr_t()>& body);
/// For a body whose result is a reply.
void replyWith(const std::function<std::string()>& body);

/// A JSON array of what `spell` makes of each item.
template <class Items, class Spell>
std::string jsonArray(const Items& items, const Spell& spell) {
  std::string json = "[";
  for (const auto& item : items) json.append(json.size() > 1 ? "," : "").append(spell(item));
  return json + ']';
}

/// Columns and lengths are in UTF-16 units.
std::string jsonOf(std::span<const GrammarIssue> issues);

}  // namespace ropelight::web
