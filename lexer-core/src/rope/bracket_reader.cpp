#include "rope/bracket_reader.hpp"

#include <functional>

namespace ropelight::detail {
namespace {

bool beginsWithLetter(std::string_view text) {
  const auto first = static_cast<unsigned char>(text[0] | 0x20);
  return first >= 'a' && first <= 'z';
}

}  // namespace

BracketReader::Table::Table(const Conventions& conventions) {
  for (const auto& [opener, closer] : conventions.brackets) {
    const std::size_t usual =
        closer.size() == 1 ? std::string_view(")]}").find(closer) : std::string_view::npos;
    const auto family = static_cast<std::uint8_t>(std::min(usual, kFamilies - 1));
    const auto pair = static_cast<std::uint16_t>(std::hash<std::string>{}(closer));
    for (const std::string* text : {&opener, &closer}) {
      const Bracket bracket{{}, family, text == &opener, pair};
      if (text->size() > 1 || beginsWithLetter(*text)) {
        ofText.emplace_back(*text, bracket);
      } else {
        brackets.push_back(bracket);
        ofByte[static_cast<unsigned char>(text->front())] = static_cast<std::uint16_t>(brackets.size());
      }
    }
  }
}

BracketReader::Holder BracketReader::holderOf(const TokenKind& kind) {
  const std::string name = '.' + kind.name + '.';
  const bool isText = name.starts_with(".string.") || name.starts_with(".comment.") ||
                      name.starts_with(".regexp.") || name.find(".escape.") != std::string::npos ||
                      name.find(".unpaired.") != std::string::npos;
  if (isText || kind.conventions->brackets.empty()) return {&kind};
  return {&kind, &tables_.try_emplace(kind.conventions, *kind.conventions).first->second,
          name.starts_with(".keyword.")};
}

std::span<const Bracket> BracketReader::read(const Window& window, std::span<const Token> tokens) {
  constexpr std::size_t kHolders = 1024;
  holders_.resize(kHolders);
  found_.clear();
  for (const Token& token : tokens) {
    // A grammar's kinds lie side by side, so they seldom meet here.
    Holder& holder = holders_[reinterpret_cast<std::uintptr_t>(token.kind) / sizeof(TokenKind) % kHolders];
    if (holder.kind != token.kind) holder = holderOf(*token.kind);
    if (holder.table == nullptr || token.end - token.begin > reach_) continue;
    const std::string_view text(window.text.data() + (token.begin - window.base), token.end - token.begin);
    const auto& longer = holder.table->ofText;
    const auto whole =
        std::find_if(longer.begin(), longer.end(), [&](const auto& each) { return each.first == text; });
    if (whole != longer.end() && (holder.isKeyword || !beginsWithLetter(text))) {
      found_.emplace_back(whole->second).range = {token.begin, token.end};
      continue;
    }
    for (Offset at = 0; at < text.size(); ++at) {
      if (const std::uint16_t index = holder.table->ofByte[static_cast<unsigned char>(text[at])]; index != 0)
        found_.emplace_back(holder.table->brackets[index - 1]).range = {token.begin + at,
                                                                        token.begin + at + 1};
    }
  }
  return found_;
}

}  // namespace ropelight::detail
