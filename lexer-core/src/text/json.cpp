// nlohmann's parser reports values but not their places. It reads through an iterator, though, so
// one that publishes how far it has come tells where each value ends.
#include "text/json.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <numeric>
#include <set>

#include "text/extent.hpp"
#include "text/glob.hpp"

namespace ropelight::detail {
namespace {

struct ReportingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  reference operator*() const { return *at; }
  ReportingIterator& operator++() {
    *reached = ++at;
    return *this;
  }
  bool operator==(const ReportingIterator& other) const { return at == other.at; }

  const char* at;
  const char** reached;
};

class TreeBuilder : public nlohmann::json_sax<nlohmann::json> {
 public:
  TreeBuilder(std::string_view text, bool isLax) : text_(text), reached_(text.data()), isLax_(isLax) {}

  Json parse() {
    // The library would take a NUL for the end of the text and drop the rest.
    if (const auto nul = static_cast<Offset>(std::min(text_.find('\0'), text_.size())); nul < text_.size()) {
      throw JsonError("invalid JSON: a NUL character", {nul, nul + 1});
    }
    nlohmann::json::sax_parse(ReportingIterator{text_.data(), &reached_},
                              ReportingIterator{text_.data() + text_.size(), &reached_}, this,
                              nlohmann::json::input_format_t::json, true, true);
    return std::move(root_);
  }

  bool null() override { return add(Json::Type::Null, last(4)) != nullptr; }
  bool boolean(bool value) override {
    add(Json::Type::Boolean, last(value ? 4 : 5))->boolean = value;
    return true;
  }
  bool number_integer(number_integer_t value) override { return number(static_cast<double>(value)); }
  bool number_unsigned(number_unsigned_t value) override { return number(static_cast<double>(value)); }
  bool number_float(number_float_t value, const string_t& /*spelling*/) override { return number(value); }
  bool string(string_t& value) override {
    add(Json::Type::String, lastString())->string = std::move(value);
    return true;
  }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Json::Type::Object); }
  bool start_array(std::size_t /*size*/) override { return open(Json::Type::Array); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    open_.pop_back();
    return true;
  }
  bool key(string_t& name) override {
    keyWhere_ = lastString();
    if (!isLax_ && !open_.back().keys.insert(name).second) {
      throw JsonError("the key \"" + name + "\" is given twice", keyWhere_);
    }
    key_ = std::move(name);
    return true;
  }
  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    // The library's message starts with its own idea of the place, and quotes the input raw.
    std::string_view cause = error.what();
    if (const auto dash = cause.find(" - "); dash != std::string_view::npos) cause.remove_prefix(dash + 3);
    cause = cause.substr(0, std::min(cause.find("; last read"), cause.find(" parsing '")));
    std::string message = "invalid JSON: " + std::string(cause);
    if (cause.ends_with("after backslash")) message += " (write \\\\ for a backslash)";
    const auto at = static_cast<Offset>(std::min(position - (position > 0 ? 1 : 0), text_.size()));
    throw JsonError(message, {at, at + 1});
  }

 private:
  struct Open {
    Json* value;
    std::set<std::string> keys;
  };

  [[nodiscard]] Range last(Offset size) const {
    const auto end = static_cast<Offset>(reached_ - text_.data());
    return {end - size, end};
  }

  /// Inside a string every quote follows a backslash, and the opening one never does.
  [[nodiscard]] Range lastString() const {
    Range range = last(2);
    while (text_[range.begin] != '"' || (range.begin > 0 && text_[range.begin - 1] == '\\')) --range.begin;
    return range;
  }

  bool number(double value) {
    // The parser has read one character past a number, unless the text ended.
    const auto end = text_.find_last_of("0123456789", last(1).begin) + 1;
    const auto begin = text_.find_last_not_of("0123456789+-.eE", end - 1) + 1;
    add(Json::Type::Number, {static_cast<Offset>(begin), static_cast<Offset>(end)})->number = value;
    return true;
  }

  bool open(Json::Type type) {
    if (const std::size_t deepest = kMaxJsonDepth * (isLax_ ? 4 : 1); open_.size() == deepest) {
      throw JsonError("JSON is nested more than " + std::to_string(deepest) + " deep", last(1));
    }
    open_.push_back({add(type, last(1)), {}});
    return true;
  }

  Json* add(Json::Type type, Range where) {
    Json& value = open_.empty() ? root_ : open_.back().value->items.emplace_back();
    value.type = type;
    value.where = where;
    value.key = std::exchange(key_, {});
    value.keyWhere = std::exchange(keyWhere_, {});
    return &value;
  }

  std::string_view text_;
  const char* reached_;
  bool isLax_;
  Json root_;
  std::vector<Open> open_;
  std::string key_;
  Range keyWhere_;
};

