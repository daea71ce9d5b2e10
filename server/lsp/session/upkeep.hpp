// The work that no request waits for: filling a document's caches, then finding its diagnostics.
//
// One low-priority worker does it in short slices, so that documents take turns and each slice gets
// the newest snapshot. It waits for a pause in typing: a keystroke only notes the time.
#pragma once

#include <memory>

#include "lsp/session/open_document.hpp"
#include "lsp/session/publisher.hpp"

namespace ropelight::lsp {

class Upkeep {
 public:
  Upkeep(Scheduler& scheduler, Unit unit, Publisher& publisher)
      : scheduler_(scheduler), unit_(unit), publisher_(publisher) {}

  /// Begins at once, under these rules.
  void adopt(const DocumentPtr& document, const std::shared_ptr<const ProjectRules>& rules);
  /// Says that what was published for the document may be out of date.
  void touch(const DocumentPtr& document);
  /// These free the text on the worker, since that takes O(n), and give the memory back to the system.
  void retire(OpenDocument& document);
  void discard(Document text) { dispose(std::make_shared<Document>(std::move(text))); }

 private:
  void dispose(kit::Keeper garbage);
  void tendAfterPause(const DocumentPtr& document);
  void tend(const DocumentPtr& document);

  Scheduler& scheduler_;
  Unit unit_;
  Publisher& publisher_;
  bool releasing_ = false;
};

}  // namespace ropelight::lsp
