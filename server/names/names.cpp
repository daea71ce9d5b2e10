#include "names/names.hpp"

#include <algorithm>
#include <iterator>
#include <sstream>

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
      std::istringstream grammars(variant.key);
      table.push_back({entry.key, {std::istream_iterator<std::string>(grammars), {}}, variant.string, vague});
    }
  }
  std::stable_sort(table.begin(), table.end(), [](const Row& a, const Row& b) { return a.name < b.name; });
  return table;
}

}  // namespace

std::span<const Row> rows() {
  static const std::vector<Row> kRows = readTable();
  return kRows;
}

const Row* rowOf(std::string_view name, std::string_view grammar) {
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

}  // namespace ropelight::names
