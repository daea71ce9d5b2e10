// Runs the rules over passages. A document is read in windows, each with kReach of context on both
// sides. A flat text is one passage, and a clean one, the usual case, has its tokens glanced at as
// they stream past and never stored.
#include "lint/findings.hpp"

#include <algorithm>
#include <utility>

#include "kit/documents.hpp"
#include "lint/passage.hpp"

namespace ropelight::lint {
namespace {

using Rules = std::vector<const Rule*>;
using Problem = TokenKind::Problem;

constexpr Offset kWindow = 64 * 1024;
/// Past this, storing a text's tokens would take more memory than building a document.
constexpr std::size_t kMaxFlatSize = 16U << 20U;
/// Finding an opener costs its distance, and one mistake can leave a thousand modes open at one place.
constexpr std::size_t kMaxLeftOpenTogether = 4;

void sortByAnchor(std::vector<Finding>& findings) {
  std::stable_sort(findings.begin(), findings.end(),
                   [](const Finding& a, const Finding& b) { return a.anchor < b.anchor; });
}

std::vector<Finding> check(const Passage& passage, const Rules& rules) {
  std::vector<Finding> findings;
  std::vector<Offset> explained;
  for (const Rule* rule : rules) {
    const std::size_t before = findings.size();
    switch (rule->kind) {
      case Rule::Kind::Unmatched:
      case Rule::Kind::Unterminated:
        checkProblems(passage, *rule, findings);
        break;
      case Rule::Kind::Pattern:
        checkPattern(passage, *rule, findings);
        break;
      case Rule::Kind::Sequence:
        checkSequence(passage, *rule, findings);
        break;
      case Rule::Kind::Language:
        break;
      default:
        checkCharacters(passage, *rule, findings);
        for (std::size_t i = before; i < findings.size(); ++i) explained.push_back(findings[i].anchor);
    }
  }
  // Where a bad character is why no rule matched, that is the one thing to say.
  if (const Rule* unmatched = ruleOf(rules, Rule::Kind::Unmatched)) {
    std::sort(explained.begin(), explained.end());
    std::erase_if(findings, [&](const Finding& finding) {
      return finding.rule == unmatched->id &&
             std::binary_search(explained.begin(), explained.end(), finding.anchor);
    });
  }
  sortByAnchor(findings);
  dropSuppressed(passage, findings);
  return findings;
}

/// A range of a document and its context, copied out as a passage.
class Window {
 public:
  Window(const Document& document, Range range)
      : grammar_(document.grammar()), range_(range), base_(range.begin - std::min(range.begin, kReach)) {
    text_ = document.text({base_, range.end + kReach});
    if (base_ == 0 && text_.starts_with(kMark)) text_.replace(0, kMark.size(), kMark.size(), ' ');
    const Offset end = base_ + text_.size();
    const auto keep = [&](std::span<const Token> tokens) {
      for (const Token& token : tokens) {
        if (token.kind->problem == Problem::LeftOpen) {
          keepLeftOpen(token);
        } else {
          tokens_.push_back(
              {std::max(token.begin, base_) - base_, std::min(token.end, end) - base_, token.kind});
        }
      }
    };
    document.tokens({base_, end}, keep, {.leftOpen = true});
  }

  [[nodiscard]] Passage passage() const { return {grammar_, text_, tokens_}; }
  [[nodiscard]] Offset base() const { return base_; }
  /// With the document's own offsets.
  [[nodiscard]] const std::vector<Token>& leftOpen() const { return leftOpen_; }

  /// Appends those of the passage's findings that belong to the range, with the document's offsets.
  void deliver(std::vector<Finding> found, std::vector<Finding>& findings) const {
    for (Finding& finding : found) {
      finding.range = {finding.range.begin + base_, finding.range.end + base_};
      finding.anchor += base_;
      if (finding.anchor >= range_.begin && finding.anchor < range_.end)
        findings.push_back(std::move(finding));
    }
  }

 private:
  void keepLeftOpen(const Token& token) {
    const bool crowded = leftOpen_.size() >= kMaxLeftOpenTogether &&
                         leftOpen_[leftOpen_.size() - kMaxLeftOpenTogether].end == token.end;
    if (token.end > range_.begin && token.end <= range_.end && !crowded) leftOpen_.push_back(token);
  }

