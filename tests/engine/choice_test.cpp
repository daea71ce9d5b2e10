// Each step by which a file gets its grammar.
#include <gtest/gtest.h>

#include <random>

#include "grammar/signs.hpp"
#include "regex/syntax.hpp"
#include "ropelight/pattern.hpp"
#include "ropelight/registry.hpp"
#include "text/json.hpp"

namespace ropelight {
namespace {

class Choices : public testing::Test {
 protected:
  /// `base` refuses `!`, which only `loud` takes. The template `fill` has its blanks between `<` and `>`.
  Choices() {
    add("base", R"("files": ["*.base"],)", "[a-z<>\\\\s]+");
    add("loud", R"("refines": "base", "signs": [{"over": "base", "match": "^LOUD$", "weight": 2},
        {"over": "base", "match": "quiet", "weight": -2}, {"over": "base", "match": "!", "weight": 0},
        {"files": "*.unclaimed", "words": ["shout"], "ignoreCase": true}],)",
        "[a-zA-Z!\\\\s]+");
    add("keen",
        R"("signs": [{"over": "base", "match": "keen"}, {"over": "base", "match": "een", "weight": 1}],)",
        "[a-z]+");
    registry_.add(
        R"({"name": "fill", "files": ["*.fill", "_form"], "guests": {"_form": "base", "*.fill": "", "*": "json"},
        "signs": [{"over": ["base", "json"], "match": "<="}],
        "modes": {"main": {"embed": "*", "lenient": true, "rules": [{"match": "<", "token": "tag", "push": "blank"}]},
                  "blank": {"default": "", "unterminated": "blank", "rules": [{"match": ">", "pop": true}]}}})",
        "fill.json");
  }

  void add(const std::string& name, const std::string& keys, const std::string& pattern) {
    registry_.add(R"({"name": ")" + name + R"(", )" + keys + R"("modes": {"main": {"rules": [{"match": ")" +
                      pattern + R"(", "token": "string"}]}}})",
                  name + ".json");
  }

  static Clues cluesFor(std::string_view path, std::string_view text, Clues clues = {}) {
    clues.path = path;
    clues.start = clues.end = text;
    return clues;
  }

  /// A sketch ends in `~`.
  std::string of(std::string_view path, std::string_view text = {}, const Clues& more = {}) {
    const auto choice = registry_.choose(cluesFor(path, text, more));
    EXPECT_EQ(choice.grammar.has_value(), !choice.language.empty());
    return choice.language + (choice.isSketch ? "~" : "");
  }

  std::string rivalOf(std::string_view path, std::string_view text, const Clues& more = {}) {
    const auto rival = registry_.cleanRival(cluesFor(path, text, more), text);
    return rival ? rival->name() : "";
  }

  /// The grammar of each token, or `problem`.
  static std::string makers(const std::optional<Grammar>& grammar, std::string_view text) {
    std::string names;
    grammar.value().lex(
        text,
        [&](std::span<const Token> tokens) {
          for (const Token& token : tokens)
            names +=
                (token.kind->problem == TokenKind::Problem::None ? token.kind->grammar : "problem") + ' ';
        },
        {.leftOpen = true});
    return names;
  }

  Registry registry_;
};

