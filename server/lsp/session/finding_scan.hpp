// Finds a document's first findings again after each edit, without reading it all.
//
// Only the stretches that are not known to be clean are kept: those never read, those that held a
// finding, and those near a change. A pass reads them in order until it has enough findings.
#pragma once

#include <cstddef>
#include <deque>
#include <functional>
#include <optional>
#include <vector>

#include "lsp/workspace/project_rules.hpp"

namespace ropelight::lsp {

inline constexpr std::size_t kMaxDiagnostics = 100;
/// One more tells the review that there are too many.
inline constexpr std::size_t kFindingsGathered = kMaxDiagnostics + 1;

class FindingScan {
 public:
  explicit FindingScan(Checks checks) : checks_(std::move(checks)) {}

  /// Starts a pass over a later snapshot of the document.
  void restart(const Document& document);
  /// Returns whether the pass is finished. Otherwise call it again.
  bool advance(const std::function<bool()>& keepGoing);
  [[nodiscard]] const std::vector<Finding>& findings() const { return findings_; }
  /// What to show of them, once the pass is finished.
  [[nodiscard]] std::vector<Finding> reviewed(const Rivals& rivals) const;

 private:
  Checks checks_;
  std::optional<Document> document_;
  std::vector<Range> faulty_;  ///< The blocks of this pass that held findings.
  std::deque<Range> unread_;
  Offset blockSize_ = 0;
  std::vector<Finding> findings_;
};

}  // namespace ropelight::lsp
