// JSON that knows its places, and faults reported at them, for the server.
#pragma once

#include "grammar/issues.hpp"
#include "text/json.hpp"

namespace ropelight::kit {

using detail::inQuotes;
using detail::Issues;
using detail::Json;
using detail::JsonError;
using detail::jsonString;
using detail::parseJson;
using detail::parseLaxJson;
using detail::Place;
using detail::placeInString;
using detail::placeOf;
using detail::refuse;
using detail::refuseFile;
using detail::SourceFile;
using detail::suggestion;
using detail::Where;

}  // namespace ropelight::kit
