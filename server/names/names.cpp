#include "names/names.hpp"

#include <algorithm>
#include <tuple>

#include "kit/json.hpp"

namespace ropelight::names {
namespace {

constexpr std::string_view kTable =
#include "token-names.inc"
    ;

std::vector<Row> readTable() {
  std::vector<Row> table;
  for (const kit::Json& entry : kit::parseJson(kTable).items) {
    const bool vague = entry.find("vague") != nullptr;
    table.push_back({entry.key, {}, entry.find("scope")->string, vague});
    const kit::Json* variants = entry.find("in");
    if (variants == nullptr) continue;
    for (const kit::Json& variant : variants->items) {
      const std::vector<std::string_view> grammars = split(variant.key);
      table.push_back({entry.key, {grammars.begin(), grammars.end()}, variant.string, vague});
    }
  }
  std::stable_sort(table.begin(), table.end(), [](const Row& a, const Row& b) { return a.name < b.name; });
  return table;
}

const Row* rowNamed(std::string_view name, std::string_view grammar) {
  const std::span<const Row> table = rows();
  for (; !name.empty(); name = parentOf(name)) {
    const auto general =
        std::partition_point(table.begin(), table.end(), [&](const Row& row) { return row.name < name; });
    if (general == table.end() || general->name != name) continue;
    for (auto row = general + 1; row != table.end() && row->name == name; ++row) {
      if (std::find(row->grammars.begin(), row->grammars.end(), grammar) != row->grammars.end()) return &*row;
    }
    return &*general;
  }
  return nullptr;
}

std::vector<std::string_view> innermostParts(std::string_view path) {
  const std::vector<std::string_view> scopes = split(path);
  return scopes.empty() ? scopes : split(scopes.back(), ".");
}

/// The row whose innermost scope shares the most leading parts with this one's, and adds the fewest. A tie
/// goes to the token's own row, and then to the most general.
const Row& rowNearest(std::string_view scope, const Row& own) {
  const std::vector<std::string_view> wanted = innermostParts(scope);
  const auto nearness = [&](const Row& row) {
    const std::vector<std::string_view> parts = innermostParts(row.scope);
    const auto shared =
        std::mismatch(parts.begin(), parts.end(), wanted.begin(), wanted.end()).first - parts.begin();
    return std::tuple(shared, shared == 0 ? 0 : -std::ssize(parts), &row == &own, row.grammars.empty(),
                      -std::ssize(row.name));
  };
  return *std::max_element(rows().begin(), rows().end(),
                           [&](const Row& a, const Row& b) { return nearness(a) < nearness(b); });
}

const Row& rowByName(const TokenKind& kind) {
  const Row* row = rowNamed(kind.name, kind.grammar);
  return row != nullptr ? *row : *rowNamed("variable", kind.grammar);
}

std::string rootScopeOf(std::string_view grammar) {
  const Row& row = *rowNamed("document", grammar);
  return row.grammars.empty() ? row.scope + '.' + std::string(grammar) : row.scope;
}

}  // namespace

std::span<const Row> rows() {
  static const std::vector<Row> kRows = readTable();
  return kRows;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0, begin = 0; (begin = text.find_first_not_of(separators, end)) != text.npos;) {
    end = std::min(text.find_first_of(separators, begin), text.size());
    parts.push_back(text.substr(begin, end - begin));
  }
  return parts;
}

const Row& rowOf(const TokenKind& kind) {
  return kind.scope.empty() ? rowByName(kind) : rowNearest(kind.scope, rowByName(kind));
}

std::string scopePathBetweenTokens(std::string_view grammar) {
  return rootScopeOf(grammar) + ' ' + rowNamed("none", grammar)->scope;
}

std::string scopePathOf(const TokenKind& kind) {
  return rootScopeOf(kind.grammar) + ' ' + (kind.scope.empty() ? rowByName(kind).scope : kind.scope);
}

}  // namespace ropelight::names
