// JSON with comments, where every value knows its place in the file, so that errors can point at it.
#pragma once

#include <cstdint>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "ropelight/text.hpp"

namespace ropelight::detail {

inline constexpr std::size_t kMaxJsonDepth = 64;

struct Json {
  enum class Type : std::uint8_t { Null, Boolean, Number, String, Array, Object };

  Type type = Type::Null;
  Range where;  ///< With the quotes, for a string; only the opening bracket, for an array or object.
  bool boolean = false;
  double number = 0;
  std::string string;
  std::vector<Json> items;  ///< Of an array, or the members of an object in their order.
  std::string key;          ///< For a member of an object.
  Range keyWhere;

  [[nodiscard]] const Json* find(std::string_view member) const;
};

class JsonError : public std::runtime_error {
 public:
  JsonError(const std::string& message, Range place) : std::runtime_error(message), where(place) {}
  Range where;
};

/// Throws JsonError, also for a repeated key.
Json parseJson(std::string_view text);
/// As VS Code reads its files: a comma may trail, a repeated key stands twice, and nesting goes four times
/// as deep.
Json parseLaxJson(std::string_view text);

/// A text as a JSON string, with U+FFFD for each invalid byte.
std::string jsonString(std::string_view text);

/// Where part of a string's value stands in the file, allowing for escapes.
Range placeInString(std::string_view text, Range string, Range part);

/// A range as people count it: lines and columns from 1, in code points.
struct Place {
  std::uint32_t line;
  std::uint32_t column;
  std::uint32_t length;  ///< Cut at the end of the line.
  std::string_view sourceLine;
};
Place placeOf(std::string_view text, Range range);

/// `; did you mean "x"?` for the known word nearest to `word`, or nothing if none is near.
std::string suggestion(std::string_view word, std::span<const std::string_view> known);

}  // namespace ropelight::detail
