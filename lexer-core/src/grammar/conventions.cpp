#include "grammar/conventions.hpp"

#include <algorithm>
#include <set>

namespace ropelight::detail {
namespace {

constexpr std::size_t kLongestMarker = 64;
constexpr std::size_t kMostBrackets = 256;

std::string markerOf(const Json& item, Members& in) {
  if (item.type != Json::Type::String || !isMarker(item.string)) {
    in.error(item.where, "a marker is a string of 1 to " + std::to_string(kLongestMarker) +
                             " bytes, with no control character and no space at either end");
  }
  return item.string;
}

std::optional<MarkerPair> pairOf(const Json& item, Members& in, const std::string& example) {
  if (item.type == Json::Type::Array && item.items.size() == 2)
    return MarkerPair{markerOf(item.items[0], in), markerOf(item.items[1], in)};
  in.error(item.where, "this must be an opener and its closer, as in " + example);
  return std::nullopt;
}

CommentsSource readComments(const Json& object, GrammarSource& source) {
  Members in(object, R"("comments")", source);
  CommentsSource comments;
  if (const Json* line = in.any("line")) comments.line = markerOf(*line, in);
  if (const Json* block = in.any("block"))
    comments.block = pairOf(*block, in, R"("block": ["/*", "*/"])").value_or(MarkerPair{});
  in.finish();
  return comments;
}

std::vector<MarkerPair> readBrackets(Members& in) {
  std::vector<MarkerPair> pairs;
  std::set<std::string> openers;
  std::set<std::string> closers;
  for (const Json& item : in.items("brackets", Json::Type::Array)) {
    const std::optional<MarkerPair> pair = pairOf(item, in, R"("brackets": [["[", "]"]])");
    if (!pair) continue;
    const auto& [open, close] = pairs.emplace_back(*pair);
    openers.insert(open);
    closers.insert(close);
    if (closers.contains(open) || openers.contains(close)) {
      in.error(item.where, inQuotes(closers.contains(open) ? open : close) + " cannot both open and close");
    }
    if (pairs.size() == kMostBrackets + 1)
      in.error(item.where, "a grammar has at most " + std::to_string(kMostBrackets) + " pairs of brackets");
  }
  return pairs;
}

}  // namespace

bool isMarker(std::string_view text) {
  return !text.empty() && text.size() <= kLongestMarker && text.front() != ' ' && text.back() != ' ' &&
         std::none_of(text.begin(), text.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; });
}

ConventionsSource readConventions(Members& in, GrammarSource& source) {
  ConventionsSource given;
  if (const Json* comments = in.any("comments")) given.comments = readComments(*comments, source);
  if (auto brackets = readBrackets(in); in.has("brackets")) given.brackets = std::move(brackets);
  if (const bool folds = in.flag("foldByIndentation"); in.has("foldByIndentation"))
    given.foldByIndentation = folds;
  for (const Json& item : in.items("scopes", Json::Type::Object)) {
    if (item.key.empty() || !isTokenName(item.key))
      in.error(item.keyWhere, "a token's name is up to 200 letters, digits and _-.");
    if (item.string.empty() || !isScopeName(item.string))
      in.mismatch(
          item, R"(a TextMate scope such as "entity.name.tag": up to 200 letters, digits, spaces and _-+#.)");
    given.scopes[item.key] = item.string;
  }
  return given;
}

Conventions conventionsOf(const Lineage& lineage) {
  Conventions conventions;
  for (const SourcePtr& source : lineage) {
    const ConventionsSource& given = source->conventions;
    if (given.comments) {
      conventions.lineComment = given.comments->line;
      std::tie(conventions.blockCommentOpen, conventions.blockCommentClose) = given.comments->block;
    }
    if (given.brackets) conventions.brackets = *given.brackets;
    conventions.foldByIndentation = given.foldByIndentation.value_or(conventions.foldByIndentation);
  }
  return conventions;
}

std::string scopeOf(const Lineage& lineage, std::string_view token) {
  while (true) {
    for (auto source = lineage.rbegin(); source != lineage.rend(); ++source) {
      const auto& scopes = (*source)->conventions.scopes;
      if (const auto found = scopes.find(token); found != scopes.end()) return found->second;
    }
    const std::size_t dot = token.rfind('.');
    if (dot == std::string_view::npos) return {};
    token = token.substr(0, dot);
  }
}

}  // namespace ropelight::detail
