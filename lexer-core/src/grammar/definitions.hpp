// Turns the patterns of a grammar into trees, looking up the definitions that they use.
#pragma once

#include <map>
#include <set>
#include <string_view>

#include "automata/budget.hpp"
#include "grammar/source.hpp"
#include "regex/syntax.hpp"

namespace ropelight::detail {

/// A pattern that is wrong is reported, and gives a tree that matches nothing.
class Definitions {
 public:
  Definitions(const Lineage& lineage, Issues& issues, Budget& budget, bool allowsGuards = false);

  RegexPtr parse(const Text& pattern, bool ignoreCase, std::uint32_t depth = 0);
  RegexPtr parse(const PatternSource& pattern, bool ignoreCase = false, std::uint32_t depth = 0);
  RegexPtr parse(const DefinitionSource& definition, bool ignoreCase = false, std::uint32_t depth = 0);

  /// Those that the patterns parsed so far have named.
  [[nodiscard]] const std::set<const DefinitionSource*>& used() const { return used_; }

 private:
  RegexPtr lookUp(const Reference& reference);
  RegexPtr parseFilter(const Text& pattern, bool ignoreCase, std::uint32_t depth);

  Issues& issues_;
  Budget& budget_;
  bool allowsGuards_;
  std::map<std::string_view, const DefinitionSource*> byName_;
  /// Null while a definition is being parsed, which is how recursion shows.
  std::map<std::pair<const DefinitionSource*, bool>, RegexPtr> trees_;
  std::set<const DefinitionSource*> used_;
};

/// The keys of a map, for `suggestion`.
template <class Map>
std::vector<std::string_view> keysOf(const Map& map) {
  std::vector<std::string_view> keys;
  keys.reserve(map.size());
  for (const auto& entry : map) keys.push_back(entry.first);
  return keys;
}

}  // namespace ropelight::detail
