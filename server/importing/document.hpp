// A file of JSON or a property list, read as leniently as VS Code does: a value of the wrong type is missing.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "kit/json.hpp"

namespace ropelight::importing {

struct Document {
  /// Throws GrammarError.
  Document(const std::string& name, std::string_view bytes);

  kit::SourceFile file;  ///< Decoded, with line feeds for line ends.
  kit::Json root;
};

/// Null if there is none. Of a repeated key the last counts.
const kit::Json& memberOf(const kit::Json& object, std::string_view key);
const std::string& textOf(const kit::Json& object, std::string_view key);
std::vector<std::string> textsOf(const kit::Json& object, std::string_view key);

}  // namespace ropelight::importing
