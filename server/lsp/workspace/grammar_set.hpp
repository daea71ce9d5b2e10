// The bundled grammars and those of some files, all compiled, with the last good version standing
// in for each file that is broken.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "lsp/workspace/watched_file.hpp"
#include "ropelight/registry.hpp"

namespace ropelight::lsp {

/// By the path of the file that they point into.
using Issues = std::map<std::string, std::vector<GrammarIssue>>;

class GrammarSet {
 public:
  /// The bundled grammars alone.
  GrammarSet();
  /// Later files override earlier ones. Once `keepGoing` fails, the rest count as broken.
  GrammarSet(const std::vector<WatchedFile>& files, const GrammarSet& earlier,
             const std::function<bool()>& keepGoing);

  [[nodiscard]] const std::vector<Language>& languages() const { return languages_; }
  [[nodiscard]] const Issues& issues() const { return issues_; }

  [[nodiscard]] const Registry& registry() const { return registry_; }
  /// Nothing if that file has never compiled.
  [[nodiscard]] std::optional<Grammar> fromFile(const std::string& path) const;

 private:
  struct Version {
    std::shared_ptr<const std::string> source;
    std::optional<Grammar> compiled;
  };
  struct Attempt;

  bool tryAll(std::vector<Attempt>& attempts, const std::function<bool()>& keepGoing);

  Registry registry_;
  std::vector<Language> languages_;
  std::map<std::string, Version> lastGood_;
  Issues issues_;
};

}  // namespace ropelight::lsp