/// Blanks take their place, so that offsets stay right.
std::string withoutTrailingCommas(std::string_view text) {
  std::string strict(text);
  std::size_t comma = text.npos;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (const std::string_view two = text.substr(at, 2); two == "//" || two == "/*") {
      const std::string_view closer = two == "//" ? "\n" : "*/";
      at = std::min(text.find(closer, at + 2), text.size()) + closer.size() - 1;
    } else if (static_cast<unsigned char>(text[at]) > ' ') {
      if (comma != text.npos && (text[at] == ']' || text[at] == '}')) strict[comma] = ' ';
      comma = text[at] == ',' ? at : text.npos;
      if (text[at] != '"') continue;
      for (++at; at < text.size() && text[at] != '"';) at += text[at] == '\\' ? 2 : 1;
    }
  }
  return strict;
}

/// Insertions, deletions and substitutions.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char c : a) {
    std::size_t diagonal = row[0]++;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t best = std::min({row[j] + 1, row[j - 1] + 1, diagonal + (c == b[j - 1] ? 0 : 1)});
      diagonal = std::exchange(row[j], best);
    }
  }
  return row.back();
}

}  // namespace

const Json* Json::find(std::string_view member) const {
  const auto found = std::find_if(items.begin(), items.end(), [&](const Json& j) { return j.key == member; });
  return type == Type::Object && found != items.end() ? &*found : nullptr;
}

Json parseJson(std::string_view text) {
  return TreeBuilder(text, false).parse();
}

Json parseLaxJson(std::string_view text) {
  return TreeBuilder(withoutTrailingCommas(text), true).parse();
}

std::string jsonString(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

Range placeInString(std::string_view text, Range string, Range part) {
  const auto place = [&](Offset target) {
    Offset at = string.begin + 1;
    for (Offset decoded = 0; decoded < target && at + 1 < string.end;) {
      if (text[at] != '\\' || text[at + 1] != 'u') {
        at += text[at] == '\\' ? 2 : 1;
        ++decoded;
        continue;
      }
      const unsigned long unit = std::stoul(std::string(text.substr(at + 2, 4)), nullptr, 16);
      const bool pair = unit >= 0xD800 && unit < 0xDC00;
      at += pair ? 12 : 6;
      decoded += pair ? 4 : unit < 0x80 ? 1 : unit < 0x800 ? 2 : 3;
    }
    return at;
  };
  return {place(part.begin), place(part.end)};
}

Place placeOf(std::string_view text, Range range) {
  const std::size_t begin = std::min<std::size_t>(range.begin, text.size());
  const std::size_t lineBegin = begin == 0 ? 0 : text.find_last_of("\r\n", begin - 1) + 1;
  const std::size_t lineEnd = std::min(text.find_first_of("\r\n", begin), text.size());
  const std::size_t end = std::clamp<std::size_t>(range.end, begin, lineEnd);
  return {extentOf(text, begin).lineEnds + 1,
          extentOf(text.substr(lineBegin), begin - lineBegin).characters + 1,
          std::max(1U, extentOf(text.substr(begin), end - begin).characters),
          text.substr(lineBegin, lineEnd - lineBegin)};
}

std::string suggestion(std::string_view word, std::span<const std::string_view> known) {
  constexpr std::size_t kLongestWord = 64;
  const std::string lower = lowerAscii(word.substr(0, kLongestWord));
  std::string_view nearest;
  std::size_t least = std::max<std::size_t>(2, lower.size() / 2) + 1;
  for (const std::string_view candidate : known) {
    const std::size_t distance = editDistance(lower, lowerAscii(candidate.substr(0, kLongestWord)));
    if (distance < least) {
      least = distance;
      nearest = candidate;
    }
  }
  return nearest.empty() ? "" : "; did you mean \"" + std::string(nearest) + "\"?";
}

}  // namespace ropelight::detail
