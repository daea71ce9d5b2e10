// The bundled languages, and the file that shows off each.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "ropelight/registry.hpp"
#include "text/files.hpp"

namespace ropelight::reference {

inline std::vector<std::string> bundledNames() {
  std::vector<std::string> names;
  for (const Language& language : Registry().languages()) names.push_back(language.name);
  return names;
}

inline std::string showcaseOf(const std::string& language) {
  for (const auto& file : std::filesystem::directory_iterator(SOURCE_FOLDER "/grammars/tests/" + language)) {
    if (file.path().filename().string().starts_with("showcase.") && file.path().extension() != ".snap")
      return detail::readFile(file, kMaxTextSize);
  }
  return {};
}

}  // namespace ropelight::reference
