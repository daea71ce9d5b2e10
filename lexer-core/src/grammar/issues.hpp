// Collects the faults of a grammar, so that its author sees all of them at once.
#pragma once

#include <set>
#include <string>
#include <tuple>
#include <vector>

#include "ropelight/grammar.hpp"

namespace ropelight::detail {

struct SourceFile {
  std::string name;
  std::string text;
};

struct Where {
  const SourceFile* file = nullptr;
  Range range;
};

class Issues {
 public:
  /// A fault that was already added is ignored, as are all after the hundredth.
  void add(GrammarIssue::Severity severity, Where where, const std::string& message);
  void error(Where where, const std::string& message) { add(GrammarIssue::Severity::Error, where, message); }
  void add(const Issues& others);

  [[nodiscard]] bool empty() const { return issues_.empty(); }
  [[nodiscard]] bool isFull() const { return issues_.size() >= 100; }
  /// In the order of their places.
  [[nodiscard]] std::vector<GrammarIssue> sorted() const;
  void throwIfAny() const;

 private:
  std::vector<GrammarIssue> issues_;
  std::set<std::tuple<const SourceFile*, Offset, std::string>> seen_;
};

/// Throws a GrammarError with one issue.
[[noreturn]] void refuse(Where where, const std::string& message);
[[noreturn]] void refuseFile(const std::string& file, const std::string& message);

inline std::string inQuotes(std::string_view text) {
  return '"' + std::string(text) + '"';
}

}  // namespace ropelight::detail
