// An injection adds rules wherever its selector fits the stack of scopes. Modes have no such stack, so each
// gets what is left of the selectors once the scopes around it are read: their derivative, as of a regular
// expression. Most selectors are soon decided for good, so there are few different remainders.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace ropelight::importing {

class Selector {
 public:
  /// Where an injection's rules stand among a mode's own: `L:`, no prefix, `R:`.
  enum class Priority : std::uint8_t { Before, After, Last };

  /// One selector for each part between commas. What makes no sense is passed over.
  static std::vector<std::pair<Priority, Selector>> parse(std::string_view text);

  [[nodiscard]] Selector after(std::string_view scope) const;
  [[nodiscard]] bool fits() const;
  /// Equal for equal selectors.
  [[nodiscard]] std::string key() const;
  /// Appends the scopes that it still looks for.
  void gather(std::vector<std::string>& scopes) const;

 private:
  class Parser;
  /// An empty All always fits, and an empty Any never does.
  enum class Form : std::uint8_t { Path, Not, All, Any };

  static Selector join(Form form, std::vector<Selector> parts);
  [[nodiscard]] bool isDecided() const { return form_ >= Form::All && parts_.empty(); }

  Form form_ = Form::All;
  std::vector<std::string> path_;
  std::vector<Selector> parts_;
};

}  // namespace ropelight::importing
