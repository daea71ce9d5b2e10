#include "lsp/session/reloader.hpp"

#include "lsp/transport/log.hpp"

namespace ropelight::lsp {

constexpr std::chrono::milliseconds kPollInterval{500};

Reloader::Reloader(const Options& options, Scheduler& scheduler, Client& client,
                   std::function<Folders()> folders, std::function<void(const Workspace&)> onChange)
    : scheduler_(scheduler),
      client_(client),
      folders_(std::move(folders)),
      onChange_(std::move(onChange)),
      workspace_(options) {}

void Reloader::reload(Clock::duration patience) {
  if (!std::exchange(polling_, true)) poll();
  holding_ = !overdue_;
  scheduler_.after(patience, [this, hold = ++holds_] {
    if (!holding_ || hold != holds_) return;
    overdue_ = true;
    release();
  });
  if (looking_) {
    lookAgain_ = true;
  } else {
    look();
  }
}

void Reloader::poll() {
  scheduler_.after(kPollInterval, [this] {
    if (!looking_) look();
    poll();
  });
}

void Reloader::look() {
  struct Seen {
    Workspace workspace;
    bool changed;
  };
  const auto read = [earlier = workspace_, folders = folders_()](const std::atomic<bool>& wanted) {
    try {
      Seen seen{earlier, false};
      seen.changed = seen.workspace.readAgain(folders, wanted);
      return seen;
    } catch (const std::exception& error) {
      log::debug("cannot read the workspace:", error.what());
      return Seen{earlier, false};
    }
  };
  looking_ = true;
  scheduler_.offload(Lane::Loading, read, [this](Seen seen) {
    looking_ = false;
    std::swap(workspace_, seen.workspace);
    if (seen.changed) onChange_(seen.workspace);
    if (std::exchange(lookAgain_, false)) return look();
    overdue_ = false;
    release();
  });
}

void Reloader::release() {
  if (std::exchange(holding_, false)) client_.wake();
}

}  // namespace ropelight::lsp
