// A draft as the text of a grammar file. Each of its notes becomes a comment there, and a warning.
#pragma once

#include "importing/draft.hpp"

namespace ropelight::importing {

Imported write(Draft& draft);

}  // namespace ropelight::importing
