#include "lsp/session/finding_scan.hpp"

#include <algorithm>

namespace ropelight::lsp {
namespace {

/// Blocks grow through clean text, and start small again at a finding, since that block is kept.
constexpr Offset kSmallestBlock = 16384;
constexpr Offset kLargestBlock = 1U << 20U;

/// Where a place lies after the changes. One inside a change goes to its end.
Offset moved(Offset offset, const std::vector<Change>& changes) {
  const auto next = std::partition_point(changes.begin(), changes.end(),
                                         [&](const Change& change) { return change.before.begin < offset; });
  if (next == changes.begin()) return offset;
  const Change& last = *std::prev(next);
  return last.after.end + (offset - std::min(offset, last.before.end));
}

}  // namespace

void FindingScan::restart(const Document& document) {
  const Offset size = document.size();
  std::vector<Range> suspects{{document_ && size > 0 ? size - 1 : 0, size}};
  if (document_) {
    const std::vector<Change> changes = document.changesSince(*document_);
    const auto keep = [&](Range old) {
      suspects.push_back({moved(old.begin, changes), moved(old.end, changes)});
    };
    std::for_each(faulty_.begin(), faulty_.end(), keep);
    std::for_each(unread_.begin(), unread_.end(), keep);
    for (const Change& change : changes) {
      suspects.push_back({change.after.begin - std::min(change.after.begin, checks_.reach + 1),
                          std::min(change.after.end + checks_.reach + 1, size)});
    }
  }
  std::sort(suspects.begin(), suspects.end(), [](Range a, Range b) { return a.begin < b.begin; });
  unread_.clear();
  for (const Range range : suspects) {
    if (!unread_.empty() && range.begin <= unread_.back().end) {
      unread_.back().end = std::max(unread_.back().end, range.end);
    } else if (range.size() > 0) {
      unread_.push_back(range);
    }
  }
  document_ = document;
  faulty_.clear();
  findings_.clear();
  blockSize_ = kSmallestBlock;
}

bool FindingScan::advance(const std::function<bool()>& keepGoing) {
  while (document_ && !unread_.empty() && findings_.size() < kFindingsGathered) {
    if (!keepGoing()) return false;
    Range& next = unread_.front();
    const Range block{next.begin, next.begin + std::min(next.size(), blockSize_)};
    const auto found = checks_.findingsIn(*document_, block, kFindingsGathered - findings_.size());
    findings_.insert(findings_.end(), found.begin(), found.end());
    if (!found.empty()) faulty_.push_back(block);
    next.begin = block.end;
    blockSize_ = found.empty() && next.size() > 0 ? std::min(2 * blockSize_, kLargestBlock) : kSmallestBlock;
    if (next.size() == 0) unread_.pop_front();
  }
  return true;
}

std::vector<Finding> FindingScan::reviewed(const Rivals& rivals) const {
  std::vector<Finding> shown =
      document_ && checks_.reviewed ? checks_.reviewed(*document_, findings_, rivals) : findings_;
  if (shown.size() > kMaxDiagnostics) shown.resize(kMaxDiagnostics);
  return shown;
}

}  // namespace ropelight::lsp
