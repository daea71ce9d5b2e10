// The bundled grammars in their saved form, for the web package, which loads them one by one.
#pragma once

#include "grammar/catalog.hpp"

namespace ropelight::kit {

using detail::bundledGrammars;
using detail::fetchBundled;
using detail::openSaved;
using detail::save;
using detail::SavedGrammar;

}  // namespace ropelight::kit
