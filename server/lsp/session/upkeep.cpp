#include "lsp/session/upkeep.hpp"

#include <tuple>

#include "kit/documents.hpp"
#include "lsp/session/edits.hpp"

namespace ropelight::lsp {
namespace {

constexpr std::chrono::milliseconds kPause{100};
constexpr std::chrono::milliseconds kSlice{25};

/// What is finished, in the order that it is done.
enum class Stage : std::uint8_t { Nothing, TruePath, Openers };

struct Progress {
  Stage stage = Stage::Nothing;
  std::optional<std::vector<Diagnostic>> diagnostics;  ///< Once they are complete.
  bool isMisfit = false;
};

Progress workOn(const Document& text, const Chooser& chooser, FindingScan& scan, bool restart, Unit unit) {
  const auto keepGoing = [deadline = Clock::now() + kSlice] { return Clock::now() < deadline; };
  if (restart) {
    if (!kit::prepareAsItStands(text, keepGoing)) return {};
    if (!text.prepare(keepGoing)) return {Stage::TruePath, {}};
    scan.restart(text);
  }
  if (!scan.advance(keepGoing)) return {Stage::Openers, {}};
  std::vector<Diagnostic> diagnostics;
  const auto rivals = [&](std::string_view whole) { return chooser.cleanRival(whole); };
  for (const Finding& finding : scan.reviewed(rivals)) {
    diagnostics.push_back(
        {spanOf(text, finding.range, unit), finding.severity, finding.rule, finding.message});
  }
  return {Stage::Openers, std::move(diagnostics)};
}

}  // namespace

void Upkeep::adopt(const DocumentPtr& document, const std::shared_ptr<const ProjectRules>& rules) {
  document->rules = rules;
  document->scan = std::make_shared<FindingScan>(rules->checksFor(document->is.path));
  ++document->revision;
  if (!std::exchange(document->tended, true)) tend(document);
}

void Upkeep::touch(const DocumentPtr& document) {
  ++document->revision;
  document->touched = scheduler_.host().now();
  if (!std::exchange(document->tended, true)) tendAfterPause(document);
}

void Upkeep::tendAfterPause(const DocumentPtr& document) {
  const Clock::duration wait = document->touched + kPause - scheduler_.host().now();
  if (!document->warm || wait <= Clock::duration::zero()) return tend(document);
  scheduler_.after(wait, [this, weak = std::weak_ptr(document)] {
    if (const DocumentPtr open = weak.lock()) tendAfterPause(open);
  });
}

void Upkeep::tend(const DocumentPtr& document) {
  const auto work = [text = document->text, grammar = document->grammar, chooser = document->chooser,
                     scan = document->scan, restart = document->scannedRevision != document->revision,
                     unit = unit_](const std::atomic<bool>&) -> Progress {
    try {
      if (restart && chooser && chooser->choose(text) != grammar) return {Stage::Nothing, {}, true};
      if (!grammar || !chooser) return {Stage::Openers, std::vector<Diagnostic>()};
      return workOn(text, *chooser, *scan, restart, unit);
    } catch (const std::exception& error) {
      return {Stage::Nothing,
              {{{{}, Severity::Warning, "not-checked", std::string("not checked: ") + error.what()}}}};
    }
  };
  const auto then = [this, weak = std::weak_ptr(document), revision = document->revision](Progress progress) {
    const DocumentPtr open = weak.lock();
    if (!open) return;
    if (progress.isMisfit) {
      open->tended = false;
      return onMisfit_(open->is.uri);
    }
    if (progress.stage != Stage::Nothing) open->warm = true;
    if (progress.stage == Stage::Openers) open->scannedRevision = revision;
    // Filling the caches serves every later snapshot too, so once begun it goes on during typing.
    if (!progress.diagnostics && progress.stage != Stage::Openers) return tend(open);
    if (!progress.diagnostics || revision != open->revision) return tendAfterPause(open);
    open->tended = false;
    publisher_.publish(*open, std::move(*progress.diagnostics));
  };
  scheduler_.offload(Lane::Upkeep, work, then);
}

void Upkeep::retire(OpenDocument& document) {
  std::tuple snapshots{std::move(document.text), std::move(document.results), std::move(document.scan)};
  dispose(std::make_shared<decltype(snapshots)>(std::move(snapshots)));
}

void Upkeep::dispose(kit::Keeper garbage) {
  scheduler_.host().offload(Lane::Upkeep, [garbage = std::move(garbage)]() mutable -> Task {
    garbage.reset();
    return [] {};
  });
  if (std::exchange(releasing_, true)) return;
  // After a pause, when the workers have let go of their snapshots.
  scheduler_.after(kPause, [this] {
    releasing_ = false;
    scheduler_.host().releaseFreeMemory();
  });
}

}  // namespace ropelight::lsp
