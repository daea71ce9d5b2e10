// An include of another language is either copied in, which is exact, or becomes an `embed`, which is small
// and needs no grammar but a bundled one. A host watches every character of its guest, though, so it suits
// only an end that cannot be mistaken inside that guest, such as `</script` or a fence.
#pragma once

#include <optional>
#include <set>

#include "importing/includes.hpp"
#include "importing/openings.hpp"

namespace ropelight::importing {

struct Guest {
  std::string language;
  std::vector<const TextMateRule*> before;  ///< The rules that the host lists before it.
  std::size_t after = 0;                    ///< How many it lists after it.
};

class Guests {
 public:
  /// `room` is how many bytes of other grammars' patterns may be copied.
  Guests(Includes& includes, OpeningMaker& openings, const TextMateGrammar& base, std::size_t room);

  /// The language to embed in the mode for this rule, if any. `opening` is null for the top of a grammar.
  /// The text `isSetApart` if its scopes mark it as other code, as `meta.embedded` does.
  std::optional<Guest> guestOf(const TextMateRule& host, const Opening* opening, bool isSetApart);
  /// Takes room for a grammar, unless it has some already.
  bool mayCopy(const Target& target);

  /// A host's rule is tried inside the guest's words and literals too, so it must start with a mark.
  bool canWatch(const TextMateRule& rule);

  /// The rules and foreign includes that a rule stands for, as far as lists are nested `depth` deep.
  void gather(const TextMateRule& rule, std::uint32_t depth, std::vector<const TextMateRule*>& rules) const;

 private:
  Includes& includes_;
  OpeningMaker& openings_;
  const TextMateGrammar& base_;
  std::size_t room_;
  std::set<const TextMateGrammar*> copied_;
  bool hostsMany_;
};

}  // namespace ropelight::importing
