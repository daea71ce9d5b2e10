// The threads share one stack of tasks. A task is a file to visit, or a folder, which adds a task
// for each entry. Each carries the scope of the folder above it: its project and its ignore files.
#include "cli/walk.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <map>
#include <memory>
#include <mutex>
#include <system_error>
#include <thread>
#include <unordered_set>
#include <utility>

#include "kit/files.hpp"
#include "lint/globs.hpp"

namespace ropelight::cli {
namespace {

namespace fs = std::filesystem;
using Type = platform::FolderEntry::Type;

constexpr std::size_t kMaxIgnoreBytes = 1U << 20U;

/// One ignore file, and those that it outranks.
struct Ignores {
  lint::Globs globs;
  std::size_t folderSize;  ///< How much of an absolute path to drop, to make it relative to the file.
  std::shared_ptr<const Ignores> outer;
};

bool isIgnored(const Ignores* ignores, std::string_view absolute, bool isFolder) {
  for (; ignores != nullptr; ignores = ignores->outer.get()) {
    if (const auto verdict = ignores->globs.verdict(absolute.substr(ignores->folderSize), isFolder))
      return *verdict;
  }
  return false;
}

std::string joined(const std::string& folder, std::string_view name) {
  if (folder == ".") return (name == "-" ? "./" : "") + std::string(name);
  std::string path;
  path.reserve(folder.size() + 1 + name.size());
  return std::move(path.append(folder).append(folder.ends_with('/') ? "" : "/").append(name));
}

bool isThere(const fs::path& path) {
  std::error_code ignored;
  return fs::exists(path, ignored);
}

struct Task {
  std::string path;
  std::string absolute;
  bool isFolder = false;
  const Project* project = nullptr;
  std::shared_ptr<const Ignores> ignores;
};

class Walk {
 public:
  Walk(const LintOptions& options, const std::function<void(const WalkedFile&)>& visit)
      : options_(options), visit_(visit) {}

  WalkSummary run() {
    for (const std::string& path : options_.paths) addNamed(path);
    {
      std::vector<std::jthread> threads;
      for (unsigned i = 1; i < options_.lexing.threadCount(); ++i)
        threads.emplace_back([this, i] { work(i); });
      work(0);
    }
    if (stopped_) std::rethrow_exception(stopped_);
    return {std::move(failures_), links_};
  }

 private:
  void addNamed(const std::string& path) {
    std::error_code ignored;  // Reading the file reports it.
    const fs::path absolute = absolutePath(path);
    const bool isFolder = path != "-" && fs::is_directory(path, ignored);
    if (!named_.insert(absolute).second) return;
    Task task{path, absolute, isFolder, &projectOf(isFolder ? absolute : absolute.parent_path())};
    if (path != "-" && task.project->config().excludes(task.absolute, isFolder)) return;
    while (task.path.starts_with("./") && task.path.size() > 2 && task.path[2] != '/' && task.path != "./-")
      task.path.erase(0, 2);
    if (task.path == "./") task.path = ".";
    if (isFolder) task.ignores = ignoresAbove(absolute);
    tasks_.push_back(std::move(task));
  }

  /// Folders under one `.ropelight` share a project, and with it their compiled grammars.
  const Project& projectOf(const fs::path& folder) {
    fs::path root = folder;
    while (root.has_relative_path() && !isThere(root / ".ropelight")) root = root.parent_path();
    const std::lock_guard lock(projectsMutex_);
    return projects_.try_emplace(root, options_.lexing.choice, root, options_.config).first->second;
  }

  /// The ignore files from the top of the repository down to, and not including, this folder.
  std::shared_ptr<const Ignores> ignoresAbove(const fs::path& folder) {
    std::vector<fs::path> above;
    for (fs::path each = folder; !isThere(each / ".git"); above.push_back(each)) {
      if (!each.has_relative_path()) return nullptr;
      each = each.parent_path();
    }
    if (above.empty()) return nullptr;
    auto ignores = withIgnoreFile(nullptr, above.back(), ".git/info/exclude");
    for (auto each = above.rbegin(); each != above.rend(); ++each)
      ignores = withIgnoreFile(ignores, *each, ".gitignore");
    return ignores;
  }

