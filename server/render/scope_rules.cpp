// A path is read from its outermost scope inwards. At each scope, the rules that name it or a prefix
// of it, and whose ancestors stand before it in the path, paint over what there is so far.
#include "render/scope_rules.hpp"

#include <algorithm>
#include <span>

#include "names/names.hpp"

namespace ropelight::render {
namespace {

using Scopes = std::span<const std::string_view>;

bool standIn(std::span<const std::string> ancestors, Scopes outer) {
  auto scope = outer.rbegin();
  bool isDirect = false;
  for (const std::string& ancestor : ancestors) {
    if (ancestor == ">") {
      isDirect = true;
      continue;
    }
    const auto found = std::find_if(scope, outer.rend(), [&](auto s) { return names::refines(s, ancestor); });
    if (found == outer.rend() || (isDirect && found != scope)) return false;
    scope = found + 1;
    isDirect = false;
  }
  return !isDirect;
}

}  // namespace

void ScopeRules::add(std::string_view selectors, Settings settings) {
  for (const std::string_view selector : names::split(selectors, ",")) {
    const std::vector<std::string_view> words = names::split(selector);
    if (words.empty()) continue;
    Rule rule{std::string(words.back()), {words.rbegin() + 1, words.rend()}, {}, settings};
    // The scope with more parts wins; then the longer ancestor, from the innermost; then more of them.
    rule.specificity.push_back(std::count(rule.scope.begin(), rule.scope.end(), '.'));
    for (const std::string& ancestor : rule.ancestors) {
      if (ancestor != ">") rule.specificity.push_back(ancestor.size());
    }
    const auto place = std::partition_point(rules_.begin(), rules_.end(), [&](const Rule& other) {
      return other.specificity <= rule.specificity;
    });
    rules_.insert(place, std::move(rule));
  }
}

Look ScopeRules::lookOf(std::string_view path, Look plain) const {
  const std::vector<std::string_view> scopes = names::split(path);
  Look look = plain;
  for (std::size_t depth = 0; depth < scopes.size(); ++depth) {
    for (const Rule& rule : rules_) {
      if (!names::refines(scopes[depth], rule.scope) || !standIn(rule.ancestors, Scopes(scopes).first(depth)))
        continue;
      look = {rule.settings.colour.value_or(look.colour), rule.settings.faces.value_or(look.faces)};
    }
  }
  return look;
}

}  // namespace ropelight::render
