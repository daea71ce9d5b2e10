"""`grammar new` and `grammar test`: the starter, caret assertions and snapshots."""

import re

from grammar_case import ROOT, GrammarCase, rule

SAMPLE = ".ropelight/grammars/tests/tiny/sample.tiny"
GRAMMAR = ".ropelight/grammars/tiny.json"


class StarterCase(GrammarCase):
    def setUp(self):
        super().setUp()
        self.tool("new", "tiny")

    def failures(self, text):
        self.write(SAMPLE, text)
        done = self.tool("test", status=None)
        found = re.findall(r"sample.tiny:(\d+:\d+): error: (.*?)(?: \(rule .*)?\n", done.stdout)
        self.assertEqual(done.returncode, 1 if found else 0, done.stderr)
        return found


class Starter(StarterCase):
    def test_it_works_as_it_is(self):
        self.assertEqual(self.tool("check", "--strict").stdout, f"{GRAMMAR}: ok\n")
        self.write("deep/a.tiny", "let")
        self.assertEqual(self.tokens("deep/a.tiny")[0]["token"], "keyword")
        for operands in ([], ["tiny"], [GRAMMAR], [SAMPLE], [".ropelight/grammars"], ["--grammar", GRAMMAR]):
            self.assertEqual(self.tool("test", *operands).stdout, "1 file, 10 assertions, 0 snapshots: ok\n")
        self.assertIn("10 assertions", self.tool("test", cwd="deep").stdout)

    def test_it_never_overwrites(self):
        for kept, removed in ((GRAMMAR, SAMPLE), (SAMPLE, GRAMMAR)):
            self.write(kept, "mine")
            (self.root / removed).unlink()
            self.assertIn("already exists", self.tool("new", "tiny", status=2).stderr)
            self.assertEqual((self.root / kept).read_text(), "mine")
            self.assertFalse((self.root / removed).exists())

    def test_a_name_cannot_be_a_path_or_break_the_file(self):
        for name in ("../up", "a/b", 'a"b', "", ".hidden", "*"):
            self.assertIn("letters, digits", self.tool("new", name, status=2).stderr)

    def test_another_folder(self):
        self.assertIn("grammar test my é/c++.json", self.tool("new", "c++", "-o", "my é").stdout)
        self.tool("test", "my é/c++.json")
        self.tool("test", "my é")

    def test_it_says_when_it_overrides(self):
        self.assertIn("from the bundled grammar json", self.tool("new", "json").stdout)


class Carets(StarterCase):
    def test_a_failure_points_at_the_first_wrong_character(self):
        self.write(SAMPLE, "x\n^ variable\nlet x\n^^^^ keyword\n")
        self.assertEqual(self.tool("test", status=1).stdout, (
            f"{SAMPLE}:3:4: error: expected keyword, found no token\n"
            "    3 | let x\n"
            "      |    ^\n"
            "1 file, 2 assertions, 0 snapshots: 1 failure\n"))

    def test_a_name_covers_longer_dotted_ones(self):
        self.assertEqual(self.failures("true\n^ constant\n^ const\n^ constant.builtin.x\n"), [
            ("1:1", "expected const, found constant.builtin"),
            ("1:1", "expected constant.builtin.x, found constant.builtin")])

    def test_negation_and_none(self):
        self.assertEqual(self.failures("a 1\n^^^ !string\n ^ none\n^ ^ !none\n^^^ !number\n^ none\n"), [
            ("1:3", "expected anything but number, found number"), ("1:1", "expected none, found variable")])

    def test_leaders_and_closers(self):
        lines = ["// ^ X", "-- ^ X", ";;^ X", "/* ^ X */", "<!-- ^ X -->", "(* ^ X", "  # <- X", "  //<- X  "]
        for name, count in (("number", 0), ("string", len(lines))):
            self.assertEqual(len(self.failures("  1234\n" + "\n".join(lines).replace("X", name))), count)

    def test_code_that_resembles_an_assertion_is_source(self):
        self.assertEqual(self.failures("_ <- a\n^ variable\n() <- a\n^ punctuation\n^ b;\n^ error"), [])

    def test_columns_count_code_points(self):
        self.assertEqual(self.failures('"é😀"\t1\n     ^ number\n'), [])

    def test_assertions_are_removed_before_lexing(self):
        self.write("s.txt", "<a\n^^ string\nb>\n^^ string\n")
        self.tool("test", self.grammar(rule(r"<a\nb>", "string")), "s.txt")

    def test_an_assertion_that_could_not_fail_does(self):
        self.assertEqual(self.failures("^ number\nab\n   ^ none\n^^\n^^ two names\n^ !strng\n"), [
            ("1:1", "this assertion has no source line above it"),
            ("2:3", "expected none, found the end of the line"),
            ("4:1", "an assertion is carets and then one token name"),
            ("5:1", "an assertion is carets and then one token name"),
            ("6:1", 'unknown token name "strng"; did you mean "string"?')])

    def test_nothing_to_test_is_an_error(self):
        self.write(SAMPLE, "let x\n")
        self.assertIn("nothing to test", self.tool("test", status=2).stderr)
        self.assertIn("g has no tests", self.tool("test", self.grammar(rule("a")), status=2).stderr)

    def test_the_folder_picks_the_language_unless_an_option_does(self):
        for file in ("tests/json/deep/a.tiny", "json/a.tiny", "json/b.json"):
            self.write(file, "let\n^^^ !keyword\n")
            self.tool("test", file)
            self.tool("test", "--language", "tiny", file, status=1)

    def test_a_sample_without_a_language_does_not_stop_the_others(self):
        self.write("odd/a.unknown", "x")
        self.write("odd/b.tiny", "x\n^ variable")
        done = self.tool("test", "odd", status=2)
        self.assertIn("a.unknown: error: cannot tell its language", done.stderr)
        self.assertIn("1 assertion,", done.stdout)

    def test_source_text_cannot_drive_the_terminal(self):
        self.write(SAMPLE, "\x1b[2J\n^ number\n")
        self.assertNotIn("\x1b", self.tool("test", status=1).stdout)

    def test_javalette_light(self):
        papers = ROOT / "tests/authoring/papers"
        self.tool("check", "--strict", papers)
        self.assertIn("13 assertions", self.tool("test", papers).stdout)