TEST_F(Choices, AGlobMayNameFolders) {
  add("deep", R"("files": [".tool/*.base"],)", "a");
  EXPECT_EQ(of("/p/.TOOL/a.base"), "deep");
  EXPECT_EQ(of("C:\\p\\.tool\\a.base"), "deep");
  for (const char* path : {"a.base", "/x.tool/a.base", "/.tool/more/a.base"}) EXPECT_EQ(of(path), "base");
}

TEST_F(Choices, ADeclarationInTheFirstLineBeatsTheName) {
  EXPECT_EQ(of("a.py", "\xEF\xBB\xBF#!/usr/bin/env ruby\r\n"), "ruby");
  EXPECT_EQ(of("a.ts", "<?xml version='1.0'?>"), "xml");
  EXPECT_EQ(of("a.sh", "diff -u a b\n"), "shell");
  EXPECT_EQ(of("a", "diff -u a b\n"), "diff");
  EXPECT_EQ(of("a.ts", "#!/usr/bin/env node\n"), "typescript");
  EXPECT_EQ(of("a.xhtml", "<?xml version='1.0'?>"), "html");
  EXPECT_EQ(of("a.scm", "#!/bin/sh\nexec guile -s \"$0\" \"$@\"\n!#\n"), "scheme");
  EXPECT_EQ(of("a.sh", "#!/usr/bin/env -S gnuplot5.4\n"), "shell~");
  EXPECT_EQ(of("a.sh", "#!/usr/bin/env nix-shell\n"), "shell");
  EXPECT_EQ(of("a", "#!/usr/bin/rebol\n"), "");
}

TEST_F(Choices, ATableWithNoTabIsNotTabSeparated) {
  EXPECT_EQ(of("a.tsv", "id;name\r\n1;tea\r\n"), "csv");
  EXPECT_EQ(of("a.tsv", "id\tname, long\n1\ttea, green\n"), "tsv");
}

TEST_F(Choices, AModelineBeatsBoth) {
  const std::string filler(5000, '\n');
  for (const std::string& text : std::vector<std::string>{
           "#!/bin/sh\n# -*- Mode: Ruby; fill-column: 70 -*-\n", "/* -*-ruby-ts-mode-*- */", "# vim: ft=ruby",
           "# -*- mode: ruby indent-tabs-mode: nil -*-",
           "\r\r\r\r/* vi:set ts=2 filetype=ruby: */\r" + filler,
           filler + "# vim:sw=2:syntax=ruby.rspec\r\n\r\n",
           filler + "# Local Variables:\n# tab-width: 2\n# mode: ruby\n# End:\n"}) {
    EXPECT_EQ(of("a.py", text), "ruby") << text.substr(text.find_first_not_of('\n'), 50);
  }
  for (const std::string& text : std::vector<std::string>{
           "# -*- coding: utf-8 -*-", "# -*- utf-8 -*-", "print('# vim: ft=ruby')", "+# vim: ft=ruby",
           "# envim: ft=ruby", "# vim: soft=ruby", "\n\n\n\n\n# vim: ft=ruby\n\n\n\n\n\n",
           "\n\n# -*- ruby -*-", "x = '-*- ruby -*-'", "# Local Variables:\n# End:\n# mode: ruby\n"}) {
    EXPECT_EQ(of("a.py", text), "python") << text;
  }
  EXPECT_EQ(of("a.py", "# vim: ft=snakemake"), "python~");
  EXPECT_EQ(of("a.py", "# vim: ft=json.fill"), "fill/json");
}

TEST_F(Choices, AnAttributeBeatsAModeline) {
  EXPECT_EQ(of("a.py", "# vim: ft=snakemake", {.attribute = "C++"}), "cpp");
  EXPECT_EQ(of("a.txt", "", {.attribute = "HTML+Fill"}), "fill/html");
  EXPECT_EQ(of("a.json", "", {.attribute = "Jsonnet"}), "json~");
}

TEST_F(Choices, AnEditorCountsWhereItSaysSomethingNew) {
  EXPECT_EQ(of("a.c", "", {.editorId = "python"}), "python");
  EXPECT_EQ(of("", "", {.editorId = "shellscript"}), "shell");
  EXPECT_EQ(of("a.c", "", {.editorId = "plaintext"}), "c");
  EXPECT_EQ(of("/p/.vscode/settings.json", "", {.editorId = "json"}), "jsonc");
  EXPECT_EQ(of("Brewfile", "", {.editorId = "conf"}), "ruby");
  EXPECT_EQ(of("a.conf", "", {.editorId = "conf"}), "ini");
  EXPECT_EQ(of("a.ts", "<?xml version='1.0'?>", {.editorId = "typescript"}), "xml");
  EXPECT_EQ(of("a.json.fill", "", {.editorId = "json"}), "fill/json");
  EXPECT_EQ(of("a.sh.in", "", {.editorId = "sh"}), "shell~");
  EXPECT_EQ(of("", "LOUD", {.editorId = "base"}), "loud");
}

TEST_F(Choices, ANameThatAnAddedGrammarClaimsStaysWithIt) {
  EXPECT_EQ(of("a.base", "#!/bin/sh\n# vim: ft=perl", {.attribute = "C", .editorId = "lua"}), "base");
  EXPECT_EQ(of("a.base", "", {.editorId = "keen"}), "keen");
  add("own", R"("files": ["*.in"],)", "a");
  EXPECT_EQ(of("a.c.in"), "own");
}

TEST_F(Choices, TheSignsWithTheHighestTotalWin) {
  EXPECT_EQ(of("a.base", "a\r\nLOUD\r\n"), "loud");
  EXPECT_EQ(of("a.base", "a LOUD !"), "base");
  EXPECT_EQ(of("a.base", "LOUD\nquiet"), "base");
  EXPECT_EQ(of("a.base", "LOUD\nseen seen seen"), "loud");
  EXPECT_EQ(of("a.base", "LOUD\nkeen"), "keen");
  EXPECT_EQ(of("a.c", "LOUD"), "c");
  EXPECT_EQ(of("a.unclaimed", "ShOuT"), "loud");
  EXPECT_EQ(of("a.unclaimed", "LOUD"), "");
}

