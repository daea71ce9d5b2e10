// Takes typed values out of a JSON object, and reports those of the wrong type and those left over.
#pragma once

#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "grammar/source.hpp"
#include "text/json.hpp"

namespace ropelight::detail {

class Members {
 public:
  /// `what` names the object in messages: "a rule".
  Members(const Json& object, std::string_view what, GrammarSource& source);

  /// Each of these makes `key` a known key, and gives nothing if it is absent or of another type.
  const Json* any(std::string_view key);
  std::optional<Text> text(std::string_view key);
  /// A list of strings, or one string.
  std::optional<std::vector<Text>> texts(std::string_view key);
  bool flag(std::string_view key);
  std::span<const Json> items(std::string_view key, Json::Type type);

  [[nodiscard]] bool has(std::string_view key) const { return object_.find(key) != nullptr; }
  /// Reports `key` if one of the others is given too.
  void exclude(std::string_view key, std::initializer_list<std::string_view> others);
  /// Reports the keys that were never asked for. Returns whether there were none.
  bool finish();

  [[nodiscard]] Where whereIs(Range range) const { return {&source_.file, range}; }
  [[nodiscard]] Text textOf(const Json& string) const { return {string.string, whereIs(string.where)}; }
  [[nodiscard]] Text keyOf(const Json& member) const { return {member.key, whereIs(member.keyWhere)}; }
  void error(Range range, const std::string& message) { source_.issues.error(whereIs(range), message); }
  /// Reports that a member should be `expected`: "a string".
  void mismatch(const Json& member, std::string_view expected);

 private:
  const Json& object_;
  std::string_view what_;
  GrammarSource& source_;
  std::vector<std::string_view> known_;
};

}  // namespace ropelight::detail
