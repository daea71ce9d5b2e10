// What can be said only of a whole file: that it is in a rival language, or in none that we know.
#include <algorithm>
#include <utility>

#include "lint/findings.hpp"
#include "lint/passage.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::lint {
namespace {

/// If more than kMostAlike findings are alike, drops all but the first, and returns that.
Finding* firstOfMany(std::vector<Finding>& findings, bool (*isAlike)(const Finding&)) {
  if (std::cmp_less_equal(std::count_if(findings.begin(), findings.end(), isAlike), kMostAlike))
    return nullptr;
  const auto first = std::find_if(findings.begin(), findings.end(), isAlike);
  for (auto each = first; each != findings.end(); ++each) {
    if (isAlike(*each)) first->severity = std::max(first->severity, each->severity);
  }
  findings.erase(std::remove_if(first + 1, findings.end(), isAlike), findings.end());
  return &*first;
}

}  // namespace

bool isEncodingFault(const Finding& finding) {
  return finding.rule == "invalid-encoding";
}

bool isLexical(const Finding& finding) {
  return finding.rule == "unmatched-text" || finding.rule == "unterminated";
}

std::vector<Finding> Checks::reviewed(const Grammar& grammar, std::string_view text, std::vector<Finding> all,
                                      const Rivals& rivals) const {
  if (std::any_of(all.begin(), all.end(), isLexical)) {
    if (const std::optional<Grammar> rival = rivals(text)) return condensed(*rival, findings(*rival, text));
  }
  return condensed(grammar, std::move(all));
}

std::vector<Finding> Checks::reviewed(const Document& document, std::vector<Finding> first,
                                      const Rivals& rivals) const {
  const bool isWhole = first.size() <= kMostAlike;
  if (document.size() > Clues::kMostRivalBytes ||
      (isWhole && std::none_of(first.begin(), first.end(), isLexical)))
    return condensed(document.grammar(), std::move(first));
  const Range whole{0, document.size()};
  if (!isWhole) first = findingsIn(document, whole);
  if (std::any_of(first.begin(), first.end(), isLexical)) {
    const std::string text = document.text(whole);
    if (const auto rival = rivals(std::string_view(text).substr(text.starts_with(kMark) ? kMark.size() : 0)))
      return condensed(*rival, findingsIn(Document(*rival, text), whole));
  }
  return condensed(document.grammar(), std::move(first));
}

std::vector<Finding> Checks::condensed(const Grammar& grammar, std::vector<Finding> all) const {
  const Rule* rule = ruleOf(rules_, Rule::Kind::Language);
  if (rule == nullptr) return all;
  const std::string many = "more than " + std::to_string(kMostAlike);
  if (Finding* first = firstOfMany(all, isEncodingFault)) {
    first->message = "invalid encoding, here and in " + many +
                     " places in all, so this file is probably in another; "
                     "declare that in the file or in .editorconfig, or save it as UTF-8";
  }
  if (Finding* first = firstOfMany(all, isLexical)) {
    first->rule = rule->id;
    first->severity = std::min(first->severity, rule->severity);
    first->message = "the language of this file is probably wrong: as " + grammar.name() + " it has " + many +
                     " faults, and the first is here (" + first->message +
                     R"(); set it under "languages" in .ropelight/config.json, or with --language)";
  }
  return all;
}

}  // namespace ropelight::lint
