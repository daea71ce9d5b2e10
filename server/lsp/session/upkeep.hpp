// The work that no request waits for: checking that a document's grammar still fits its text, filling its
// caches, then finding its diagnostics.
//
// One low-priority worker does it in short slices, so that documents take turns and each slice gets
// the newest snapshot. It waits for a pause in typing: a keystroke only notes the time.
#pragma once

#include <functional>
#include <memory>

#include "lsp/session/open_document.hpp"
#include "lsp/session/publisher.hpp"

namespace ropelight::lsp {

class Upkeep {
 public:
  /// Told the URI of a document that should have another grammar. Its upkeep rests until it is adopted again.
  using Misfit = std::function<void(const std::string&)>;

  Upkeep(Scheduler& scheduler, Unit unit, Publisher& publisher, Misfit onMisfit)
      : scheduler_(scheduler), unit_(unit), publisher_(publisher), onMisfit_(std::move(onMisfit)) {}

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
  Misfit onMisfit_;
  bool releasing_ = false;
};

}  // namespace ropelight::lsp
