"""What `grammar import` reads and writes, and what it does with files that are wrong or hostile."""

import json
import plistlib

from import_case import ImportCase, include, rule, scopes, span

GRAMMAR = {"scopeName": "source.t", "fileTypes": ["tt", "Tfile"], "firstLineMatch": r"^#!.*\bt\b",
           "patterns": [span("<é", "&>", rule(r"(?x) a # one" "\n b"),
                             name="string", applyEndPatternLast=True)]}


class Forms(ImportCase):
    def test_every_form_gives_the_same_grammar(self):
        text = json.dumps(GRAMMAR, indent=1, ensure_ascii=False)
        plist = plistlib.dumps(GRAMMAR).decode()
        lax = text.replace('"scopeName"', '// a comment,]\n"scopeName": 1, "scopeName"')[:-1] + ", /* , */ }"
        self.run_import(self.write("t.json", text))
        expected = self.output()
        for form in (plist, plist.replace("\n", "\r\n"), lax, "\ufeff" + text.replace("\n", "\r\n"),
                     text.encode("utf-16"), plist.replace("&lt;é", "<![CDATA[<]]><!-- -->&#xE9;")):
            self.run_import(self.write("t.tmLanguage", form))
            self.assertEqual(self.output(), expected)
        self.expect("<é ab &>", "string <é", "keyword ab", "string &>")

    def test_a_grammar_claims_its_files(self):
        self.ropelight("grammar", "import", self.write("T.tmLanguage.json", json.dumps(GRAMMAR)))
        for name, start in (("a.tt", ""), ("Tfile", ""), ("script", "#!/bin/t\n")):
            self.assertEqual(self.tokens(self.write(name, start + "<é&>"))[0]["token"], "string")

    def test_standard_input_is_named_after_its_scope(self):
        done = self.run_import("-", stdin=json.dumps(GRAMMAR).encode())
        self.assertEqual(done.stdout, "Wrote out/t.json\n")

    def test_a_group_around_the_whole_match_becomes_its_token(self):
        self.imported(rule("^((a))(?=b)", captures=scopes("string", "comment")))
        self.assertEqual(self.parsed()["modes"]["main"]["rules"], [{"match": "^a(?=b)", "token": "comment"}])

    def test_more_letters_than_one_automaton_has(self):
        words = [chr(0x4E00 + 2 * n) + chr(0x4E01 + 2 * n) for n in range(300)]
        self.assertEqual(self.imported(rule(f"^({'|'.join(words)})")), [])
        self.expect(f"{words[0]}\n{words[-1]}", f"keyword {words[0]}", f"keyword {words[-1]}")

    def test_parts_that_recur_are_defined_once(self):
        words = "(?:alpha|beta|gamma|delta|epsilon)"
        self.imported(include("#greek"), repository={"greek": {"patterns": [
            rule(f"-{words}", comment="A\nletter."), rule(rf"{words}\s")]}})
        self.assertEqual(self.parsed()["definitions"],
                         {"greek": "alpha|beta|gamma|delta|epsilon", "space": r"\p{White_Space}"})
        self.assertIn('// A letter.\n      { "match": "-{greek}", "token": "keyword" }', self.output())

    def test_check_says_to_import_a_textmate_grammar(self):
        for name, content in (("a.json", json.dumps(GRAMMAR)), ("b.tmLanguage", plistlib.dumps(GRAMMAR))):
            said = self.ropelight("grammar", "check", self.write(name, content).name, status=2).stderr
            self.assertEqual(said, f"{name}: error: this is a TextMate grammar; turn it into one of "
                                   "Ropelight's with `ropelight grammar import`\n")


