#include "grammar/issues.hpp"

#include <algorithm>
#include <tuple>

#include "text/json.hpp"

namespace ropelight {
namespace {

auto placeKey(const GrammarIssue& issue) {
  return std::tie(issue.file, issue.line, issue.column);
}

std::string describe(const std::vector<GrammarIssue>& issues) {
  std::string text;
  for (const GrammarIssue& issue : issues) {
    text += (text.empty() ? "" : "\n") + issue.file;
    if (issue.line > 0) text += ':' + std::to_string(issue.line) + ':' + std::to_string(issue.column);
    text += ": " + issue.message;
  }
  return text;
}

GrammarIssue issueAt(GrammarIssue::Severity severity, detail::Where where, const std::string& message) {
  const detail::Place place = detail::placeOf(where.file->text, where.range);
  return {severity,
          where.file->name,
          place.line,
          place.column,
          place.length,
          message,
          std::string(place.sourceLine)};
}

}  // namespace

GrammarError::GrammarError(std::vector<GrammarIssue> issues)
    : std::runtime_error(describe(issues)),
      issues_(std::make_shared<const std::vector<GrammarIssue>>(std::move(issues))) {}

namespace detail {

void Issues::add(GrammarIssue::Severity severity, Where where, const std::string& message) {
  if (isFull() || !seen_.emplace(where.file, where.range.begin, message).second) return;
  issues_.push_back(issueAt(severity, where, message));
}

void Issues::add(const Issues& others) {
  issues_.insert(issues_.end(), others.issues_.begin(), others.issues_.end());
}

std::vector<GrammarIssue> Issues::sorted() const {
  std::vector<GrammarIssue> issues = issues_;
  std::stable_sort(issues.begin(), issues.end(), [](auto& a, auto& b) { return placeKey(a) < placeKey(b); });
  return issues;
}

void Issues::throwIfAny() const {
  if (!empty()) throw GrammarError(sorted());
}

void refuse(Where where, const std::string& message) {
  throw GrammarError({issueAt(GrammarIssue::Severity::Error, where, message)});
}

void refuseFile(const std::string& file, const std::string& message) {
  throw GrammarError({GrammarIssue{.file = file, .message = message}});
}

}  // namespace detail
}  // namespace ropelight
