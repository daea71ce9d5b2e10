// What a grammar tells editors and themes: the keys `comments`, `brackets`, `foldByIndentation` and `scopes`.
#pragma once

#include <string>
#include <string_view>

#include "grammar/members.hpp"

namespace ropelight::detail {

/// Takes those keys from a grammar's object, and reports their faults to `source`.
ConventionsSource readConventions(Members& in, GrammarSource& source);

/// Each key as the last grammar that gives it does.
Conventions conventionsOf(const Lineage& lineage);

/// The scope that is given for the longest prefix of a token's name, or nothing.
std::string scopeOf(const Lineage& lineage, std::string_view token);

/// A comment's marker or a bracket. Editors type these, so they are short and on one line.
bool isMarker(std::string_view text);

}  // namespace ropelight::detail
