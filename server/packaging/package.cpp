#include "packaging/package.hpp"

#include <algorithm>
#include <stdexcept>

#include "kit/text.hpp"
#include "packaging/quoting.hpp"
#include "ropelight/pattern.hpp"

namespace ropelight::packaging {
namespace {

void require(std::string_view option, const std::string& value, std::string_view pattern,
             std::string_view form) {
  if (kit::validPrefix(value) != value.size() || !Pattern(pattern).matches(value))
    throw std::invalid_argument(std::string(option) + " must be " + std::string(form));
}

void fillIn(std::string& detail, const std::string& usual) {
  if (detail.empty()) detail = usual;
}

}  // namespace

void append(Files& files, const std::string& folder, const Files& more) {
  for (const File& file : more) files.push_back({folder + file.path, file.bytes});
}

bool isCharacterPair(std::string_view open, std::string_view close) {
  static const Pattern kMark(R"([^\w\pL\pN])");
  return kMark.matches(open) && kMark.matches(close);
}

void Package::describe(Details given) {
  details = std::move(given);
  if (details.name.empty() && mainId.empty())
    throw std::invalid_argument("a package of several languages needs a name; give it with --name");
  fillIn(details.name, replaced(mainId, "_", "-"));
  fillIn(details.version, "0.1.0");
  fillIn(details.publisher, details.name);

  // Each form is what all three editors accept.
  require("--name", details.name, "[a-z0-9][a-z0-9-]{0,63}",
          "up to 64 lower-case ASCII letters, digits and hyphens, such as my-lang");
  if (details.name == "ropelight") throw std::invalid_argument("--name cannot be that of Ropelight itself");
  require("--version", details.version, R"((0|[1-9]\d{0,8})(\.(0|[1-9]\d{0,8})){2})",
          "three numbers, such as 1.0.2");
  require("--publisher", details.publisher, "[A-Za-z0-9][A-Za-z0-9-]{0,63}",
          "up to 64 ASCII letters, digits and hyphens");
  // XML has no way to write the characters that are left out here.
  constexpr std::string_view kLine = R"([^\p{Cc}\x{FFFE}\x{FFFF}]*)";
  require("--title", details.title, kLine, "one line of text, in UTF-8");
  require("--description", details.description, kLine, "one line of text, in UTF-8");

  const std::string namesake = mainId.empty() ? details.name : mainId;
  std::string titles;
  for (FileType& type : types) {
    if (type.id == namesake) {
      fillIn(details.title, type.title);
      type.title = details.title;
    }
    titles += (titles.empty() ? "" : &type == &types.back() ? " and " : ", ") + type.title;
  }
  fillIn(details.title, details.name);
  fillIn(details.description, "Syntax highlighting for " + titles);
}

Files Package::papers(std::string_view needs) const {
  std::string readme = details.readme;
  if (readme.empty()) {
    readme = "# " + markdownText(details.title) + "\n\n" + markdownText(details.description) + "\n\n" +
             std::string(needs) + "\n\n| language | files |\n|---|---|\n";
    for (const FileType& type : types) {
      readme += "| " + markdownText(type.title) + " |";
      for (const std::string& glob : type.globs) readme += ' ' + markdownText(glob);
      readme += " |\n";
    }
  }
  Files files{{"README.md", readme}};
  if (!details.license.empty()) files.push_back({"LICENSE.txt", details.license});
  return files;
}

bool Claim::isFileName() const {
  return glob.find_first_of("*?/") == std::string_view::npos;
}

std::string_view Claim::ending() const {
  return glob.starts_with("*.") && glob.find_first_of("*?/", 1) == std::string_view::npos ? glob.substr(1)
                                                                                          : "";
}

std::vector<Claim> claimsOf(const Package& package) {
  std::vector<Claim> claims;
  for (const FileType& type : package.types) {
    for (const std::string& glob : type.globs) {
      const auto stars = static_cast<std::size_t>(std::count(glob.begin(), glob.end(), '*'));
      if (!glob.empty()) claims.push_back({glob, &type, glob.size() - stars});
    }
  }
  std::stable_sort(claims.begin(), claims.end(),
                   [](const Claim& a, const Claim& b) { return a.rank < b.rank; });
  return claims;
}

}  // namespace ropelight::packaging
