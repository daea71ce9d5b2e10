#include "importing/document.hpp"

#include <algorithm>

#include "importing/importing.hpp"
#include "importing/property_list.hpp"
#include "kit/files.hpp"

namespace ropelight::importing {
namespace {

std::string withLineFeeds(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') plain += text[i];
    if (text[i] == '\r' && text.substr(i, 2) != "\r\n") plain += '\n';
  }
  return plain;
}

}  // namespace

Document::Document(const std::string& name, std::string_view bytes) : file{name, {}} {
  if (bytes.size() > kMaxSourceBytes)
    kit::refuseFile(name, "it is larger than " + std::to_string(kMaxSourceBytes) + " bytes");
  if (bytes.starts_with("bplist"))
    kit::refuseFile(name, "this property list is binary; convert it with `plutil -convert xml1`");
  try {
    file.text = withLineFeeds(kit::decode(std::string(bytes)).text);
    const std::size_t first = file.text.find_first_not_of(" \t\n");
    if (first == std::string::npos) kit::refuseFile(name, "it is empty");
    if (std::string_view("<{[/").find(file.text[first]) == std::string_view::npos)
      kit::refuseFile(name,
                      "this is neither JSON nor an XML property list; convert YAML or CSON to JSON first");
    root = file.text[first] == '<' ? parsePropertyList(file.text) : kit::parseLaxJson(file.text);
  } catch (const kit::DecodeError& error) {
    kit::refuseFile(name, error.what());
  } catch (const kit::JsonError& error) {
    kit::refuse({&file, error.where}, error.what());
  }
}

const kit::Json& memberOf(const kit::Json& object, std::string_view key) {
  static const kit::Json kMissing;
  const auto found = std::find_if(object.items.rbegin(), object.items.rend(),
                                  [&](const kit::Json& item) { return item.key == key; });
  return found == object.items.rend() ? kMissing : *found;
}

const std::string& textOf(const kit::Json& object, std::string_view key) {
  return memberOf(object, key).string;
}

std::vector<std::string> textsOf(const kit::Json& object, std::string_view key) {
  std::vector<std::string> texts;
  for (const kit::Json& item : memberOf(object, key).items) {
    if (!item.string.empty()) texts.push_back(item.string);
  }
  return texts;
}

}  // namespace ropelight::importing