TEST_F(Choices, OnlyTheStartIsSearchedAndItsEndIsNoLineEnd) {
  EXPECT_EQ(of("a.base", std::string(Clues::kBytes - 5, '\n') + "LOUD\n"), "loud");
  EXPECT_EQ(of("a.base", std::string(Clues::kBytes - 4, '\n') + "LOUDER"), "base");
  // An editor leaves out the mark that a file has.
  EXPECT_EQ(of("a.base", "\xEF\xBB\xBFLOUD"), "loud");
}

TEST_F(Choices, SignsAreFoundWhereTheirPatternsAre) {
  const std::vector<std::string> patterns{"^ab", "b+c$", "\\bca", "a\\nb", "bc", "\\Ac", "é[^a]\\z"};
  std::string signs;
  for (const std::string& pattern : patterns)
    signs += (signs.empty() ? "" : ",") + (R"({"over": "c", "match": )" + detail::jsonString(pattern) + '}');
  const auto source = detail::readSource({"g", R"({"name": "g", "modes": {}, "signs": [)" + signs + "]}"});
  const auto finder = detail::SignFinder::read(detail::SignFinder::compile({source}).write());
  const std::vector<Pattern> alone(patterns.begin(), patterns.end());
  std::mt19937 random(1);
  for (int round = 0; round < 2000; ++round) {
    std::string text;
    while (random() % 10 != 0) text += std::array{"a", "b", "c", " ", "\n", "\r", "é"}[random() % 7];
    detail::SignSet expected = 0;
    for (std::size_t i = 0; i < alone.size(); ++i) expected |= alone[i].findAll(text).empty() ? 0 : 1U << i;
    const detail::SignSet wanted = random() % 128;
    ASSERT_EQ(finder.find(text, wanted, false), expected & wanted) << text;
  }
}

TEST_F(Choices, NeedlesRuleOutOnlyTextsWithNoMatch) {
  std::mt19937 random(2);
  const auto oneOf = [&](const auto& items) { return std::string(items[random() % items.size()]); };
  const std::function<std::string(int)> patternOf = [&](int depth) {
    if (depth == 0) return oneOf(std::array{"@", "%", "a", "[@%]", "[^@]", "^", "\\b", "é", "(?i:a)"});
    return '(' + patternOf(depth - 1) + oneOf(std::array{"", "", "", "|"}) + patternOf(depth - 1) + ')' +
           oneOf(std::array{"", "", "", "?", "+", "{2}"});
  };
  int ruledOut = 0;
  for (int round = 0; round < 300; ++round) {
    const std::string source = patternOf(1 + round % 2);
    const Pattern pattern(source);
    const detail::Needles needles = detail::needlesOf(*detail::parseRegex(source));
    for (int i = 0; i < 30; ++i) {
      std::string text;
      while (random() % 6 != 0) text += oneOf(std::array{"@", "%", "a", "A", "\n", "é"});
      if (detail::mayMatchIn(text, needles)) continue;
      ++ruledOut;
      ASSERT_TRUE(pattern.findAll(text).empty()) << source << " in " << text;
    }
  }
  EXPECT_GT(ruledOut, 1000);
}

TEST_F(Choices, ATemplateHostsTheLanguageThatTheFileHasOtherwise) {
  EXPECT_EQ(of("a.c.FILL"), "fill/c");
  EXPECT_EQ(of("a.fill", "#!/bin/sh"), "fill/shell");
  EXPECT_EQ(of("a.base.fill", "LOUD"), "fill/loud");
  EXPECT_EQ(of("a.base", "LOUD\n<="), "fill/loud");
  EXPECT_EQ(of("a.c", "<="), "c");
  EXPECT_EQ(of("_form"), "fill/base");
  EXPECT_EQ(of("a.fill"), "fill/");
  EXPECT_EQ(makers(registry_.choose({.path = "a.base.fill"}).grammar, "a!<b>c<"),
            "base fill base fill problem ");
  EXPECT_EQ(makers(registry_.choose({.path = "a.fill"}).grammar, "1<b>"), "fill ");
  EXPECT_EQ(makers(registry_.find("fill"), "1<b>"), "json fill ");
  EXPECT_EQ(registry_.choose({.path = "a.c.fill"}).grammar, registry_.find("FILL/h"));
  EXPECT_EQ(registry_.detect("a.c.fill"), registry_.find("fill/c"));
  for (const char* name : {"fill/nothing", "c/json", "/", "*fill"})
    EXPECT_FALSE(registry_.find(name)) << name;
}

