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

  /// How far the horizon lies past a window's end, and how far lookahead sees.
  [[nodiscard]] Offset reach() const { return reach_; }
  /// Up to the horizon, lookahead from there, and one byte for an anchor.
  [[nodiscard]] Offset margin() const { return 2 * reach_ + 1; }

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
  [[nodiscard]] const Mode& loadGuest(const Mode& host, const Entry* named) const;

  std::shared_ptr<const Catalog> catalog_;
  const Entry& entry_;
  std::shared_ptr<const Program> program_;
  Offset reach_;
  mutable std::once_flag wordsListed_;
  mutable std::map<std::string, const Entry*> words_;
  mutable std::mutex mutex_;
  mutable std::map<std::pair<const Mode*, const Entry*>, const Mode*> guests_;
  /// By whether they are lenient, too.
  mutable std::map<std::pair<const Entry*, bool>, std::shared_ptr<const Program>> guestPrograms_;
  Stack start_;
};

}  // namespace ropelight::detail
