#include "authoring/refinement.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <string>

#include "names/names.hpp"

namespace ropelight::authoring {
namespace {

constexpr std::size_t kLongestRunLookedUp = 64;

bool touches(std::span<const TokenLine> lines, std::size_t index) {
  return index == 0 || lines[index - 1].range.end == lines[index].range.begin;
}

/// How many of the first lines of `now` refine the recorded one; zero if they do not.
std::size_t refiningRun(const TokenLine& recorded, std::span<const TokenLine> now) {
  std::string_view rest = recorded.text;
  // `==` cut into two operators is a change. A literal or comment may be cut anywhere for its parts' sake.
  bool mayBeCut = names::refines(recorded.name, "string") || names::refines(recorded.name, "regexp") ||
                  names::refines(recorded.name, "comment");
  for (std::size_t i = 0; i < now.size() && touches(now, i); ++i) {
    if (!names::refines(now[i].name, recorded.name) || !rest.starts_with(now[i].text)) break;
    rest.remove_prefix(now[i].text.size());
    mayBeCut = mayBeCut || now[i].name != recorded.name;
    if (rest.empty()) return i == 0 || mayBeCut ? i + 1 : 0;
  }
  return 0;
}

/// After a real change the two sides are out of step, so a run is looked up by its text.
void appendByText(std::span<const TokenLine> recorded, std::span<const TokenLine> now,
                  std::vector<TokenLine>& out) {
  std::map<std::string_view, std::set<std::string_view>> namesByText;
  for (const TokenLine& line : recorded) namesByText[line.text].insert(line.name);
  while (!now.empty()) {
    TokenLine found = now.front();
    std::size_t count = 1;
    std::string text;
    for (std::size_t i = 0; i < std::min(now.size(), kLongestRunLookedUp) && touches(now, i); ++i) {
      const auto known = namesByText.lower_bound(text += now[i].text);
      if (known == namesByText.end() || !known->first.starts_with(text)) break;
      // A name comes after those that it refines, so the most specific wins.
      for (const std::string_view name : known->second) {
        if (refiningRun({name, known->first}, now.first(i + 1)) == 0) continue;
        found = {name, known->first, {now.front().range.begin, now[i].range.end}};
        count = i + 1;
      }
    }
    out.push_back(found);
    now = now.subspan(count);
  }
}

}  // namespace

TokenLine TokenLine::from(std::string_view line, Range range) {
  const std::size_t gap = line.find(" \"");
  if (gap == std::string_view::npos || line.size() < gap + 3 || !line.ends_with('"'))
    return {line, {}, range};
  return {line.substr(0, gap), line.substr(gap + 2, line.size() - gap - 3), range};
}

std::string TokenLine::spelling() const {
  return std::string(name).append(" \"").append(text) + '"';
}

std::vector<TokenLine> inRecordedTerms(std::span<const TokenLine> recorded, std::span<const TokenLine> now,
                                       const Excuse& excuse) {
  std::vector<TokenLine> out;
  std::size_t next = 0;
  while (out.size() < recorded.size() && next < now.size()) {
    const std::span<const TokenLine> left = recorded.subspan(out.size());
    Stretch stretch{1, refiningRun(left.front(), now.subspan(next))};
    if (stretch.now == 0 && excuse) stretch = excuse(left, next);
    if (stretch.now == 0) break;
    const Range range{now[next].range.begin, now[next + stretch.now - 1].range.end};
    for (const TokenLine& line : left.first(stretch.recorded)) out.push_back({line.name, line.text, range});
    next += stretch.now;
  }
  if (next < now.size()) appendByText(recorded, now.subspan(next), out);
  return out;
}

}  // namespace ropelight::authoring
