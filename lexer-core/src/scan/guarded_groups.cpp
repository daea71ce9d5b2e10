#include "scan/guarded_groups.hpp"

#include <algorithm>

namespace ropelight::detail {

std::span<const GroupSpan> GuardedGroups::of(GuardedText& text, GuardedMatch match, const Spot& spot) {
  const Rule& rule = *match.rule;
  text.aim(*rule.program->guarded, rule.byLine, spot, 0);
  search(text, rule.program->patterns[*rule.pattern], rule.byLine, spot.at,
         Site{match.end} + (match.endsLastLine ? 1 : 0), false);
  return groups_;
}

std::string_view GuardedGroups::textOf(GuardedText& text, GuardedMatch match, const Spot& spot,
                                       std::uint32_t group) {
  const std::string_view all = text.window().text;
  if (group >= kEmptyGroup) return all.substr(spot.at, group == kWholeLexeme ? match.end - spot.at : 0);
  const Program& program = *match.rule->program;
  const PathNfa& pattern = program.patterns[*match.rule->pattern];
  if (group >= pattern.graph().groups.size()) return {};
  const std::string& name = pattern.graph().groups[group];
  of(text, match, spot);
  std::optional<Range> last = lastPass(pattern, name);
  for (auto lookaheads = lookaheads_; !last && !lookaheads.empty(); lookaheads.pop_back()) {
    const Site at = lookaheads.back().second;
    const std::optional<std::uint32_t> inner = program.guarded->guards[lookaheads.back().first].pattern;
    if (!inner) continue;
    text.lookAhead(
        at, [&](Site end) { search(text, program.patterns[*inner], match.rule->byLine, at, end, true); });
    last = lastPass(program.patterns[*inner], name);
  }
  return last ? all.substr(last->begin, last->size()) : "";
}

void GuardedGroups::search(GuardedText& text, const PathNfa& pattern, bool byLine, Site begin, Site end,
                           bool anyEnd) {
  const auto inText = [&](Site at) { return static_cast<Offset>(std::min(at, text.size())); };
  std::string_view bytes = text.window().text.substr(inText(begin), inText(end) - inText(begin));
  // The search takes each line end as the one byte that the rule has read it as.
  if (byLine && end > begin && (end > text.size() || bytes.back() == '\r' || bytes.ends_with("\r\n")))
    bytes = (line_ = bytes.substr(0, bytes.find('\r'))) += '\n';
  struct {
    GuardedText& text;
    Site begin;
    Site end;
    std::size_t size;
    Site operator()(Offset at) const { return at == size ? end : begin + at; }
  } const placeOf{text, begin, end, bytes.size()};
  groups_.clear();
  lookaheads_.clear();
  const auto holds = [&placeOf](std::uint32_t guard, Offset at) {
    return placeOf.text.holds(guard, placeOf(at));
  };
  if (!pattern.canSearch(bytes.size()) ||
      !paths_.search(pattern, bytes, text.sideBefore(begin), text.sideAfter(end),
                     {.anyEnd = anyEnd, .isSure = true, .holds = holds}))
    return;
  for (const GroupSpan span : paths_.groups())
    groups_.push_back({span.group, {inText(placeOf(span.range.begin)), inText(placeOf(span.range.end))}});
  for (const PathStep step : paths_.path()) {
    if (step.edge->kind == NfaEdge::Kind::Passes)
      lookaheads_.emplace_back(step.edge->value, placeOf(step.at));
  }
}

std::optional<Range> GuardedGroups::lastPass(const PathNfa& pattern, const std::string& name) const {
  const auto pass = std::find_if(groups_.rbegin(), groups_.rend(),
                                 [&](GroupSpan span) { return pattern.graph().groups[span.group] == name; });
  return pass == groups_.rend() ? std::nullopt : std::optional(pass->range);
}

}  // namespace ropelight::detail
