#include "grammar/definitions.hpp"

#include "ropelight/pattern.hpp"
#include "text/json.hpp"

namespace ropelight::detail {
namespace {

/// What one range of a class, or one byte of a pattern, costs in the steps of a Budget.
constexpr std::uint64_t kParseCost = 20;

}  // namespace

Definitions::Definitions(const Lineage& lineage, Issues& issues, Budget& budget, bool allowsGuards)
    : issues_(issues), budget_(budget), allowsGuards_(allowsGuards) {
  for (const SourcePtr& source : lineage) {
    for (const DefinitionSource& definition : source->definitions)
      byName_[definition.name.value] = &definition;
  }
}

RegexPtr Definitions::parse(const Text& pattern, bool ignoreCase, std::uint32_t depth) {
  if (issues_.isFull()) return oneOf({});
  try {
    budget_.spend(pattern.value.size() * kParseCost);
    return parseRegex(pattern.value,
                      {ignoreCase, depth, [this](const Reference& use) { return lookUp(use); },
                       [this](std::size_t ranges) { budget_.spend(ranges * kParseCost); }, allowsGuards_});
  } catch (const PatternError& error) {
    issues_.error(pattern.whereIs(error.where()), error.what());
  } catch (const AutomatonTooLarge& error) {
    refuse(pattern.where, error.what());
  }
  return oneOf({});
}

RegexPtr Definitions::parse(const PatternSource& pattern, bool ignoreCase, std::uint32_t depth) {
  ignoreCase = ignoreCase || pattern.ignoreCase;
  if (pattern.match) return parse(*pattern.match, ignoreCase, depth);
  if (!pattern.words) return oneOf({});
  std::vector<RegexPtr> words;
  std::size_t size = 0;
  for (const Text& word : *pattern.words) {
    size += word.value.size() + 1;
    if (size > kMaxNfaStates) {
      refuse(pattern.where, "these words have more than " + std::to_string(kMaxNfaStates) + " bytes in all");
    }
    words.push_back(literal(word.value, ignoreCase));
  }
  return choice(std::move(words));
}

RegexPtr Definitions::parse(const DefinitionSource& definition, bool ignoreCase, std::uint32_t depth) {
  ignoreCase = ignoreCase || definition.pattern.ignoreCase;
  const auto [entry, added] = trees_.try_emplace({&definition, ignoreCase});
  if (!added) return entry->second;
  RegexPtr tree = definition.negated ? except(repeat(oneOf(CharSet::any()), 0),
                                              parseFilter(*definition.pattern.match, ignoreCase, depth))
                                     : parse(definition.pattern, ignoreCase, depth);
  if (definition.both) tree = both(tree, parseFilter(*definition.both, ignoreCase, depth));
  if (definition.except) tree = except(tree, parseFilter(*definition.except, ignoreCase, depth));
  return entry->second = tree;
}

RegexPtr Definitions::parseFilter(const Text& pattern, bool ignoreCase, std::uint32_t depth) {
  RegexPtr filter = parse(pattern, ignoreCase, depth);
  if (!filter->hasAnchor) return filter;
  issues_.error(pattern.where,
                R"(a pattern under "except", "and" or "not" cannot hold anchors or lookarounds)");
  return oneOf({});
}

RegexPtr Definitions::lookUp(const Reference& reference) {
  const auto found = byName_.find(reference.name);
  if (found == byName_.end()) {
    throw PatternError(
        "unknown definition " + inQuotes(reference.name) + suggestion(reference.name, keysOf(byName_)),
        reference.where);
  }
  used_.insert(found->second);
  RegexPtr tree = parse(*found->second, reference.ignoreCase, reference.depth);
  if (!tree)
    throw PatternError("the definition " + inQuotes(reference.name) + " refers to itself", reference.where);
  return tree;
}

}  // namespace ropelight::detail