class Snapshots(StarterCase):
    TEXT = 'let é\n^^^ keyword\n\n"a"\n'
    VERSION_1 = ('ropelight grammar snapshot 1\n> "let é"\n  1 keyword "let"\n  5 variable "é"\n> ""\n'
                 '> "\\"a\\""\n  1 string "\\""\n  2 string "a"\n  3 string "\\""\n')

    def setUp(self):
        super().setUp()
        self.write(SAMPLE, self.TEXT)
        self.assertIn("(1 written)", self.tool("test", "--update").stdout)
        self.snapshot = self.root / (SAMPLE + ".snap")

    def test_the_format(self):
        self.assertEqual(self.snapshot.read_bytes().decode(), self.VERSION_1)
        self.assertIn("1 snapshot: ok", self.tool("test").stdout)
        self.assertIn("(0 written)", self.tool("test", "--update").stdout)

    def test_a_change_fails_with_a_diff_until_it_is_accepted(self):
        self.write(GRAMMAR, (self.root / GRAMMAR).read_text().replace('"variable"', '"label"'))
        self.assertIn('@@ line 4\n  > "let é"\n-   5 variable "é"\n+   5 label "é"\n',
                      self.tool("test", status=1).stdout)
        self.assertEqual(self.snapshot.read_bytes().decode(), self.VERSION_1)
        self.tool("test", "--update")
        self.tool("test")

    def test_files_as_people_save_them(self):
        for end, encoding in (("\r\n", "utf-8-sig"), ("\r", "utf-16"), ("\r\n", "cp1252")):
            self.write(SAMPLE, self.TEXT.replace("\n", end).encode(encoding))
            self.write(self.snapshot, self.VERSION_1.replace("\n", end).encode(encoding))
            self.assertEqual(self.tool("test").stdout, "1 file, 1 assertion, 1 snapshot: ok\n")

    def test_a_token_across_lines_is_the_same_with_any_line_end(self):
        grammar = self.grammar(rule("<[^>]*>", "string"))
        self.write("s.txt", "<a\nb>")
        self.tool("test", "--update", grammar, "s.txt")
        self.write("s.txt", "<a\r\nb>")
        self.assertIn("1 snapshot: ok", self.tool("test", grammar, "s.txt").stdout)

    def test_a_newer_or_foreign_file_is_refused_and_kept(self):
        for text, cause in (("ropelight grammar snapshot 2\n", "newer"), ("notes", "not a grammar snapshot")):
            self.write(self.snapshot, text)
            for options in ([], ["--update"]):
                self.assertIn(cause, self.tool("test", *options, status=2).stderr)
                self.assertEqual(self.snapshot.read_text(), text)

    def test_updating_does_not_excuse_an_assertion(self):
        self.write(SAMPLE, "let\n^ string\n")
        self.tool("test", "--update", status=1)
