// What the server needs of documents beyond their public class.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>

#include "ropelight/document.hpp"
#include "scan/sieve.hpp"
#include "scan/work.hpp"
#include "text/keeper.hpp"

namespace ropelight::kit {

using detail::anyHasProblem;
using detail::haveProblems;
using detail::Sifted;
using detail::TooMuchWork;
using detail::WorkLimit;

/// A document that does not copy a valid text, but holds `keeper` while any of it is unedited.
Document documentOver(const Grammar& grammar, std::string_view text, const detail::Keeper& keeper);

/// The first part of Document::prepare: what the text needs as it stands.
bool prepareAsItStands(const Document& document, const std::function<bool()>& keepGoing);

/// The UTF-16 units before a byte, in O(log n).
std::uint32_t unitsBefore(const Document& document, Offset offset);
/// The reverse. A count that ends inside a character means the start of that character.
Offset offsetAfterUnits(const Document& document, std::uint32_t units);

}  // namespace ropelight::kit
