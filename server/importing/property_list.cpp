#include "importing/property_list.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "kit/text.hpp"

namespace ropelight::importing {
namespace {

using kit::Json;

class PropertyListReader {
 public:
  explicit PropertyListReader(std::string_view text) : text_(text) {}

  Json document() {
    const Tag first = tag();
    const bool isWrapped = first.name == "plist" && !first.isEmpty;
    Json root = value(isWrapped ? tag() : first, 0);
    if (isWrapped) close("plist");
    skipMarkup();
    if (at_ < text_.size()) fail("there is more after its end");
    return root;
  }

 private:
  static constexpr std::size_t kDeepest = 256;

  struct Tag {
    std::string_view name;  ///< A closing tag's starts with a slash.
    bool isEmpty;
    Range where;
  };

  Json value(const Tag& opener, std::size_t depth) {
    if (depth == kDeepest) fail("it is nested more than " + std::to_string(kDeepest) + " deep", opener.where);
    Json json;
    json.where = opener.where;
    if (opener.name == "dict" || opener.name == "array") {
      json.type = opener.name == "dict" ? Json::Type::Object : Json::Type::Array;
      if (!opener.isEmpty) readItems(json, '/' + std::string(opener.name), depth);
    } else if (opener.name == "true" || opener.name == "false") {
      json.type = Json::Type::Boolean;
      json.boolean = opener.name == "true";
      contentOf(opener);
    } else if (opener.name == "integer" || opener.name == "real") {
      json.type = Json::Type::Number;
      json.number = std::strtod(contentOf(opener).c_str(), nullptr);
    } else if (opener.name == "string" || opener.name == "date" || opener.name == "data") {
      json.type = Json::Type::String;
      json.string = contentOf(opener);
    } else {
      fail("a value must stand here, such as <string> or <dict>", opener.where);
    }
    return json;
  }

  void readItems(Json& parent, const std::string& closer, std::size_t depth) {
    for (Tag next = tag(); next.name != closer; next = tag()) {
      const bool hasKey = parent.type == Json::Type::Object;
      if (hasKey && next.name != "key") fail("<key> or </dict> must stand here", next.where);
      std::string key = hasKey ? contentOf(next) : "";
      parent.items.push_back(value(hasKey ? tag() : next, depth + 1));
      parent.items.back().key = std::move(key);
    }
  }

  std::string contentOf(const Tag& opener) {
    std::string content;
    if (opener.isEmpty) return content;
    while (at_ < text_.size()) {
      if (take("<![CDATA[")) {
        content += takeThrough("]]>");
      } else if (take("<!--")) {
        takeThrough("-->");
      } else if (text_[at_] == '<') {
        break;
      } else if (text_[at_] == '&') {
        appendEntity(content);
      } else {
        content += text_[at_++];
      }
    }
    close(opener.name);
    return content;
  }

  /// An ampersand that starts no entity stands for itself, as it does in VS Code.
  void appendEntity(std::string& content) {
    static const std::map<std::string_view, char32_t> kEntities{
        {"amp", '&'}, {"apos", '\''}, {"gt", '>'}, {"lt", '<'}, {"quot", '"'}};
    const std::string_view rest = text_.substr(++at_, 12);
    const std::string_view name = rest.substr(0, rest.find(';') == rest.npos ? 0 : rest.find(';'));
    std::uint32_t code = kEntities.contains(name) ? kEntities.at(name) : 0;
    if (name.starts_with('#')) {
      const bool isHex = name.starts_with("#x");
      const char* end = name.data() + name.size();
      if (std::from_chars(name.data() + (isHex ? 2 : 1), end, code, isHex ? 16 : 10).ptr != end) code = 0;
    }
    const bool isCharacter = code > 0 && code < kit::kBadCharacter && (code < 0xD800 || code > 0xDFFF);
    kit::appendCharacter(content, isCharacter ? code : '&');
    if (isCharacter) at_ += name.size() + 1;
  }

  void close(std::string_view name) {
    const std::string closer = '/' + std::string(name);
    if (const Tag found = tag(); found.name != closer) fail('<' + closer + "> must stand here", found.where);
  }

  Tag tag() {
    skipMarkup();
    const auto begin = static_cast<Offset>(at_);
    if (!take("<")) fail(at_ == text_.size() ? "it ends too soon" : "a tag must stand here");
    const std::string_view inside = takeThrough(">");
    return {inside.substr(0, inside.find_first_of(" \t\r\n/", 1)),
            inside.ends_with('/'),
            {begin, static_cast<Offset>(at_)}};
  }

  void skipMarkup() {
    while (true) {
      at_ = std::min(text_.find_first_not_of(" \t\r\n", at_), text_.size());
      if (take("<!--")) {
        takeThrough("-->");
      } else if (take("<?") || take("<!")) {
        takeThrough(">");
      } else {
        return;
      }
    }
  }

  bool take(std::string_view prefix) {
    if (!text_.substr(at_).starts_with(prefix)) return false;
    at_ += prefix.size();
    return true;
  }

  std::string_view takeThrough(std::string_view closer) {
    const std::size_t end = text_.find(closer, at_);
    if (end == text_.npos) fail("the " + std::string(closer) + " that closes this is missing");
    const std::string_view inside = text_.substr(at_, end - at_);
    at_ = end + closer.size();
    return inside;
  }

  [[noreturn]] static void fail(const std::string& cause, Range where) {
    throw kit::JsonError("invalid property list: " + cause, where);
  }
  [[noreturn]] void fail(const std::string& cause) const {
    fail(cause, {static_cast<Offset>(at_), static_cast<Offset>(at_ + 1)});
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

}  // namespace

Json parsePropertyList(std::string_view text) {
  return PropertyListReader(text).document();
}

}  // namespace ropelight::importing
