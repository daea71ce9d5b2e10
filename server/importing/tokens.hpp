// From TextMate's nested scopes to one token's name. The innermost scope that says what the text is decides;
// one such as `meta.block`, which only says where it is, does not.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace ropelight::importing {

/// The token of the text around.
inline constexpr std::string_view kInherited = "*";

class TokenNames {
 public:
  /// `scopes` run from the outermost, with spaces between, and `rootScope` is that of their grammar.
  /// Gives kInherited if none of them decides, and "" for one that starts plain code afresh.
  std::string tokenOf(std::string_view scopes, std::string_view rootScope);

  /// By token. Different scopes never share one.
  [[nodiscard]] const std::map<std::string, std::string>& scopes() const { return scopes_; }

 private:
  std::map<std::string, std::string> scopes_;
  std::map<std::string, std::string> tokens_;
  std::map<std::string, std::size_t> uses_;
};

}  // namespace ropelight::importing