class Extensions(ImportCase):
    def extension(self, *more, path="./syntaxes/main.tmLanguage.json"):
        patterns = [span('"', '"', name="string"), span("{", "}", include("$self")),
                    span(r"c\(", r"\)", contentName="comment")]
        self.write("ext/syntaxes/main.tmLanguage.json", json.dumps({**GRAMMAR, "patterns": patterns}))
        self.write("ext/language.json", """{ // as people write it
            "comments": { "lineComment": "--", "blockComment": ["{-", "-}"], },
            "brackets": [["{", "}"], ["(", ")"], ["|", "|"],], "folding": { "offSide": true } }""")
        self.write("ext/package.json", json.dumps({"contributes": {
            "languages": [{"id": "t", "aliases": ["T", "Tea"], "extensions": [".tea"],
                           "filenames": ["Teafile"], "filenamePatterns": ["**/pot/*.conf"],
                           "configuration": "./language.json"}],
            "grammars": [{"language": "t", "scopeName": "source.t", "path": path}, *more]}}))
        return "ext"

    def test_the_language_comes_along(self):
        self.assertIn("a pair of brackets is left out", self.run_import(self.extension()).stderr)
        self.ropelight("grammar", "check", "--strict", "out/main.json")
        expected = {"name": "t", "aliases": ["Tea"], "files": ["*.tea", "Teafile", "pot/*.conf"],
                    "comments": {"line": "--", "block": ["{-", "-}"]}, "brackets": [["{", "}"], ["(", ")"]],
                    "foldByIndentation": True}
        self.assertEqual({key: self.parsed("main")[key] for key in expected}, expected)
        self.expect('{ a(b) "(" }', "punctuation {", "punctuation (", "punctuation )", 'string "("',
                    "punctuation }")
        self.expect("c(a)", "punctuation c(", "comment a", "punctuation )")

    def test_one_grammar_is_injected_into_another(self):
        self.write("ext/todo.json", json.dumps({"injectionSelector": "L:string", "patterns": [rule("TODO")]}))
        self.run_import(self.extension({"path": "todo.json", "injectTo": ["source.t"]}))
        self.expect('TODO "TODO"', 'string "', "keyword TODO", 'string "')

    def test_no_path_leads_out_of_the_folder(self):
        outside = self.root / self.source()
        self.extension()
        (self.root / "ext/link.json").symlink_to(outside)
        for path in (f"../{outside.name}", str(outside), "link.json"):
            said = self.run_import(self.extension(path=path), status=2).stderr
            self.assertIn("it is outside the extension's folder", said)
        self.assertFalse((self.root / "out").exists())


class Faults(ImportCase):
    def test_a_bad_file_is_named_and_the_others_are_imported(self):
        for content, cause in (("", "it is empty"), ("{\n[", "bad:2:1: error: invalid JSON"),
                               ("<plist><dict>\n<string/>", "bad:2:1: error: invalid property list: <key>"),
                               ("<array>" * 9999, "more than 256 deep"), ("[" * 9999, "more than 256 deep"),
                               ("scopeName: a", "convert YAML"), ("bplist00", "is binary"),
                               ("[]", "no TextMate grammar"), ('{"modes": {}}', "Ropelight grammar already")):
            self.write("bad", content)
            done = self.run_import("bad", self.source(rule("a")), status=2)
            self.assertIn(cause, done.stderr)
            self.assertEqual(done.stdout, "Wrote out/t.json\n")

    def test_no_work_is_overwritten(self):
        self.imported(rule("a"))
        self.imported(rule("b"))
        edited = self.write("out/t.json", self.output().replace('"b"', '"c"')).read_text()
        self.assertIn("--force", self.run_import("t.tmLanguage.json", status=2).stderr)
        self.assertEqual(self.output(), edited)
        self.run_import("t.tmLanguage.json", "--force")
        self.expect("b c", "keyword b")
        own = self.write("out/own.json", json.dumps(GRAMMAR))
        self.assertIn("would replace it", self.run_import(own, "--force", status=2).stderr)
        twin = self.write("t.plist", plistlib.dumps(GRAMMAR))
        self.assertIn("would both be written", self.run_import("t.tmLanguage.json", twin, status=2).stderr)

    def test_text_from_the_grammar_stays_text(self):
        source = self.source(rule("(", 'a\n"}\x1b[31m\u202e'), rule("a", comment="\r}\x00"))
        said = self.run_import(source).stderr
        self.assertRegex(said, r"\At.tmLanguage.json:4:3: warning: [ -~]+\n\Z")
        self.assertNotRegex(self.output(), "[\x00\r\x1b\u202e]")
        self.expect("a", "keyword a")

    def test_one_hard_rule_costs_only_itself(self):
        calls = "(a)" + "".join(rf"(\g<{n}>\g<{n}>)" for n in range(1, 60))
        explosive = "(?:a|b)*a" + "(?:a|b)" * 40
        hard = [rule(calls), rule("(" * 5000), rule("[" * 5000), rule(explosive),
                span("<", explosive, name="string")]
        self.assertEqual(len(self.imported(*hard, rule("x"))), len(hard))
        self.expect("< x", "keyword x")

    def test_a_grammar_past_the_limits_is_cut_short(self):
        warnings = self.imported(rule("x"), *(span(f"<{n},", ">", name="string") for n in range(2100)))
        self.assertIn('the rule "string": left out, since the grammar has too many modes', warnings)
        self.expect("x <7,>", "keyword x", "string <7,>")

    def test_a_long_chain_of_includes(self):
        chain = {f"r{n}": {"patterns": [include(f"#r{n + 1}")]} for n in range(3000)}
        self.imported(rule("x"), include("#r0"), repository=chain | {"r3000": rule("y")})
        self.expect("x", "keyword x")
