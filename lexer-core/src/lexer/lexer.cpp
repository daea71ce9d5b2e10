#include "lexer/lexer.hpp"

#include "grammar/compile.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {

Lexer::Lexer(std::shared_ptr<const Catalog> catalog, const Entry& entry, Offset reach)
    : catalog_(std::move(catalog)), entry_(entry), program_(catalog_->programOf(entry)), reach_(reach) {
  if (!program_) {
    refuseFile(entry.language.origin.empty() ? entry.language.name : entry.language.origin,
               "the grammar is abstract: it can be extended, but lexes nothing itself");
  }
  start_ = intern(Stack(program_->modes.front(), *this));
}

Thread Lexer::start(std::string_view text) const {
  return {start_, kDeadState,
          static_cast<std::uint16_t>(text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0)};
}

const Mode& Lexer::guest(const Mode& host) const {
  const std::lock_guard lock(mutex_);
  const auto [guest, added] = guests_.try_emplace(&host);
  if (const Entry* entry = added ? catalog_->find(*host.embed) : nullptr) {
    try {
      guest->second = catalog_->programOf(*entry);
    } catch (const GrammarError&) {
      return plainText();  // Its faults are reported to whoever asks for that language itself.
    }
  }
  return guest->second ? guest->second->modes.front() : plainText();
}

const Mode& Lexer::plainText() {
  static const auto kProgram =
      compile({readSource({"<plain>", R"({"name": "plain", "modes": {"main": {"default": ""}}})"})});
  return kProgram->modes.front();
}

}  // namespace ropelight::detail
