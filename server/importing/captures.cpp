#include "importing/captures.hpp"

#include <algorithm>

#include "importing/delimiters.hpp"

namespace ropelight::importing {
namespace {

class GroupNamer {
 public:
  GroupNamer(DraftRule& rule, const TextMateRule::Captures& captures, TokenNames& tokens,
             const CaptureModeMaker& modeFor)
      : rule_(rule), captures_(captures), tokens_(tokens), modeFor_(modeFor) {}

  void run(const Expr& pattern, std::string scopes) {
    const TextMateRule* whole = captureOf(0);
    if (whole != nullptr && whole->patterns.empty()) scopes += ' ' + whole->name;
    rule_.token = tokenOf(scopes);
    const Around around{scopes, rule_.token, Place::Open};
    const bool isLexed = whole != nullptr && !whole->patterns.empty();
    rule_.pattern = isLexed ? captured(pattern, *whole, around) : named(pattern, around);
    hoist();
  }

 private:
  enum class Place : std::uint8_t { Open, InLookaround, InLexedCapture };

  struct Around {
    std::string scopes;
    std::string token;
    Place place;
  };

  /// A group around all the text gives the rule its token, which spares the lexer a search for it.
  void hoist() {
    const auto consumes = [](const Expr& part) { return part->consumes; };
    Expr inner = rule_.pattern;
    while (!inner->parts.empty() && (inner->kind == Kind::Sequence || inner->kind == Kind::Group) &&
           std::count_if(inner->parts.begin(), inner->parts.end(), consumes) == 1) {
      const Expr outer =
          std::exchange(inner, *std::find_if(inner->parts.begin(), inner->parts.end(), consumes));
      const auto capture = std::find_if(rule_.captures.begin(), rule_.captures.end(),
                                        [&](const DraftCapture& each) { return each.group == outer->name; });
      if (capture == rule_.captures.end()) continue;
      if (capture->mode != nullptr) return;
      rule_.token = capture->token;
      rule_.setPattern(replace(
          rule_.pattern, [&](const Expression& node) { return &node == outer.get(); }, inner));
    }
  }

  Expr named(const Expr& tree, const Around& around) {
    return rewrite(tree, [&](const Expr& node) -> Expr {
      if (!node->holds(Kind::Group)) return node;
      if (node->kind == Kind::Look && around.place == Place::Open)
        return withParts(node, {named(node->part(), {around.scopes, around.token, Place::InLookaround})});
      if (node->kind != Kind::Group) return nullptr;
      if (node->name == kDelimiter) {
        rule_.hasDelimiter = true;
        return nullptr;
      }
      const TextMateRule* capture = node->number == 0 ? nullptr : captureOf(node->number);
      if (capture == nullptr || !node->consumes) return named(node->part(), around);
      return captured(node->part(), *capture, around);
    });
  }

  Expr captured(const Expr& part, const TextMateRule& capture, const Around& around) {
    constexpr std::size_t kLongestScopes = 1000;
    const bool isLexed = !capture.patterns.empty();
    const std::string own = capture.name + ' ' + (isLexed ? capture.contentName : "");
    const std::string scopes = (around.scopes.size() < kLongestScopes ? around.scopes + ' ' : "") + own;
    const std::string token = tokenOf(scopes);
    if (!isLexed && token == around.token) return named(part, around);
    if (around.place == Place::InLookaround)
      rule_.notes.emplace_back("a group in a lookaround gets no token");
    if (around.place != Place::Open) return named(part, around);
    const std::string group = groupFor({"", token, isLexed ? modeFor_(capture, own) : nullptr});
    return namedGroup(group, named(part, {scopes, token, isLexed ? Place::InLexedCapture : Place::Open}));
  }

  /// A group is named after its token, and groups with the same token share the name.
  std::string groupFor(DraftCapture capture) {
    constexpr std::size_t kMostGroups = 1000;
    const bool hasToken = !capture.token.empty() && capture.token != kInherited;
    const std::string stem = hasToken ? capture.token.substr(0, capture.token.find('.')) : "text";
    std::size_t count = 1;
    for (const DraftCapture& other : rule_.captures) {
      if (other.token == capture.token && other.mode == capture.mode) return other.group;
      if (other.group.starts_with(stem)) ++count;
    }
    if (rule_.captures.size() == kMostGroups) throw Untranslatable("it has too many captures");
    capture.group = stem + (count == 1 ? "" : std::to_string(count));
    return rule_.captures.emplace_back(std::move(capture)).group;
  }

  [[nodiscard]] const TextMateRule* captureOf(std::uint32_t number) const {
    return captures_.contains(number) ? captures_.at(number) : nullptr;
  }
  std::string tokenOf(const std::string& scopes) {
    return tokens_.tokenOf(scopes, rule_.origin->grammar->scope);
  }

  DraftRule& rule_;
  const TextMateRule::Captures& captures_;
  TokenNames& tokens_;
  const CaptureModeMaker& modeFor_;
};

}  // namespace

DraftRule ruleWithCaptures(const TextMateRule& origin, const Expr& pattern, const std::string& scopes,
                           const TextMateRule::Captures& captures, TokenNames& tokens,
                           const CaptureModeMaker& modeFor) {
  DraftRule rule{&origin};
  try {
    GroupNamer(rule, captures, tokens, modeFor).run(pattern, scopes);
  } catch (const Untranslatable& cause) {
    rule.leaveOut(cause.what());
  }
  return rule;
}

}  // namespace ropelight::importing
