#include "scan/lexer.hpp"

#include "grammar/compile.hpp"
#include "text/glob.hpp"
#include "text/utf8.hpp"

namespace ropelight::detail {

Lexer::Lexer(std::shared_ptr<const Catalog> catalog, const Entry& entry, Offset reach)
    : catalog_(std::move(catalog)), entry_(entry), program_(catalog_->programOf(entry)), reach_(reach) {
  if (!program_) {
    refuseFile(entry.language.origin.empty() ? entry.language.name : entry.language.origin,
               "the grammar is abstract: it can be extended, but lexes nothing itself");
  }
  const auto embeds = [](const Mode& mode) { return mode.embed.has_value(); };
  // No bundled grammar is guarded.
  meetsGuards_ = program_->guarded || (!catalog_->newest().isBundled() &&
                                       std::any_of(program_->modes.begin(), program_->modes.end(), embeds));
  start_ = Stack(program_->modes.front(), *this);
}

Thread Lexer::start(std::string_view text) const {
  return {start_, kDeadState,
          static_cast<std::uint16_t>(text.starts_with(kByteOrderMark) ? kByteOrderMark.size() : 0)};
}

const Mode& Lexer::guest(const Mode& host, std::string_view word) const {
  const Entry* named = host.embed == kNamedLanguage ? languageNamed(word) : nullptr;
  const std::lock_guard lock(mutex_);
  const Mode*& guest = guests_[{&host, named}];
  if (guest == nullptr) guest = &loadGuest(host, named);
  return *guest;
}

const Entry* Lexer::languageNamed(std::string_view word) const {
  std::call_once(wordsListed_, [&] { words_ = catalog_->languagesByWord(); });
  const auto found = words_.find(lowerAscii(word));
  return found == words_.end() ? nullptr : found->second;
}

const Mode& Lexer::loadGuest(const Mode& host, const Entry* named) const {
  const auto [language, first] = splitEmbed(*host.embed);
  const Entry* entry = named != nullptr ? named : catalog_->find(language);
  if (entry == nullptr) return plainText();
  std::shared_ptr<const Program>& program = guestPrograms_[{entry, host.lenient}];
  if (!program) {
    try {
      program = catalog_->programOf(*entry);
    } catch (const GrammarError&) {
      return plainText();  // Its faults are reported to whoever asks for that language itself.
    }
    if (!program) return plainText();
    if (host.lenient) program = program->lenient();
  }
  for (const Mode& mode : program->modes) {
    if (mode.name == first && !mode.isInner) return mode;
  }
  return program->modes.front();
}

const Mode& Lexer::plainText() {
  static const auto kProgram =
      compile({readSource({"<plain>", R"({"name": "plain", "modes": {"main": {"default": ""}}})"})});
  return kProgram->modes.front();
}

}  // namespace ropelight::detail
