// Which other remembered texts would have fared as one did in the comparisons that rules made with it.
//
// Comparisons of length leave an interval. One of equality that held leaves the text itself. Those that
// failed leave every text but the ones compared, which are kept as hashes: a new heredoc word is then
// like any other that its closing line has not turned up for.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/source.hpp"
#include "limits.hpp"

namespace ropelight::detail {

/// A remembered text that equals no other and is longer than most, yet short enough to need no memory of its
/// own.
inline constexpr std::string_view kUnlikelyText = "\1\1\1\1\1\1\1\1\1\1\1\1\1\1\1";

/// Whether a group's text agrees with the remembered one.
bool agree(Compare compare, std::string_view text, std::string_view remembered);

class Likeness {
 public:
  /// Takes the comparisons with one remembered text, as a scan makes them.
  class Builder;

  [[nodiscard]] bool admits(std::string_view remembered) const;
  /// Leaves the texts that both admit.
  void narrow(const Likeness& other);
  /// A text that it admits, and that few others are likely to equal.
  [[nodiscard]] std::string example() const;

 private:
  /// Sorted; or if they would be too many to merge at a keystroke, the two sets that they are the union of.
  struct Hashes;
  using HashesPtr = std::shared_ptr<const Hashes>;

  static bool holds(const HashesPtr& set, std::uint32_t hash);
  static HashesPtr unite(const HashesPtr& a, const HashesPtr& b);

  std::uint32_t shortest_ = 0;
  std::uint32_t longest_ = kReach;
  std::optional<std::string> only_;
  HashesPtr unlike_;
  /// Whether a phrase was compared. Nearly every line is one, so their hashes are not kept.
  bool unlikePhrases_ = false;
};

class Likeness::Builder {
 public:
  void compare(Compare compare, std::string_view text, std::string_view remembered);
  [[nodiscard]] Likeness build(std::string_view remembered);

 private:
  Likeness likeness_;
  std::vector<std::uint32_t> unlike_;
};

}  // namespace ropelight::detail
