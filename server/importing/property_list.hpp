// Apple's XML property lists, the first format of TextMate grammars.
#pragma once

#include <string_view>

#include "kit/json.hpp"

namespace ropelight::importing {

/// The same values as JSON, with dates and data as strings. Only XML's own entities are known, so a document
/// cannot grow or name a file. Throws kit::JsonError.
kit::Json parsePropertyList(std::string_view text);

}  // namespace ropelight::importing
