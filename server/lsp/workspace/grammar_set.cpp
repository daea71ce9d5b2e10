// Grammars extend one another, so a file can only be judged in a registry with all the others.
// Each round builds one, and moves every file that is to blame for an error one step back: from its
// text, to its last good text, to that as it was compiled (for when what it extends has changed
// under it), to nothing. A round without errors is the result.
#include "lsp/workspace/grammar_set.hpp"

#include <algorithm>
#include <set>

namespace ropelight::lsp {
namespace {

GrammarError faultOf(const std::string& path, const std::string& message) {
  return GrammarError({{.file = path, .message = message}});
}

}  // namespace

struct GrammarSet::Attempt {
  enum class Stage : std::uint8_t { Current, LastSource, LastCompiled, LeftOut };

  const WatchedFile* file;
  Version lastGood;
  Stage stage = Stage::Current;
  std::optional<Grammar> compiled{};

  [[nodiscard]] bool isChanged() const { return file->bytes != lastGood.source; }

  void stepBack() {
    if (stage == Stage::Current && lastGood.source && isChanged()) {
      stage = Stage::LastSource;
    } else {
      stage = stage < Stage::LastCompiled && lastGood.compiled ? Stage::LastCompiled : Stage::LeftOut;
    }
  }

  void addTo(Registry& registry) const {
    if (stage == Stage::Current && !file->error.empty()) throw faultOf(file->path, file->error);
    if (stage == Stage::LastCompiled && lastGood.compiled) {
      registry.add(lastGood.compiled->save(), file->path);
    } else {
      registry.add(stage == Stage::Current ? *file->bytes : *lastGood.source, file->path);
    }
  }
};

GrammarSet::GrammarSet() : languages_(registry_.languages()) {}

GrammarSet::GrammarSet(const std::vector<WatchedFile>& files, const GrammarSet& earlier,
                       const std::function<bool()>& keepGoing) {
  std::vector<Attempt> attempts;
  for (const WatchedFile& file : files) {
    const auto good = earlier.lastGood_.find(file.path);
    attempts.push_back({&file, good == earlier.lastGood_.end() ? Version{} : good->second});
  }
  while (!tryAll(attempts, keepGoing)) registry_ = Registry();
  for (const Attempt& attempt : attempts) {
    if (attempt.stage == Attempt::Stage::LeftOut) continue;
    const bool current = attempt.stage == Attempt::Stage::Current;
    lastGood_[attempt.file->path] = {current ? attempt.file->bytes : attempt.lastGood.source,
                                     attempt.compiled};
  }
}

bool GrammarSet::tryAll(std::vector<Attempt>& attempts, const std::function<bool()>& keepGoing) {
  std::set<Attempt*> blamed;
  const auto blame = [&](Attempt& asked, const GrammarError& error) {
    const auto cause = std::find_if(attempts.begin(), attempts.end(), [&](const Attempt& other) {
      return other.stage == Attempt::Stage::Current && other.isChanged() && !error.issues().empty() &&
             other.file->path == error.issues().front().file;
    });
    Attempt& culprit = cause == attempts.end() ? asked : *cause;
    if (!blamed.insert(&culprit).second || culprit.stage != Attempt::Stage::Current) return;
    const std::string path = culprit.file->path;
    for (const GrammarIssue& issue : error.issues()) {
      issues_[path].push_back(issue.file == path ? issue
                                                 : GrammarIssue{.message = GrammarError({issue}).what()});
    }
  };
  const auto forEach = [&](const auto& action) {
    for (Attempt& attempt : attempts) {
      try {
        if (attempt.stage != Attempt::Stage::LeftOut) action(attempt);
      } catch (const GrammarError& error) {
        blame(attempt, error);
      } catch (const std::exception& error) {
        blame(attempt, faultOf(attempt.file->path, error.what()));
      }
    }
    return blamed.empty();
  };

  const auto add = [&](Attempt& attempt) { attempt.addTo(registry_); };
  const auto compile = [&](Attempt& attempt) {
    // One that is abstract or overridden is not listed, and is only checked by those that extend it.
    const auto listed = std::find_if(languages_.begin(), languages_.end(), [&](const Language& language) {
      return language.origin == attempt.file->path;
    });
    if (listed == languages_.end()) return;
    // What has compiled once is not refused for time, or slow grammars would take the others along.
    if (!attempt.compiled && attempt.stage == Attempt::Stage::Current && attempt.isChanged() &&
        !keepGoing()) {
      throw faultOf(attempt.file->path, "not compiled: the grammars before it took too long");
    }
    attempt.compiled = registry_.find(listed->name);
  };
  if (forEach(add)) {
    languages_ = registry_.languages();
    if (forEach(compile)) return true;
  }
  for (Attempt* attempt : blamed) attempt->stepBack();
  return false;
}

std::optional<Grammar> GrammarSet::fromFile(const std::string& path) const {
  const auto good = lastGood_.find(path);
  return good == lastGood_.end() ? std::nullopt : good->second.compiled;
}

}  // namespace ropelight::lsp
