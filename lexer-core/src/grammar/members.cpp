#include "grammar/members.hpp"

#include <algorithm>

namespace ropelight::detail {

Members::Members(const Json& object, std::string_view what, GrammarSource& source)
    : object_(object), what_(what), source_(source) {
  if (object.type != Json::Type::Object) error(object.where, std::string(what) + " must be an object");
}

const Json* Members::any(std::string_view key) {
  known_.push_back(key);
  return object_.find(key);
}

std::optional<Text> Members::text(std::string_view key) {
  const Json* value = any(key);
  if (value == nullptr) return std::nullopt;
  if (value->type == Json::Type::String) return textOf(*value);
  mismatch(*value, "a string");
  return std::nullopt;
}

std::optional<std::vector<Text>> Members::texts(std::string_view key) {
  const Json* value = any(key);
  if (value == nullptr) return std::nullopt;
  std::vector<Text> texts;
  for (const Json& item : value->type == Json::Type::Array ? std::span(value->items) : std::span(value, 1)) {
    if (item.type == Json::Type::String) {
      texts.push_back(textOf(item));
    } else {
      error(item.where, inQuotes(key) + " must be a list of strings");
    }
  }
  return texts;
}

bool Members::flag(std::string_view key) {
  const Json* value = any(key);
  if (value != nullptr && value->type != Json::Type::Boolean) mismatch(*value, "true or false");
  return value != nullptr && value->boolean;
}

std::span<const Json> Members::items(std::string_view key, Json::Type type) {
  const Json* value = any(key);
  if (value == nullptr) return {};
  if (value->type == type) return value->items;
  mismatch(*value, type == Json::Type::Array ? "a list" : "an object");
  return {};
}

void Members::exclude(std::string_view key, std::initializer_list<std::string_view> others) {
  const Json* member = object_.find(key);
  for (const std::string_view other : others) {
    if (member != nullptr && has(other)) {
      error(member->keyWhere, inQuotes(key) + " cannot be used with " + inQuotes(other));
    }
  }
}

bool Members::finish() {
  if (object_.type != Json::Type::Object) return false;
  bool allKnown = true;
  for (const Json& member : object_.items) {
    if (std::find(known_.begin(), known_.end(), member.key) != known_.end()) continue;
    allKnown = false;
    error(member.keyWhere, "unknown key " + inQuotes(member.key) + " in " + std::string(what_) +
                               suggestion(member.key, known_));
  }
  return allKnown;
}

void Members::mismatch(const Json& member, std::string_view expected) {
  error(member.where, inQuotes(member.key) + " must be " + std::string(expected));
}

}  // namespace ropelight::detail
