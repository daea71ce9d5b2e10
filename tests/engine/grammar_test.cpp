// Each feature of the grammar language on a small example, and each way for a grammar to be wrong.
#include "ropelight/grammar.hpp"

#include <gtest/gtest.h>

#include "grammar/saved.hpp"
#include "listing.hpp"
#include "ropelight/document.hpp"
#include "ropelight/registry.hpp"

namespace ropelight {
namespace {

TEST(Grammar, LongestMatchThenRuleOrderThenErrors) {
  const Grammar grammar = Grammar::fromRules("g", {{"if", "keyword"}, {"[a-z]+", "name"}, {" "}});
  EXPECT_EQ(lex(grammar, "if iffy ?? x"), "keyword(if) name(iffy) error(?\?) name(x)");
  EXPECT_EQ(lex(grammar, "\xEF\xBB\xBFif"), "keyword(if)");
}

TEST(Grammar, LookaheadIsNeitherConsumedNorCounted) {
  const std::string json = withRules(
      R"({"match": "a", "followedBy": "bbb", "token": "x"}, {"match": "ab", "notFollowedBy": "b", "token": "y"},
                                        {"match": "[ab]", "token": "z"}, {"match": "cb", "token": "w"}, {"match": "c", "followedBy": "bbb", "token": "x"})");
  EXPECT_EQ(lex(json, "abbb"), "x(a) z(b) z(b) z(b)");
  EXPECT_EQ(lex(json, "ababb"), "y(ab) z(a) z(b) z(b)");
  EXPECT_EQ(lex(json, "cbbb"), "w(cb) z(b) z(b)");
}

TEST(Grammar, DefinitionsCombine) {
  const std::string json = withRules(
      R"({"match": "{lower}", "token": "name"}, {"match": "<{body}>", "token": "tag"}, {"match": "{even}", "token": "even"})",
      R"("definitions": {"lower": {"match": "[a-z]+", "except": "nil"}, "body": {"not": ".*>.*"}, "even": {"match": "[0-9]+", "and": "(..)*"}},)");
  EXPECT_EQ(lex(json, "nile<a><>nil123"), "name(nile) tag(<a>) tag(<>) name(ni) name(l) even(12) error(3)");
}

TEST(Grammar, EveryPassThroughAGroupIsCaptured) {
  const std::string json = withRules(
      R"json({"match": "'([a-z]|(?<e>~(?<d>[0-9])?))*'", "token": "s", "captures": {"e": "e", "d": ""}})json");
  EXPECT_EQ(lex(json, "'a~~1b'"), "s('a) e(~) e(~) s(b')");
  std::string escapes;
  for (int i = 0; i < 100'000; ++i) escapes += "a~";
  EXPECT_EQ(Grammar::fromJson(json).tokens("'" + escapes + "'").size(), 200'001U);
}

TEST(Grammar, HeredocsStartOnTheNextLineInTheirOrder) {
  const std::string json = withModes(R"json(
    "main": {"default": "", "rules": [{"match": "<<(?<w>\\w+)", "remember": "w", "queue": "doc"}, {"match": "\\n", "dequeue": true}, {"match": "x", "token": "code"}]},
    "doc": {"default": "", "rules": [{"match": "^(?<w>\\w+)$", "recall": "w", "pop": true}, {"match": ".+", "token": "text"}]})json");
  EXPECT_EQ(lex(json, "<<A <<B x\nB\nA\nA\nB\nx"), "code(x) text(B) text(A) code(x)");
}

TEST(Grammar, AHostEndsOrSuspendsItsGuest) {
  Registry registry;
  registry.add(
      R"({"name": "guest", "modes": {"main": {"default": "", "rules": [{"match": "#.*", "token": "comment"}, {"match": "'", "push": "s"}]},
                  "s": {"default": "string", "rules": [{"match": "'", "pop": true}]}}})",
      "guest.json");
  registry.add(withModes(R"("main": {"default": "host", "rules": [{"match": "<", "push": "in"}]},
                            "in": {"embed": "guest", "rules": [{"match": ">", "pop": true}, {"match": "%", "push": "aside"}]},
                            "aside": {"default": "aside", "rules": [{"match": "%", "pop": true}]})"),
               "test.json");
  EXPECT_EQ(lex(*registry.find("test"), "a<#b>c<'d%>%e>f"),
            "host(a) comment(#b) host(c) string(d) aside(>) string(e) host(f)");
}

TEST(Grammar, AnHeirReplacesDefinitionsAndModes) {
  Registry registry;
  registry.add(withRules(R"({"match": "{word}", "token": "keyword"})",
                         R"("files": ["*.t"], "definitions": {"word": "a"},)"),
               "base.json");
  const Registry before = registry;
  registry.add(withRules(R"({"match": "c", "token": "new"}, {"include": "test:main"})",
                         R"("extends": "test", "definitions": {"word": "b"},)"),
               "heir.json");
  EXPECT_EQ(lex(*registry.detect("dir/X.T"), "abc"), "error(a) keyword(b) new(c)");
  EXPECT_EQ(lex(*before.find("TEST"), "ab"), "keyword(a) error(b)");
  EXPECT_EQ(lex(Grammar::fromSaved(registry.find("test")->save()), "bc"), "keyword(b) new(c)");
}

TEST(Grammar, ConventionsAreInheritedKeyByKeyAndSaved) {
  Registry registry;
  registry.add(withRules(R"({"match": "a", "token": "string.key.a"}, {"match": "b", "token": "string.b"},
                            {"match": "c", "token": "strings"})",
                         R"("comments": {"line": "#", "block": ["<#", "#>"]}, "brackets": [["[", "]"]],
                            "foldByIndentation": true, "scopes": {"string": "base", "string.key": "key"},)"),
               "base.json");
  registry.add(
      withModes("", R"("extends": "test", "comments": {"line": ";"}, "scopes": {"string": "heir"},)"),
      "heir.json");
  const Grammar heir = registry.find("test").value();
  for (const Grammar& grammar : {heir, Grammar::fromSaved(heir.save())}) {
    EXPECT_EQ(grammar.conventions(), (Conventions{";", "", "", {{"[", "]"}}, true}));
    std::string scopes;
    for (const Token& token : grammar.tokens("abc")) scopes += token.kind->scope + ',';
    EXPECT_EQ(scopes, "key,heir,,");
  }
}

