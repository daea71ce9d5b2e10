#include "importing/includes.hpp"

#include <algorithm>

#include "kit/compiler.hpp"
#include "kit/text.hpp"
#include "names/names.hpp"

namespace ropelight::importing {
namespace {

/// `source.python` and `source.css.scss` end in their language's name. `source.regexp.python` does not.
std::string bundledLanguageOf(std::string_view scope) {
  static const std::map<std::string_view, std::string_view> kIrregular{
      {"source.asp.vb.net", "vb"}, {"source.batchfile", "batch"},      {"source.json.comments", "jsonc"},
      {"source.viml", "vim"},      {"text.html.basic", "html"},        {"text.html.derivative", "html"},
      {"text.html.ruby", "erb"},   {"source.fortran.free", "fortran"}, {"source.emacs.lisp", "elisp"},
      {"source.perl.6", "perl"},   {"text.restructuredtext", "rst"},   {"text.git-commit", "gitcommit"},
  };
  static const auto kByWord = kit::Catalog::bundled()->languagesByWord();
  if (kIrregular.contains(scope)) return std::string(kIrregular.at(scope));
  const std::vector<std::string_view> parts = names::split(scope, ".");
  const auto isLanguage = [](std::string_view word) { return kByWord.contains(kit::lowerAscii(word)); };
  if (parts.size() < 2 || parts.size() > 3 || (parts[0] != "source" && parts[0] != "text")) return "";
  if (!std::all_of(parts.begin() + 1, parts.end(), isLanguage)) return "";
  return kByWord.at(kit::lowerAscii(parts.back()))->language.name;
}

const TextMateRule* entryNamed(std::string_view name, const TextMateRule* rule) {
  for (; rule != nullptr; rule = rule->parent) {
    if (const auto found = rule->repository.find(name); found != rule->repository.end()) return found->second;
  }
  return nullptr;
}

}  // namespace

Includes::Includes(GrammarList grammars, const TextMateGrammar& base) : base_(base) {
  for (const auto& grammar : grammars) byScope_[grammar->scope] = grammar.get();
  byScope_[base.scope] = &base;
}

Target Includes::targetOf(const TextMateRule& reference) const {
  const std::string_view include = reference.include;
  if (include == "$base") return {&base_.root()};
  if (include == "$self") return {&reference.grammar->root()};
  if (include.starts_with('#')) return {entryNamed(include.substr(1), &reference)};
  const std::string_view scope = include.substr(0, include.find('#'));
  const bool isWhole = scope.size() == include.size();
  const auto given = byScope_.find(scope);
  if (given == byScope_.end()) return {nullptr, bundledLanguageOf(scope), isWhole};
  const TextMateGrammar& grammar = *given->second;
  const TextMateRule* rule =
      isWhole ? &grammar.root() : entryNamed(include.substr(scope.size() + 1), &grammar.root());
  if (rule == nullptr || &grammar == &base_ || &grammar == reference.grammar) return {rule};
  return {rule, grammar.source.name, isWhole};
}

bool Includes::isMissing(const TextMateRule& rule, std::uint32_t depth) {
  constexpr std::uint32_t kDeepest = 200;
  const auto [entry, isNew] = missing_.try_emplace(&rule, false);
  if (!isNew || depth == kDeepest) return entry->second;
  if (!rule.include.empty()) {
    const Target target = targetOf(rule);
    return entry->second =
               target.language.empty() && (target.rule == nullptr || isMissing(*target.rule, depth + 1));
  }
  const auto isGone = [&](const TextMateRule* each) { return isMissing(*each, depth + 1); };
  return entry->second =
             !rule.patterns.empty() && std::all_of(rule.patterns.begin(), rule.patterns.end(), isGone);
}

}  // namespace ropelight::importing
