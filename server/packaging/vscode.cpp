// An extension that declares the languages, and names its grammars under `contributes.ropelight`, where
// Ropelight's extension finds them. Its only code tells a user who lacks that extension.
#include "kit/json.hpp"
#include "packaging/archives.hpp"
#include "packaging/editors.hpp"
#include "packaging/quoting.hpp"

namespace ropelight::packaging {
namespace {

using kit::jsonString;

// `extensionDependencies` would have VS Code fetch whatever a marketplace lists under Ropelight's id, and
// keeps an extension from starting without it. `extensionKind` puts this one beside Ropelight's.
constexpr std::string_view kPackageJson = R"({
  "name": "${name}",
  "displayName": ${title},
  "description": ${description},
  "version": "${version}",
  "publisher": "${publisher}",
  "categories": ["Programming Languages"],
  "engines": { "vscode": "^1.82.0" },
  "main": "./extension.js",
  "extensionKind": ["workspace"],
  "activationEvents": [${events}],
  "capabilities": { "virtualWorkspaces": true, "untrustedWorkspaces": { "supported": true } },
  "contributes": {
    "ropelight": { "grammars": ["./grammars"] },
    "languages": [${languages}
    ],
    "configurationDefaults": {${defaults}
    }
  }
}
)";

constexpr std::string_view kLanguageEntry = R"(
      {
        "id": "${id}",
        "aliases": [${title}],
        "extensions": [${extensions}],
        "filenames": [${filenames}],
        "filenamePatterns": [${patterns}],
        "configuration": "./languages/${id}.json"
      })";

// Some themes do not ask for semantic tokens, and these languages have no other colours.
constexpr std::string_view kLanguageDefaults = R"(
      "[${id}]": { "editor.semanticHighlighting.enabled": true })";

// VS Code would colour the brackets in strings and comments too, since it sees no tokens here.
constexpr std::string_view kLanguageConfiguration = R"({
  "comments": {${comments}},
  "brackets": [${brackets}],
  "autoClosingPairs": [${typed}],
  "surroundingPairs": [${typed}],
  "colorizedBracketPairs": [],
  "folding": { "offSide": ${offSide} }
}
)";

// The message has the package's name and not its title, since a notification would obey a link in that.
constexpr std::string_view kExtensionJs = R"(// Written by `ropelight grammar package`.
const vscode = require("vscode");

exports.activate = async () => {
  const ropelight = vscode.extensions.getExtension("ropelight.ropelight");
  if ((await ropelight?.activate())?.readsPackages) return;
  void vscode.window.showWarningMessage(
    ropelight
      ? "The extension ${name} needs a later version of the Ropelight extension for its colours."
      : "The extension ${name} needs the Ropelight extension for its colours. Install or enable that.",
  );
};
)";

constexpr std::string_view kVsixManifest = R"(<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${name}" Version="${version}" Publisher="${publisher}"/>
    <DisplayName>${title}</DisplayName>
    <Description xml:space="preserve">${description}</Description>
    <Categories>Programming Languages</Categories>
    <GalleryFlags>Public</GalleryFlags>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="^1.82.0"/>
      <Property Id="Microsoft.VisualStudio.Code.ExtensionKind" Value="workspace"/>
    </Properties>${license}
  </Metadata>
  <Installation>
    <InstallationTarget Id="Microsoft.VisualStudio.Code"/>
  </Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
    <Asset Type="Microsoft.VisualStudio.Services.Content.Details" Path="extension/README.md"
           Addressable="true"/>${licenseAsset}
  </Assets>
</PackageManifest>
)";

constexpr std::string_view kLicenseElement = "\n    <License>extension/LICENSE.txt</License>";
constexpr std::string_view kLicenseAsset = R"(
    <Asset Type="Microsoft.VisualStudio.Services.Content.License" Path="extension/LICENSE.txt"
           Addressable="true"/>)";

constexpr std::string_view kContentTypes = R"(<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".md" ContentType="text/markdown"/>
  <Default Extension=".rlg" ContentType="application/octet-stream"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
)";

void appendItem(std::string& list, std::string_view item) {
  if (!list.empty()) list += item.starts_with('\n') ? "," : ", ";
  list += item;
}

