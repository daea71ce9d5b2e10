// What a VS Code extension says of its languages, in package.json and in a language's configuration.
#include <algorithm>
#include <map>

#include "importing/document.hpp"
#include "importing/importing.hpp"

namespace ropelight::importing {
namespace {

std::pair<std::string, std::string> markersIn(const kit::Json& pair) {
  return pair.items.size() == 2 ? std::pair(pair.items[0].string, pair.items[1].string)
                                : std::pair<std::string, std::string>();
}

Conventions conventionsIn(const kit::Json& configuration) {
  Conventions conventions;
  const kit::Json& comments = memberOf(configuration, "comments");
  const kit::Json& line = memberOf(comments, "lineComment");
  conventions.lineComment = line.items.empty() ? line.string : textOf(line, "comment");
  std::tie(conventions.blockCommentOpen, conventions.blockCommentClose) =
      markersIn(memberOf(comments, "blockComment"));
  for (const kit::Json& pair : memberOf(configuration, "brackets").items)
    conventions.brackets.push_back(markersIn(pair));
  conventions.foldByIndentation = memberOf(memberOf(configuration, "folding"), "offSide").boolean;
  return conventions;
}

/// `**/` is implied in our globs.
std::string globFor(std::string pattern) {
  while (pattern.starts_with("**/")) pattern.erase(0, 3);
  return pattern;
}

class Extension {
 public:
  Extension(const std::string& folder, const ExtensionReader& read)
      : prefix_(folder.empty() || folder.ends_with('/') ? folder : folder + '/'),
        read_(read),
        manifest_(prefix_ + "package.json", read("package.json")) {}

  std::vector<Source> sources() {
    constexpr std::size_t kMostGrammars = 500;
    const std::vector<kit::Json>& grammars = contributed("grammars");
    if (grammars.size() > kMostGrammars)
      kit::refuseFile(manifest_.file.name,
                      "it names more than " + std::to_string(kMostGrammars) + " grammars");
    std::vector<Source> all;
    for (const kit::Json& grammar : grammars) {
      const std::string path = pathIn(grammar, "path");
      if (path.empty()) kit::refuse({&manifest_.file, grammar.where}, R"(this grammar has no "path")");
      // One file may serve several languages, which are then one here.
      auto source = std::find_if(all.begin(), all.end(), [&](Source& s) { return s.file == prefix_ + path; });
      if (source == all.end()) source = all.insert(all.end(), {prefix_ + path, bytesOf(path)});
      for (std::string& scope : textsOf(grammar, "injectTo")) source->injectTo.push_back(std::move(scope));
      if (const std::string& id = textOf(grammar, "language"); !id.empty()) describe(*source, id);
    }
    if (all.empty()) kit::refuseFile(manifest_.file.name, R"(it has no grammar under "contributes")");
    return all;
  }

 private:
  [[nodiscard]] const std::vector<kit::Json>& contributed(std::string_view what) const {
    return memberOf(memberOf(manifest_.root, "contributes"), what).items;
  }

  std::string bytesOf(const std::string& path) {
    constexpr std::size_t kMostBytes = 4 * kMaxSourceBytes;
    std::string bytes = read_(path);
    bytes_ += bytes.size();
    if (bytes_ > kMostBytes)
      kit::refuseFile(manifest_.file.name,
                      "its files have more than " + std::to_string(kMostBytes) + " bytes");
    return bytes;
  }

  static std::string pathIn(const kit::Json& object, std::string_view key) {
    const std::string& path = textOf(object, key);
    return path.starts_with("./") ? path.substr(2) : path;
  }

  void describe(Source& source, const std::string& id) {
    const bool isFirst = source.name.empty();
    (isFirst ? source.name : source.aliases.emplace_back()) = id;
    for (const kit::Json& language : contributed("languages")) {
      if (textOf(language, "id") != id) continue;
      for (std::string& alias : textsOf(language, "aliases")) source.aliases.push_back(std::move(alias));
      for (const std::string& ending : textsOf(language, "extensions")) source.files.push_back('*' + ending);
      for (const char* key : {"filenames", "filenamePatterns"}) {
        for (const std::string& pattern : textsOf(language, key)) source.files.push_back(globFor(pattern));
      }
      if (source.firstLine.empty()) source.firstLine = textOf(language, "firstLine");
      if (const std::string path = pathIn(language, "configuration"); isFirst && !path.empty())
        source.conventions = configuration(path);
    }
  }

  const Conventions& configuration(const std::string& path) {
    const auto [entry, isNew] = configurations_.try_emplace(path);
    if (isNew) entry->second = conventionsIn(Document(prefix_ + path, bytesOf(path)).root);
    return entry->second;
  }

  std::string prefix_;
  const ExtensionReader& read_;
  Document manifest_;
  std::size_t bytes_ = 0;
  std::map<std::string, Conventions> configurations_;
};

}  // namespace

std::vector<Source> sourcesOfExtension(const std::string& folder, const ExtensionReader& read) {
  return Extension(folder, read).sources();
}

}  // namespace ropelight::importing