  const Grammar& grammar_;
  Range range_;
  Offset base_;
  std::string text_;
  std::vector<Token> tokens_;
  std::vector<Token> leftOpen_;
};

/// A mode left open is reported, and may be suppressed, at its opener.
void checkLeftOpen(const Document& document, Range range, const Window& window, const Rule& rule,
                   std::vector<Finding>& findings) {
  const auto report = [&](const Window& around, std::span<const std::pair<Token, Range>> opened) {
    std::vector<Finding> found;
    for (const auto& [token, opener] : opened) {
      const Offset begin = opener.begin - around.base();
      found.push_back(around.passage().finding(rule, {begin, begin + opener.size()}, token.kind->message));
      found.back().anchor = token.end - 1;
      found.back().distant = true;
    }
    dropSuppressed(around.passage(), found);
    for (Finding& finding : found) {
      finding.range = {finding.range.begin + around.base(), finding.range.end + around.base()};
      findings.push_back(std::move(finding));
    }
  };
  std::vector<std::pair<Token, Range>> near;
  for (const Token& token : window.leftOpen()) {
    near.emplace_back(token, document.openerOf(token));
    const Offset begin = near.back().second.begin;
    if (begin >= range.begin) continue;
    report(Window(document, {begin, begin}), {&near.back(), 1});
    near.pop_back();
  }
  std::stable_sort(near.begin(), near.end(),
                   [](const auto& a, const auto& b) { return a.second.begin < b.second.begin; });
  report(window, near);
}

bool isClean(const Grammar& grammar, std::string_view text) {
  bool clean = true;
  const auto glance = [&](std::span<const Token> tokens) { clean = clean && !kit::anyHasProblem(tokens); };
  grammar.lex(text, glance, {.leftOpen = true, .problemsOnly = true});
  return clean;
}

}  // namespace

Checks::Checks() : Checks(Config().checksFor("")) {}

Checks::Checks(std::shared_ptr<const Settings> settings, Rules rules)
    : settings_(std::move(settings)), rules_(std::move(rules)) {}

std::vector<Finding> Checks::findingsIn(const Document& document, Range range, std::size_t limit) const {
  std::vector<Finding> findings;
  const Offset end = rules_.empty() ? 0 : std::min(range.end, document.size());
  for (Offset begin = range.begin; begin < end && findings.size() < limit; begin += kWindow) {
    const Range part{begin, std::min(end, begin + kWindow)};
    const Window window(document, part);
    window.deliver(check(window.passage(), rules_), findings);
    if (const Rule* rule = ruleOf(rules_, Rule::Kind::Unterminated))
      checkLeftOpen(document, part, window, *rule, findings);
  }
  sortByAnchor(findings);
  if (findings.size() > limit) findings.resize(limit);
  return findings;
}

std::vector<Finding> Checks::findings(const Grammar& grammar, std::string_view text) const {
  if (!rules_.empty() && findsOnlyProblemsIn(text) && isClean(grammar, text)) return {};
  return unscreenedFindings(grammar, text);
}

std::vector<Finding> Checks::unscreenedFindings(const Grammar& grammar, std::string_view text) const {
  if (rules_.empty()) return {};
  if (text.size() <= kMaxFlatSize) {
    std::vector<Token> tokens;
    tokens.reserve(text.size() / 4);
    grammar.lex(
        text, [&](std::span<const Token> batch) { tokens.insert(tokens.end(), batch.begin(), batch.end()); },
        {.leftOpen = true});
    const auto isLeftOpen = [](const Token& token) { return token.begin == token.end; };
    if (std::none_of(tokens.begin(), tokens.end(), isLeftOpen)) return check({grammar, text, tokens}, rules_);
  }
  const Document document(grammar, text);
  return findingsIn(document, {0, document.size()});
}

bool Checks::findsOnlyProblemsIn(std::string_view text) const {
  // A project's rules come last.
  return (rules_.empty() || rules_.back()->kind < Rule::Kind::Pattern) && !holdsSuspectCharacters(text);
}

std::vector<Finding> Checks::undecodable(const std::string& cause) const {
  const Rule* rule = ruleOf(rules_, Rule::Kind::Encoding);
  if (rule == nullptr) return {};
  return {{.rule = rule->id, .severity = rule->severity, .message = "invalid encoding: " + cause}};
}

}  // namespace ropelight::lint
