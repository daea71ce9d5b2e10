#include "lsp/session/reloader.hpp"

#include <algorithm>

namespace ropelight::lsp {

constexpr std::chrono::milliseconds kPollInterval{500};
constexpr std::size_t kMostIncluded = 256;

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
  lookSoon();
}

void Reloader::include(const std::filesystem::path& folder, Clock::duration patience, Task then) {
  if (std::find(included_.begin(), included_.end(), folder) == included_.end()) included_.push_back(folder);
  if (included_.size() > kMostIncluded) included_.pop_front();
  waiting_[++waits_] = std::move(then);
  scheduler_.after(patience, [this, wait = waits_] {
    if (const auto waiting = waiting_.extract(wait)) waiting.mapped()();
  });
  lookSoon();
}

void Reloader::lookSoon() {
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
    std::string fault{};
  };
  Folders folders = folders_();
  folders.ofDocuments.insert(included_.begin(), included_.end());
  const auto read = [earlier = workspace_, folders = std::move(folders)](const std::atomic<bool>& wanted) {
    try {
      Seen seen{earlier, false};
      seen.changed = seen.workspace.readAgain(folders, wanted);
      return seen;
    } catch (const std::exception& error) {
      return Seen{earlier, false, error.what()};
    }
  };
  looking_ = true;
  scheduler_.offload(Lane::Loading, read, [this](Seen seen) {
    looking_ = false;
    if (!seen.fault.empty()) scheduler_.host().trace("cannot read the workspace:", seen.fault);
    std::swap(workspace_, seen.workspace);
    if (seen.changed) onChange_(seen.workspace);
    if (std::exchange(lookAgain_, false)) return look();
    overdue_ = false;
    release();
    for (const auto& [wait, then] : std::exchange(waiting_, {})) then();
  });
}

void Reloader::release() {
  if (std::exchange(holding_, false)) client_.wake();
}

}  // namespace ropelight::lsp
