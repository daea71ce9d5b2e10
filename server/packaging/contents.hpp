// Which grammars go into a package: those that its author names, and those of theirs that these need.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "kit/compiler.hpp"
#include "packaging/package.hpp"

namespace ropelight::packaging {

class Contents {
 public:
  /// Takes a grammar with all that it extends or embeds, unless that is bundled. Throws GrammarError.
  void add(const kit::Catalog& catalog, const kit::Entry& entry);

  /// Compiles the grammars as a user's server will, with none but the bundled ones beside them.
  /// The package has yet to be described. Throws GrammarError and std::invalid_argument.
  [[nodiscard]] Package package() const;

  /// The files that were taken without being named.
  [[nodiscard]] std::vector<std::string> needed() const;

 private:
  struct Member {
    std::string origin;
    std::string bytes;
    bool isCompiled = false;
    bool isNamed = false;
    bool isNeeded = false;  ///< By another member.
  };

  Member& take(const kit::Catalog& catalog, const kit::Entry& entry);

  /// By name, in lower case. So the order in which they were given leaves no trace.
  std::map<std::string, Member> members_;
};

}  // namespace ropelight::packaging
