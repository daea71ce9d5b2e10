// Keeps a session's workspace as it is on disk. It polls, since not every client watches files.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <map>

#include "lsp/session/host.hpp"
#include "lsp/workspace/workspace.hpp"

namespace ropelight::lsp {

class Reloader {
 public:
  /// `onChange` is given the workspace that was replaced.
  Reloader(const Options& options, Scheduler& scheduler, Client& client, std::function<Folders()> folders,
           std::function<void(const Workspace&)> onChange);

  [[nodiscard]] const Workspace& workspace() const { return workspace_; }

  /// Looks now, and from then on twice a second. The client knows of a change, so its next messages
  /// are held until the change is in force; but for no longer than `patience`, however slow a
  /// grammar is to compile.
  void reload(Clock::duration patience);
  /// Reads what applies to one more folder, and holds nothing. Calls `then` when that is in force, or
  /// when patience runs out.
  void include(const std::filesystem::path& folder, Clock::duration patience, Task then);
  [[nodiscard]] bool isHolding() const { return holding_; }

 private:
  void poll();
  void lookSoon();
  void look();
  void release();

  Scheduler& scheduler_;
  Client& client_;
  std::function<Folders()> folders_;
  std::function<void(const Workspace&)> onChange_;
  Workspace workspace_;
  /// The latest folders given to `include`, in which no document may be open.
  std::deque<std::filesystem::path> included_;
  std::map<std::uint64_t, Task> waiting_;
  std::uint64_t waits_ = 0;
  bool polling_ = false;
  bool looking_ = false;
  bool lookAgain_ = false;
  bool holding_ = false;
  /// Patience ran out, and the worker is still busy: there is no point in holding again.
  bool overdue_ = false;
  std::uint64_t holds_ = 0;
};

}  // namespace ropelight::lsp
