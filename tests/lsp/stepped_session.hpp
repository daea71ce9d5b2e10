// A session on one thread, with no sockets and no clock. The test decides when each lane's work is done.
#pragma once

#include <algorithm>
#include <deque>
#include <list>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "lsp/session/session.hpp"
#include "scan/work.hpp"

namespace ropelight::lsp {

class NoLinter final : public Linter, public ProjectRules {
 public:
  [[nodiscard]] std::string declaredLanguageOf(const std::string&) const override { return {}; }
  [[nodiscard]] std::optional<std::filesystem::path> rootAbove(const std::filesystem::path&) const override {
    return {};
  }
  [[nodiscard]] std::filesystem::path configFileOf(const std::filesystem::path& root) const override {
    return root;
  }
  [[nodiscard]] std::shared_ptr<const ProjectRules> load(const std::filesystem::path&) const override {
    return defaults();
  }
  [[nodiscard]] std::shared_ptr<const ProjectRules> defaults() const override {
    return std::make_shared<NoLinter>();
  }
  [[nodiscard]] std::optional<std::string> languageOf(const std::string&) const override { return {}; }
  [[nodiscard]] Checks checksFor(const std::string&) const override {
    return {[](const Document&, Range, std::size_t) { return std::vector<Finding>(); }};
  }
};

class SteppedSession final : public Host, public Client {
 public:
  using Json = nlohmann::json;

  SteppedSession() {
    ask("initialize", "initialize",
        Json::parse(R"({"capabilities": {"workspace": {"semanticTokens": {"refreshSupport": true}}}})"));
    settle();
    received_.clear();
  }

  void notify(const std::string& method, const Json& params) {
    write(Json{{"method", method}, {"params", params}}.dump());
  }
  void ask(const std::string& id, const std::string& method, const Json& params) {
    write(Json{{"id", id}, {"method", method}, {"params", params}}.dump());
  }
  void write(std::string message) {
    unread_.push_back(std::make_shared<std::string>(std::move(message)));
    pump();
  }

  /// Does the lane's oldest piece of work, and returns whether there was any.
  bool step(Lane lane) {
    std::deque<std::function<Task()>>& queue = work_[lane];
    if (queue.empty()) return false;
    const std::function<Task()> work = std::move(queue.front());
    queue.pop_front();
    const Task then = work();
    onLoop(then);
    pump();
    return true;
  }
  /// Does all the work, in every lane.
  void settle() {
    while (step(Lane::Intake) || step(Lane::Requests) || step(Lane::Loading) || step(Lane::Upkeep)) {
    }
  }
  void pass(Clock::duration time) {
    now_ += time;
    while (!timers_.empty() && timers_.begin()->first <= now_)
      onLoop(timers_.extract(timers_.begin()).mapped());
    settle();
  }

  /// The ids that have been answered, in order.
  [[nodiscard]] std::vector<std::string> answered() const {
    std::vector<std::string> ids;
    for (const Json& message : received_) {
      if (!message.contains("method")) ids.push_back(message.at("id"));
    }
    return ids;
  }
  [[nodiscard]] Json reply(const std::string& id) const {
    const auto found = std::find_if(received_.begin(), received_.end(), [&](const Json& message) {
      return message.contains("id") && message["id"] == id;
    });
    return found == received_.end() ? Json::object() : *found;
  }
  [[nodiscard]] std::size_t count(const std::string& method) const {
    return std::count_if(received_.begin(), received_.end(),
                         [&](const Json& message) { return message.value("method", "") == method; });
  }
  [[nodiscard]] const Session& session() const { return session_; }
  /// The most bytes that the loop has scanned for one message or task.
  [[nodiscard]] std::uint64_t longestScanOnLoop() const { return longestScan_; }

  [[nodiscard]] Clock::time_point now() const override { return now_; }
  void after(Clock::duration delay, Task task) override { timers_.emplace(now_ + delay, std::move(task)); }
  void offload(Lane lane, std::function<Task()> work) override { work_[lane].push_back(std::move(work)); }
  void trace(std::string_view, std::string_view) override {}
  void releaseFreeMemory() override {}

  void send(Body body) override {
    std::string bytes;
    for (const std::string& chunk : std::move(body).chunks()) bytes += chunk;
    received_.push_back(Json::parse(bytes));
  }
  [[nodiscard]] bool isCongested() const override { return false; }
  void wake() override {}
  [[nodiscard]] bool sharesFiles() const override { return false; }
  void runsAs(std::int64_t) override {}

 private:
  void onLoop(const Task& task) {
    const std::uint64_t before = detail::work.bytesScanned;
    task();
    longestScan_ = std::max(longestScan_, detail::work.bytesScanned - before);
  }

  /// As with a real transport, only a large frame has a keeper, and a small one is soon overwritten.
  void pump() {
    session_.resume();
    for (; !unread_.empty() && session_.isReady(); unread_.pop_front()) {
      std::string& body = *unread_.front();
      const bool isLarge = body.size() > kSmallText;
      onLoop([&] { session_.receive({.body = body, .keeper = isLarge ? unread_.front() : nullptr}); });
      if (!isLarge) std::fill(body.begin(), body.end(), '?');
    }
  }

  Options options_{.linter = std::make_shared<NoLinter>()};
  Clock::time_point now_;
  std::multimap<Clock::time_point, Task> timers_;
  std::map<Lane, std::deque<std::function<Task()>>> work_;
  std::list<std::shared_ptr<std::string>> unread_;
  std::vector<Json> received_;
  std::uint64_t longestScan_ = 0;
  Session session_{options_, *this, *this};
};

}  // namespace ropelight::lsp