  std::shared_ptr<const Ignores> withIgnoreFile(std::shared_ptr<const Ignores> outer,
                                                const std::string& folder, const char* name) {
    const std::string file = joined(folder, name);
    if (options_.noIgnore || !isThere(file)) return outer;
    try {
      const std::string text = kit::decode(kit::readFile(file, kMaxIgnoreBytes)).text;
      return std::make_shared<const Ignores>(
          Ignores{lint::Globs::fromGitignore(text), joined(folder, "").size(), outer});
    } catch (const std::system_error& error) {
      fail(file, error.code().message());
    } catch (const kit::DecodeError& error) {
      fail(file, error.what());
    }
    return outer;
  }

  std::vector<Task> entriesOf(Task& folder) {
    const std::vector<platform::FolderEntry> entries = platform::listFolder(folder.path);
    const auto holds = [&](std::string_view name) {
      return std::any_of(entries.begin(), entries.end(),
                         [&](const auto& entry) { return entry.name == name; });
    };
    if (holds(".ropelight")) folder.project = &projectOf(folder.absolute);
    if (holds(".git")) folder.ignores = withIgnoreFile(nullptr, folder.absolute, ".git/info/exclude");
    if (holds(".gitignore")) folder.ignores = withIgnoreFile(folder.ignores, folder.absolute, ".gitignore");

    std::vector<Task> tasks;
    tasks.reserve(entries.size());
    for (const auto& [name, type] : entries) {
      if (type == Type::Special || name == ".git" || name == ".hg" || name == ".svn") continue;
      const bool isFolder = type == Type::Folder;
      std::string absolute = joined(folder.absolute, name);
      if (isIgnored(folder.ignores.get(), absolute, isFolder) ||
          folder.project->config().excludes(absolute, isFolder) || named_.contains(absolute)) {
        continue;
      }
      if (type == Type::Link) {
        ++links_;
      } else {
        tasks.push_back({joined(folder.path, name), std::move(absolute), isFolder, folder.project,
                         isFolder ? folder.ignores : nullptr});
      }
    }
    return tasks;
  }

  void work(unsigned thread) {
    std::unique_lock lock(mutex_);
    while (true) {
      wake_.wait(lock, [&] { return !tasks_.empty() || busy_ == 0; });
      if (tasks_.empty() || stopped_) return;
      Task task = std::move(tasks_.back());
      tasks_.pop_back();
      ++busy_;
      lock.unlock();
      std::vector<Task> found = perform(task, thread);
      lock.lock();
      std::move(found.begin(), found.end(), std::back_inserter(tasks_));
      if (--busy_ == 0 || !found.empty()) wake_.notify_all();
    }
  }

  std::vector<Task> perform(Task& task, unsigned thread) {
    try {
      if (task.isFolder) return entriesOf(task);
      visit_({task.path, task.absolute, *task.project, thread});
    } catch (const std::system_error& error) {
      fail(task.path, error.code().message());
    } catch (...) {
      const std::lock_guard lock(mutex_);
      stopped_ = std::current_exception();
    }
    return {};
  }

  void fail(const std::string& path, std::string cause) {
    const std::lock_guard lock(mutex_);
    failures_.push_back({path, std::move(cause)});
  }

  const LintOptions& options_;
  const std::function<void(const WalkedFile&)>& visit_;
  std::unordered_set<std::string> named_;  ///< Each has a task of its own. Fixed before the threads start.
  std::atomic<std::size_t> links_ = 0;

  std::mutex projectsMutex_;
  std::map<fs::path, Project> projects_;

  std::mutex mutex_;  ///< Guards all that follows.
  std::condition_variable wake_;
  std::vector<Task> tasks_;
  unsigned busy_ = 0;
  std::vector<Failure> failures_;
  std::exception_ptr stopped_;
};

}  // namespace

WalkSummary walk(const LintOptions& options, const std::function<void(const WalkedFile&)>& visit) {
  return Walk(options, visit).run();
}

}  // namespace ropelight::cli
