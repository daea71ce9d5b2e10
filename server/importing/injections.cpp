#include "importing/injections.hpp"

#include <algorithm>

#include "names/names.hpp"

namespace ropelight::importing {

bool Injections::add(std::string_view selector, const TextMateRule& rule) {
  constexpr std::size_t kMostBytes = 4096;
  if (bytes_ + selector.size() > kMostBytes) return false;
  bytes_ += selector.size();
  for (auto& [priority, part] : Selector::parse(selector)) {
    part.gather(scopes_);
    injections_.push_back({priority, std::move(part), &rule});
  }
  return true;
}

Context Injections::start(std::string_view rootScope) {
  std::vector<Selector> selectors;
  selectors.reserve(injections_.size());
  for (const Injection& injection : injections_) selectors.push_back(injection.selector);
  return inside(contextOf(std::move(selectors)), rootScope);
}

Context Injections::inside(Context context, std::string_view scopes) {
  for (const std::string_view scope : names::split(scopes)) {
    // All that a selector can see of a scope is the longest of its own that this one refines.
    std::string_view seen;
    for (const std::string& known : scopes_) {
      if (known.size() > seen.size() && names::refines(scope, known)) seen = known;
    }
    if (seen.empty()) continue;
    const auto [step, isNew] = steps_.try_emplace({context, seen});
    if (isNew) {
      std::vector<Selector> selectors = contexts_[context];
      for (Selector& selector : selectors) selector = selector.after(seen);
      step->second = contextOf(std::move(selectors));
    }
    context = step->second;
  }
  return context;
}

Context Injections::contextOf(std::vector<Selector> selectors) {
  std::string key;
  for (const Selector& selector : selectors) key += selector.key();
  const auto [entry, isNew] = byKey_.try_emplace(std::move(key), contexts_.size());
  if (isNew) contexts_.push_back(std::move(selectors));
  return entry->second;
}

std::vector<const TextMateRule*> Injections::rulesIn(Context context, Selector::Priority priority) const {
  std::vector<const TextMateRule*> rules;
  for (std::size_t i = 0; i < injections_.size(); ++i) {
    const Injection& injection = injections_[i];
    if (injection.priority == priority && contexts_[context][i].fits() &&
        std::find(rules.begin(), rules.end(), injection.rule) == rules.end()) {
      rules.push_back(injection.rule);
    }
  }
  return rules;
}

std::set<std::string> Injections::wordsAfter(std::string_view prefix) const {
  std::set<std::string> words;
  for (const std::string& scope : scopes_) {
    if (scope.size() > prefix.size() && scope.starts_with(prefix))
      words.insert(scope.substr(prefix.size(), scope.find('.', prefix.size()) - prefix.size()));
  }
  return words;
}

}  // namespace ropelight::importing
