// `ropelight-ignore` and `ropelight-ignore-next-line` in a comment, each with an optional list of rules.
#include <algorithm>

#include "lint/passage.hpp"

namespace ropelight::lint {
namespace {

constexpr std::string_view kDirective = "ropelight-ignore";
constexpr std::string_view kNextLine = "-next-line";
constexpr std::string_view kLineEnds = "\r\n";
constexpr std::size_t kMaxListBytes = 512;

/// The list ends at anything that is no id, such as `*/`, or the `--` before a reason.
std::vector<std::string_view> idsIn(std::string_view list) {
  std::vector<std::string_view> ids;
  while (true) {
    list.remove_prefix(std::min(list.size(), list.find_first_not_of(" \t,:([")));
    std::string_view id =
        list.substr(0, std::find_if_not(list.begin(), list.end(), isIdCharacter) - list.begin());
    while (id.ends_with('-')) id.remove_suffix(1);
    if (id.empty() || id.starts_with('-')) return ids;
    ids.push_back(id);
    list.remove_prefix(id.size());
  }
}

/// The line of a directive or the one after it, without its line end, as far as kSpan from the directive.
Range coveredBy(std::string_view text, Offset at, bool nextLine) {
  const Offset least = at - std::min(at, kSpan);
  text = text.substr(least, at - least + kSpan);
  const auto endOfLine = [&](std::size_t from) {
    return std::min(text.size(), text.find_first_of(kLineEnds, from));
  };
  std::size_t begin = text.find_last_of(kLineEnds, at - least) + 1;
  if (nextLine) {
    const std::size_t end = endOfLine(at - least);
    begin = std::min(text.size(), end + (text.substr(end).starts_with("\r\n") ? 2 : 1));
  }
  return {static_cast<Offset>(least + begin), static_cast<Offset>(least + endOfLine(begin))};
}

}  // namespace

void dropSuppressed(const Passage& passage, std::vector<Finding>& findings) {
  if (findings.empty()) return;
  const std::string_view text = passage.text;
  for (std::size_t at = text.find(kDirective); at != std::string_view::npos;
       at = text.find(kDirective, at + 1)) {
    const Token* token = passage.tokenFrom(at);
    if (token == nullptr || token->begin > at || !isKind(token->kind->name, "comment")) continue;
    std::string_view rest = text.substr(at + kDirective.size(), kMaxListBytes);
    const bool nextLine = rest.starts_with(kNextLine);
    if (nextLine) rest.remove_prefix(kNextLine.size());
    if (!rest.empty() && isIdCharacter(rest[0]) && !rest.starts_with("--")) continue;

    const std::vector<std::string_view> ids = idsIn(rest);
    const Range covered = coveredBy(text, at, nextLine);
    auto finding = std::partition_point(findings.begin(), findings.end(), [&](const Finding& each) {
      return each.range.begin < covered.begin;
    });
    for (; finding != findings.end() && finding->range.begin < covered.end; ++finding) {
      if (ids.empty() || std::find(ids.begin(), ids.end(), finding->rule) != ids.end()) finding->rule.clear();
    }
  }
  std::erase_if(findings, [](const Finding& finding) { return finding.rule.empty(); });
}

}  // namespace ropelight::lint
