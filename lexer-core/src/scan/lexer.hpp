// What a Grammar stands for: a program, and the guests that it has embedded.
#pragma once

#include <map>
#include <memory>
#include <mutex>

#include "grammar/catalog.hpp"
#include "scan/thread.hpp"

namespace ropelight::detail {

/// Safe to use from any thread.
class Lexer {
 public:
  /// Throws GrammarError. Tests shorten the reach, to at least 4, so that small texts have long lexemes.
  Lexer(std::shared_ptr<const Catalog> catalog, const Entry& entry, Offset reach = kReach);

  [[nodiscard]] const Program& program() const { return *program_; }
  [[nodiscard]] Lineage lineage() const { return catalog_->lineageOf(entry_); }

  /// How far lookahead and lookbehind see.
  [[nodiscard]] Offset reach() const { return reach_; }
  /// Whether its program, or one that it may embed, is guarded. Only then do scans pay for that.
  [[nodiscard]] bool meetsGuards() const { return meetsGuards_; }
  /// Whether to scan ahead from guessed threads. A guarded program has no sprints to run side by side, and
  /// tends to push for every block, so that guesses fail.
  [[nodiscard]] bool paysToGuess() const { return !program_->guarded; }
  /// How far the horizon lies past a window's end. Guarded automata step by whole characters.
  [[nodiscard]] Offset toHorizon() const { return meetsGuards_ ? reach_ + kLongestCharacter : reach_; }
  /// After a window: up to the horizon, lookahead from there, and one byte for an anchor. A guarded program
  /// also tries a whole lexeme at the horizon, and its guards see a character more on each side.
  [[nodiscard]] Margins margins() const {
    if (!meetsGuards_) return {0, 2 * reach_ + 1};
    return {reach_ + 3 * kLongestCharacter, 3 * reach_ + 4 * kLongestCharacter};
  }

  /// The thread at the start of a text. It steps over a byte-order mark.
  [[nodiscard]] Thread start(std::string_view text) const;

  /// The first mode of the language that a mode embeds, loaded when first needed. `word` is for a host
  /// that embeds kNamedLanguage.
  [[nodiscard]] const Mode& guest(const Mode& host, std::string_view word) const;
  /// The language that a word in the text names, or null.
  [[nodiscard]] const Entry* languageNamed(std::string_view word) const;
  /// A mode that gives no tokens.
  static const Mode& plainText();

 private:
  static constexpr Offset kLongestCharacter = 4;

  [[nodiscard]] const Mode& loadGuest(const Mode& host, const Entry* named) const;

  std::shared_ptr<const Catalog> catalog_;
  const Entry& entry_;
  std::shared_ptr<const Program> program_;
  Offset reach_;
  bool meetsGuards_ = false;
  mutable std::once_flag wordsListed_;
  mutable std::map<std::string, const Entry*> words_;
  mutable std::mutex mutex_;
  mutable std::map<std::pair<const Mode*, const Entry*>, const Mode*> guests_;
  /// By whether they are lenient, too.
  mutable std::map<std::pair<const Entry*, bool>, std::shared_ptr<const Program>> guestPrograms_;
  Stack start_;
};

}  // namespace ropelight::detail