TEST(Grammar, ATokenHasTheConventionsOfItsOwnGrammar) {
  Registry registry;
  registry.add(R"({"name": "guest", "comments": {"line": "#"}, "modes": {"main": {"default": "text"}}})",
               "g.json");
  registry.add(
      withModes(R"("main": {"embed": "guest", "lenient": true, "rules": [{"match": "!", "token": "tag"}]})",
                R"("comments": {"line": ";"},)"),
      "test.json");
  const Grammar grammar = registry.find("test").value();
  std::string markers;
  for (const Token& token : grammar.tokens("a!b")) markers += token.kind->conventions->lineComment;
  EXPECT_EQ(markers, "#;#");
}

TEST(Grammar, IsDetectedByNameThenFirstLine) {
  Registry registry;
  registry.add(withRules("", R"("files": ["special?.json"], "firstLine": "#!.*\\bzz$",)"), "test.json");
  EXPECT_EQ(registry.detect("SPECIALé.JSON")->name(), "test");
  EXPECT_EQ(registry.detect("other.json", "#!/bin/zz")->name(), "json");
  EXPECT_EQ(registry.detect("script", "\xEF\xBB\xBF#!/bin/zz\r\nmore")->name(), "test");
  EXPECT_FALSE(registry.detect("script", "\n#!/bin/zz"));
}

TEST(Grammar, PastTheStackLimitAnOpenerIsAnError) {
  const Grammar grammar = Grammar::fromRules(
      "g", {{.match = "<", .token = "open", .push = "main"}, {.match = ">", .token = "close", .pop = true}});
  const std::vector<Token> tokens = grammar.tokens(std::string(1025, '<') + "><");
  EXPECT_EQ(tokens[1022].kind->name, "open");
  EXPECT_EQ(tokens[1023].kind->message, "nested more than 1024 deep");
  EXPECT_EQ(tokens.back().kind->name, "open");
}

TEST(Grammar, AnUnterminatedModeIsTracedToItsOpener) {
  const Grammar grammar = Grammar::fromJson(withModes(R"(
    "main": {"default": "", "rules": [{"match": "<+", "push": "c"}, {"match": "@", "queue": "c"}, {"match": "\\n", "dequeue": true}]},
    "c": {"default": "", "unterminated": "comment", "rules": [{"match": "<", "push": "c"}, {"match": ">", "pop": true}]})"));
  const auto openerIn = [&](const std::string& text) {
    const Document document(grammar, text);
    Range opener;
    document.tokens({document.size() - 1, document.size()},
                    [&](auto tokens) { opener = document.openerOf(tokens.back()); }, {.leftOpen = true});
    return opener;
  };
  EXPECT_EQ(openerIn("<> <" + std::string(50'000, ' ') + "<> "), (Range{3, 4}));
  EXPECT_EQ(openerIn(" " + std::string(20'000, '<') + " "), (Range{1, 20'001}));
  EXPECT_EQ(openerIn("@ <> @\n> "), (Range{5, 6}));
}

TEST(Grammar, ErrorsGiveTheirPlaceAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"{\n  \"name\" 1}", "g:2:10: invalid JSON"},
      {R"({"name": "a", "name": "b"})", R"(g:1:15: the key "name" is given twice)"},
      {R"({"modes": {}})", R"(g:1:1: a grammar needs a "name")"},
      {std::string(1000, '['), "nested more than 64 deep"},
      {withModes(R"("other": {})"), R"(the mode "main")"},
      {withRules("\n{\"match\": \"a\", \"tokn\": \"t\"}"),
       R"(g:2:16: unknown key "tokn" in a rule; did you mean "token"?)"},
      {withRules("\n{\"match\": \"é\\\\d\\u0041(\"}"), "g:2:22: this ( is never closed"},
      {withRules(R"({"match": 1})"), R"("match" must be a string)"},
      {withRules(R"({"match": "a*"})"), R"(the rule "a*" can match the empty string)"},
      {withRules(R"({"match": "a|$"})"), "can match the empty string"},
      {R"({"scopeName": "source.x", "patterns": []})", "ropelight grammar import"},
      {withRules(R"({"match": "a", "push": "mian"})"), R"(unknown mode "mian"; did you mean "main"?)"},
      {withRules(R"({"match": "a", "recall": "x"})"), R"(no group named "x")"},
      {withRules(R"({"match": "a", "token": "<b>"})"), "a token's name"},
      {withRules("", R"("brackets": [["<", ">"], [">", "!"]],)"), R"(">" cannot both open and close)"},
      {withRules("", R"("comments": {"block": "/*"},)"), "an opener and its closer"},
      {withRules("", R"("signs": [{"over": "c", "match": "a?"}],)"), "is in every file"},
      {withRules("", R"("signs": [{"over": "c", "match": "{a}"}],)"), R"(unknown definition "a")"},
      {withRules("", R"("signs": [{"over": "c", "match": "[ab]*a[ab]{30}"}],)"),
       "in the signs, the automaton is too large"},
      {withRules(R"({"include": "main"})"), "includes itself"},
      {withRules(R"({"match": "{a}"})", R"("definitions": {"a": "x{b}", "b": "{a}"},)"), "refers to itself"},
      {withRules("", R"("extends": "../jsom",)"), "unknown grammar"},
      {withModes(R"("main": {"fallthrough": "b"}, "b": {"fallthrough": "main"})"), "falls through to itself"},
      {withModes(R"("main": {"fallthrough": true})"), "no parent"},
      {withRules(R"({"match": "x"}, {"match": "[ab]*a[ab]{30}"})"),
       R"(in the rule "[ab]*a[ab]{30}" of the mode "main", the automaton is too large)"},
  };
  for (const auto& [json, expected] : cases)
    EXPECT_NE(errorOf(json).find(expected), std::string::npos) << errorOf(json);
}

TEST(Grammar, EveryErrorIsReportedAtOnce) {
  EXPECT_EQ(errorOf(withRules("\n{\"match\": \"(\"},\n{\"match\": \"a\", \"pop\": \"x\"},\n{\"match\": "
                              "\"a\", \"set\": \"nowhere\"}")),
            "g:2:12: this ( is never closed\ng:3:23: \"pop\" must be true, or a number from 1 to "
            "1024\ng:4:23: unknown mode \"nowhere\"");
}

TEST(Grammar, ADamagedOrNewerCompiledFileIsRefused) {
  const std::string saved = Grammar::fromRules("g", {{"a+", "a"}}).save();
  for (std::size_t at = 0; at < saved.size(); ++at) {
    std::string damaged = saved;
    damaged[at] ^= 0x10;
    EXPECT_THROW(Grammar::fromSaved(damaged), GrammarError) << at;
    EXPECT_THROW(Grammar::fromSaved(saved.substr(0, at)), GrammarError) << at;
  }
  std::string newer = saved;
  ++newer[8];
  EXPECT_NE(errorOf(newer).find("upgrade Ropelight"), std::string::npos);
}

// Each release adds the file that it writes for this source, and every one must go on opening.
TEST(Grammar, CompiledFilesOfEveryVersionOpen) {
  const std::filesystem::path folder = SOURCE_FOLDER "/tests/engine/saved";
  const std::string text = "if f(x) <<END [=[ a ]] ]=] 12px {% [1] %}\nif\nEND\n'a\\nb\n";
  const std::vector<std::filesystem::path> files = Registry::grammarFilesIn(folder);
  ASSERT_EQ(files.size(), 1 + detail::kSavedVersion);
  const std::string tokens =
      "keyword(if) function(f) error(() variable(x) error()) string(<<END) string([=[) string( a ) "
      "string(]) string(]) string( ) "
      "string(]=]) number(12) type(px) tag({%) punctuation([) number(1) punctuation(]) tag(%}) "
      "string(if) string(END) "
      "string(') string(a) string.escape(\\n) string(b)";
  // The first copy has enough text after it to be sprinted through, and the second is taken in steps.
  const std::string twice = text + std::string(64, ' ') + text;
  const std::string expected = tokens + ' ' + tokens;
  for (const std::filesystem::path& file : files) {
    Registry registry;
    EXPECT_EQ(lex(*registry.find(registry.addFile(file)), twice), expected) << file;
    if (file.stem() == "version-1" || file.stem() == "version-2") continue;
    EXPECT_EQ(registry.find("stored")->conventions(),
              (Conventions{"#", "<#", "#>", {{"(", ")"}, {"begin", "end"}}, true}));
    EXPECT_EQ(registry.choose({.path = "a.kept", .start = "stored"}).language, "stored");
    EXPECT_EQ(registry.choose({.path = "a.kept", .start = "stored, lost"}).language, "");
  }
}

}  // namespace
}  // namespace ropelight
