// Sets of characters, names and limits, for a tool that writes grammars.
#pragma once

#include "grammar/conventions.hpp"
#include "limits.hpp"
#include "regex/unicode.hpp"

namespace ropelight::kit {

using detail::CharRange;
using detail::CharSet;
using detail::inAnyCase;
using detail::isMarker;
using detail::kMaxCompileSteps;
using detail::kMaxGrammarBytes;
using detail::kMaxModes;
using detail::kMaxRepetition;
using detail::unicodeProperty;

}  // namespace ropelight::kit