TEST_F(Choices, AGrammarThatOverridesATemplateIsOne) {
  registry_.add(R"({"name": "fill", "extends": "fill", "modes": {}})", "heir.json");
  EXPECT_EQ(of("a.json", "<="), "fill/json");
  EXPECT_EQ(makers(registry_.choose({.path = "_form"}).grammar, "a"), "base ");
}

TEST_F(Choices, ANamedTemplateYieldsToNoVaguerOneAndHasNoneForARival) {
  registry_.add(R"({"name": "any", "guests": {}, "signs": [{"over": "json", "match": "<", "weight": 0}],
                    "modes": {"main": {"default": ""}}})",
                "any.json");
  registry_.add(R"({"name": "fill", "extends": "fill", "refines": "any", "modes": {}})", "heir.json");
  EXPECT_EQ(of("a.json.fill", "# vim: ft=any"), "fill/json");
  EXPECT_EQ(rivalOf("a.json.fill", "<="), "");
  EXPECT_EQ(rivalOf("a.json", "<="), "any");
}

TEST_F(Choices, WhatIsAskedForLeavesOnlyAGuestToChoose) {
  EXPECT_EQ(of("a.base.in", "LOUD\n<=", {.language = "base"}), "base");
  EXPECT_EQ(of("a.base", "LOUD", {.language = "fill"}), "fill/loud");
  EXPECT_EQ(of("-", "", {.language = "fill"}), "fill/json");
  EXPECT_EQ(of("a.base", "", {.language = "fill/"}), "fill/");
  EXPECT_EQ(of("a.base", "", {.language = "nothing"}), "");
}

TEST_F(Choices, ASketchHasTokensAndNoProblems) {
  for (const char* path : {"a.c.in", "a.C.Example", "a.tpl.c", "a.c.in.dist"})
    EXPECT_EQ(of(path), "c~") << path;
  EXPECT_EQ(of("notes.in"), "");
  EXPECT_EQ(of("/a.in.d/main.c"), "c");
  EXPECT_EQ(makers(registry_.choose({.path = "a.base.in"}).grammar, "a!b"), "base base ");
  EXPECT_EQ(makers(registry_.choose({.path = "a.base.fill.in"}).grammar, "a<"), "base fill ");
  EXPECT_EQ(makers(registry_.choose({.path = "a.base"}).grammar, "a!b"), "base problem base ");
}

TEST_F(Choices, AnUnknownEndingMayCastDoubtOnTheFirstLine) {
  for (const char* path : {"approved.TXT", "mapper.xml.xyz", "mapper.vm"})
    EXPECT_EQ(of(path, "<?xml "), "xml~") << path;
  for (const char* path : {"App.config", ".project", "/a.txt/b"})
    EXPECT_EQ(of(path, "<?xml "), "xml") << path;
  EXPECT_EQ(of("page.asp", "<html>"), "html~");
  EXPECT_EQ(of("page", "<html>"), "html");
  EXPECT_EQ(of("a.txt", "#!/bin/sh\n# vim: ft=sh"), "shell");
}

TEST_F(Choices, ASignFitsTheNameWithOrWithoutItsEndings) {
  add("filled", R"("signs": [{"files": "*.stub", "match": "@@"}],)", "a");
  EXPECT_EQ(of("a.stub", "@@"), "filled~");
  EXPECT_EQ(of("a.c.stub", "@@"), "c~");
  EXPECT_EQ(of("a.unclaimed.fill", "shout"), "fill/loud");
}

TEST_F(Choices, ARivalNeedsEvidenceAndACleanReading) {
  EXPECT_EQ(rivalOf("a.base", "a!"), "loud");
  EXPECT_EQ(rivalOf("a.base", "aA"), "");
  EXPECT_EQ(rivalOf("a.base", "a!?"), "");
  EXPECT_EQ(rivalOf("a.base", "quiet!"), "");
  EXPECT_EQ(rivalOf("a.base", "a!", {.language = "base"}), "");
  EXPECT_EQ(rivalOf("a.base", "keen <"), "base");
  EXPECT_EQ(rivalOf("a.base", std::string(Clues::kBytes, 'a') + "<=?>"), "fill");
  EXPECT_EQ(rivalOf("a.base", std::string(Clues::kMostRivalBytes, 'a') + '!'), "");
  EXPECT_EQ(rivalOf("a.fill", "#!/bin/sh\n'"), "");
  EXPECT_EQ(rivalOf("a.css", "a { color: #fff }", {.attribute = "Java"}), "css");
}

}  // namespace
}  // namespace ropelight
