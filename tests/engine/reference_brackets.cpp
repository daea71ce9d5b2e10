#include "reference_brackets.hpp"

#include <algorithm>
#include <cctype>
#include <map>
#include <sstream>

namespace ropelight::reference {

std::vector<BracketPair> pairsIn(std::string_view text, std::span<const Token> tokens, Offset reach) {
  std::vector<BracketPair> pairs;
  std::map<std::string, std::vector<std::pair<Range, std::string>>> stacks;
  for (const Token& token : tokens) {
    std::vector<std::string> parts;
    std::istringstream name(token.kind->name);
    for (std::string part; std::getline(name, part, '.');) parts.push_back(part);
    const auto has = [&](const char* part) { return std::count(parts.begin(), parts.end(), part) > 0; };
    if (parts[0] == "string" || parts[0] == "comment" || parts[0] == "regexp" || has("escape") ||
        has("unpaired") || token.end - token.begin > reach)
      continue;
    const auto take = [&](Range range) {
      const std::string_view bracket = text.substr(range.begin, range.size());
      const bool isWord = std::isalpha(static_cast<unsigned char>(bracket[0])) != 0;
      if (isWord && (parts[0] != "keyword" || range != Range{token.begin, token.end})) return false;
      for (const auto& [opener, closer] : token.kind->conventions->brackets) {
        if (bracket != opener && bracket != closer) continue;
        auto& stack = stacks[closer == ")" || closer == "]" || closer == "}" ? closer : "other"];
        if (bracket == opener) {
          stack.emplace_back(range, closer);
        } else if (!stack.empty()) {
          if (stack.back().second == closer) pairs.push_back({stack.back().first, range});
          stack.pop_back();
        }
        return true;
      }
      return false;
    };
    if (take({token.begin, token.end})) continue;
    for (Offset at = token.begin; at < token.end; ++at) take({at, at + 1});
  }
  std::sort(pairs.begin(), pairs.end(),
            [](BracketPair a, BracketPair b) { return a.open.begin < b.open.begin; });
  return pairs;
}

}  // namespace ropelight::reference
