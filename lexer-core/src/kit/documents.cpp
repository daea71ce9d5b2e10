#include "kit/documents.hpp"

#include "rope/prepare.hpp"

namespace ropelight::kit {

Document documentOver(const Grammar& grammar, std::string_view text, const detail::Keeper& keeper) {
  return {grammar,
          std::make_shared<const detail::Rope>(text, grammar.lexer().margins(), detail::kLeafSize, keeper)};
}

bool prepareAsItStands(const Document& document, const std::function<bool()>& keepGoing) {
  return detail::prepareTruePath(document.grammar().lexer(), document.rope(), keepGoing);
}

std::uint32_t unitsBefore(const Document& document, Offset offset) {
  return document.rope().countBefore(&detail::Extent::utf16, offset);
}

Offset offsetAfterUnits(const Document& document, std::uint32_t units) {
  return document.rope().longestWithin(&detail::Extent::utf16, units);
}

}  // namespace ropelight::kit
