// What an include stands for.
#pragma once

#include <map>
#include <memory>
#include <span>

#include "importing/textmate.hpp"

namespace ropelight::importing {

using GrammarList = std::span<const std::unique_ptr<const TextMateGrammar>>;

struct Target {
  const TextMateRule* rule = nullptr;  ///< Null if it is in no grammar that was given.
  /// If it is in another grammar: the name that `embed` would know it by, given or bundled. Else empty.
  std::string language{};
  bool isWholeLanguage = false;
};

class Includes {
 public:
  Includes(GrammarList grammars, const TextMateGrammar& base);

  [[nodiscard]] Target targetOf(const TextMateRule& reference) const;
  /// VS Code drops a rule if all its patterns include what is missing, and grammars count on that.
  bool isMissing(const TextMateRule& rule, std::uint32_t depth = 0);

 private:
  const TextMateGrammar& base_;
  std::map<std::string_view, const TextMateGrammar*> byScope_;
  std::map<const TextMateRule*, bool> missing_;
};

}  // namespace ropelight::importing
