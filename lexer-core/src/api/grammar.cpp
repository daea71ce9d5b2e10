#include "ropelight/grammar.hpp"

#include <map>

#include "scan/whole_text.hpp"
#include "text/json.hpp"
#include "text/utf8.hpp"

namespace ropelight {
namespace {

Grammar fromFile(std::string_view bytes, const std::string& fileName) {
  const auto catalog = detail::Catalog::bundled()->with(detail::Entry::read(bytes, fileName));
  return Grammar(std::make_shared<const detail::Lexer>(catalog, catalog->newest()));
}

std::string jsonOf(const Grammar::Rule& rule) {
  std::string json = "{\"match\": " + detail::jsonString(rule.match);
  const auto add = [&](const char* key, const std::string& value) {
    if (!value.empty()) json += ", " + detail::jsonString(key) + ": " + detail::jsonString(value);
  };
  add("token", rule.token);
  add("push", rule.push);
  add("set", rule.set);
  add("followedBy", rule.followedBy);
  add("notFollowedBy", rule.notFollowedBy);
  return json + (rule.pop ? ", \"pop\": true}" : "}");
}

}  // namespace

const Conventions& Conventions::none() {
  static const Conventions kNone;
  return kNone;
}

Grammar Grammar::fromJson(std::string_view json, const std::string& fileName) {
  return fromFile(json, fileName);
}

// Written out as JSON, so that such a grammar is checked, and can be saved, like any other.
Grammar Grammar::fromRules(const std::string& name, const std::vector<Rule>& rules) {
  std::map<std::string, std::string> modes{{"main", ""}};
  for (const Rule& rule : rules) {
    std::string& list = modes[rule.mode];
    list += (list.empty() ? "\n" : ",\n") + jsonOf(rule);
  }
  std::string json = "{\"name\": " + detail::jsonString(name) + ", \"modes\": {";
  for (const auto& [mode, list] : modes)
    json += "\n" + detail::jsonString(mode) + ": {\"rules\": [" + list + "]},";
  json.back() = '}';
  return fromFile(json + "}", "<rules>");
}

Grammar Grammar::fromSaved(std::string_view bytes, const std::string& fileName) {
  if (!detail::looksSaved(bytes))
    detail::refuseFile(fileName, "this is not a compiled grammar, or it is damaged");
  return fromFile(bytes, fileName);
}

std::string Grammar::save() const {
  return detail::save(lexer_->lineage(), &lexer_->program());
}

const std::string& Grammar::name() const {
  return lexer_->program().name;
}

const Conventions& Grammar::conventions() const {
  return lexer_->program().conventions;
}

bool Grammar::lex(std::string_view text, const TokenSink& sink, const LexOptions& options) const {
  detail::checkTextSize(text.size());
  std::string storage;
  return detail::lexWhole(*lexer_, detail::repaired(text, storage), sink, options);
}

std::vector<Token> Grammar::tokens(std::string_view text) const {
  std::vector<Token> all;
  lex(text, [&](std::span<const Token> batch) { all.insert(all.end(), batch.begin(), batch.end()); });
  return all;
}

}  // namespace ropelight
