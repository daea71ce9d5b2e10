// The keys of a grammar that say what language it is for.
#pragma once

#include "importing/expression.hpp"
#include "importing/textmate.hpp"

namespace ropelight::importing {

/// Lines of JSON, each with its comma. What our grammars cannot have is left out, with a note.
std::string headingOf(const TextMateGrammar& grammar, Notes& notes);

}  // namespace ropelight::importing
