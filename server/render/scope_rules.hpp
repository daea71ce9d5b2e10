// A TextMate theme's rules, and the look that they give to a path of scopes.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "render/theme.hpp"

namespace ropelight::render {

class ScopeRules {
 public:
  /// What a rule leaves unset comes from a less specific rule, or from an outer scope.
  struct Settings {
    std::optional<Colour> colour;
    std::optional<Faces> faces;
  };

  /// `selectors` are parted by commas. Of two rules that are equally specific, the later wins.
  void add(std::string_view selectors, Settings settings);

  /// `path` is scopes from the outermost, with spaces between.
  [[nodiscard]] Look lookOf(std::string_view path, Look plain) const;

 private:
  struct Rule {
    std::string scope;
    std::vector<std::string> ancestors;  ///< From the innermost. After a `>` comes a direct parent.
    std::vector<std::size_t> specificity;
    Settings settings;
  };

  std::vector<Rule> rules_;  ///< From the least specific.
};

}  // namespace ropelight::render