std::string jsonPair(std::string_view first, std::string_view second) {
  return '[' + jsonString(first) + ", " + jsonString(second) + ']';
}

/// VS Code's globs give a meaning to more characters, and have no escape. `?` stands in for those.
std::string vsCodeGlobOf(std::string_view glob) {
  std::string pattern = glob.find('/') == std::string_view::npos ? "" : "**/";
  for (const char c : glob) {
    if (c == '*' && pattern.ends_with('*')) continue;
    pattern += std::string_view("[]{}\\").find(c) == std::string_view::npos ? c : '?';
  }
  return pattern;
}

std::string languageEntryOf(const FileType& type, const std::vector<Claim>& claims) {
  std::string extensions;
  std::string filenames;
  std::string patterns;
  for (const Claim& claim : claims) {
    if (claim.type != &type) continue;
    if (claim.isFileName()) {
      appendItem(filenames, jsonString(claim.glob));
    } else if (!claim.ending().empty()) {
      appendItem(extensions, jsonString(claim.ending()));
    } else {
      appendItem(patterns, jsonString(vsCodeGlobOf(claim.glob)));
    }
  }
  return filled(kLanguageEntry, {{"id", type.id},
                                 {"title", jsonString(type.title)},
                                 {"extensions", extensions},
                                 {"filenames", filenames},
                                 {"patterns", patterns}});
}

std::string configurationOf(const Conventions& conventions) {
  std::string comments;
  if (!conventions.lineComment.empty())
    appendItem(comments, R"("lineComment": )" + jsonString(conventions.lineComment));
  if (!conventions.blockCommentOpen.empty()) {
    appendItem(comments,
               R"("blockComment": )" + jsonPair(conventions.blockCommentOpen, conventions.blockCommentClose));
  }
  std::string brackets;
  std::string typed;
  for (const auto& [open, close] : conventions.brackets) {
    appendItem(brackets, jsonPair(open, close));
    // Typing `beginner` must not bring an `end`.
    if (isCharacterPair(open, close)) appendItem(typed, jsonPair(open, close));
  }
  return filled(kLanguageConfiguration, {{"comments", comments},
                                         {"brackets", brackets},
                                         {"typed", typed},
                                         {"offSide", conventions.foldByIndentation ? "true" : "false"}});
}

std::string packageJsonOf(const Package& package) {
  const std::vector<Claim> claims = claimsOf(package);
  std::string events;
  std::string languages;
  std::string defaults;
  for (const FileType& type : package.types) {
    appendItem(events, jsonString("onLanguage:" + type.id));
    appendItem(languages, languageEntryOf(type, claims));
    appendItem(defaults, filled(kLanguageDefaults, {{"id", type.id}}));
  }
  const Details& details = package.details;
  return filled(kPackageJson, {{"name", details.name},
                               {"title", jsonString(details.title)},
                               {"description", jsonString(details.description)},
                               {"version", details.version},
                               {"publisher", details.publisher},
                               {"events", events},
                               {"languages", languages},
                               {"defaults", defaults}});
}

std::string vsixManifestOf(const Details& details) {
  return filled(kVsixManifest, {{"name", details.name},
                                {"version", details.version},
                                {"publisher", details.publisher},
                                {"title", xmlText(details.title)},
                                {"description", xmlText(details.description)},
                                {"license", details.license.empty() ? "" : kLicenseElement},
                                {"licenseAsset", details.license.empty() ? "" : kLicenseAsset}});
}

}  // namespace

Product forVsCode(const Package& package) {
  const Details& details = package.details;
  Files files{{"extension.vsixmanifest", vsixManifestOf(details)},
              {"[Content_Types].xml", std::string(kContentTypes)},
              {"extension/package.json", packageJsonOf(package)},
              {"extension/extension.js", filled(kExtensionJs, {{"name", details.name}})}};
  for (const FileType& type : package.types)
    files.push_back({"extension/languages/" + type.id + ".json", configurationOf(type.conventions)});
  append(files, "extension/grammars/", package.grammars);
  append(files, "extension/", package.papers("The colours need the Ropelight extension."));
  return {details.name + '-' + details.version + ".vsix", zipOf(files)};
}

}  // namespace ropelight::packaging
