// The work that no request waits for: filling a document's caches, then finding its diagnostics.
//
// One low-priority worker does it in short slices, so that documents take turns and each slice gets
// the newest snapshot. It waits for a pause in typing: a keystroke only notes the time.
#pragma once

#include <functional>
#include <vector>

#include "lsp/protocol/outgoing.hpp"
#include "lsp/session/open_document.hpp"

namespace ropelight::lsp {

class Upkeep {
 public:
  using Publish = std::function<void(const OpenDocument&, std::vector<Diagnostic>)>;

  Upkeep(Scheduler& scheduler, Unit unit, Publish publish)
      : scheduler_(scheduler), unit_(unit), publish_(std::move(publish)) {}

  /// Begins at once, under these rules.
  void adopt(const DocumentPtr& document, const std::shared_ptr<const ProjectRules>& rules);
  /// Says that what was published for the document may be out of date.
  void touch(const DocumentPtr& document);
  /// Says that much memory has been freed, or soon will be.
  void releaseMemory();

 private:
  void tendAfterPause(const DocumentPtr& document);
  void tend(const DocumentPtr& document);

  Scheduler& scheduler_;
  Unit unit_;
  Publish publish_;
  bool releasing_ = false;
};

}  // namespace ropelight::lsp
