"""Snapshots outlive refined names and later languages, and no other change."""

import json

from cli.scratch_project import ProjectCase

RULES = {"if": "keyword", "==": "operator", "/a+/": "regexp", "x": "variable"}
TEXT = "if x == /a+/\r\nx\r\n"


class Refinement(ProjectCase):
    def grammar(self, rules):
        words = [{"words": [word], "token": name} for word, name in rules.items() if name]
        blanks = [{"match": r"\s+"}, *({"words": [word]} for word, name in rules.items() if name == "")]
        grammar = {"name": "tiny", "files": ["*.tiny"], "modes": {"main": {"rules": words + blanks}}}
        self.write(".ropelight/grammars/tiny.json", json.dumps(grammar))

    def setUp(self):
        super().setUp()
        self.grammar(RULES)
        self.write("a.tiny", TEXT)
        self.both("--update")

    def both(self, *options, status=0):
        return [self.ropelight(*command, *options, "a.tiny", status=status).stdout
                for command in (("lint", "--snapshot", "tokens.snapshot"), ("grammar", "test"))]

    def test_refinements_pass(self):
        for change in [
            {"if": "keyword.control.conditional"},
            {"/a+/": None, "/": "regexp", "a": "regexp", "+": "regexp.quantifier"},
            {"/a+/": None, "/": "regexp", "a+": "regexp"},
        ]:
            self.grammar(RULES | change)
            self.both()

    def test_other_changes_fail(self):
        for change in [
            {"if": "keywords"},
            {"if": "variable.keyword"},
            {"==": None, "=": "operator"},
            {"/a+/": None, "/": "regexp", "a": "regexp", "+": "operator"},
            {"/a+/": None, "/": "regexp", "a": "regexp.letter", "+": ""},
            {"if x": "keyword.control"},
            {"x": ""},
        ]:
            with self.subTest(change):
                self.grammar(RULES | change)
                self.both(status=1)

    def test_a_name_may_not_lose_parts(self):
        self.grammar(RULES | {"if": "keyword.control"})
        self.both("--update")
        self.assertIn("keyword.control", (self.root / "a.tiny.snap").read_text())
        self.grammar(RULES)
        self.both(status=1)

    def test_pieces_must_touch(self):
        self.grammar(RULES | {"==": None, "=": "operator.assignment"})
        self.write("a.tiny", TEXT.replace("==", "= ="))
        self.both(status=1)

    def test_the_diff_shows_only_the_real_change(self):
        self.grammar({"if": "keyword.control", "==": "type", "x": "variable.parameter", "/a": "regexp",
                      "+/": "regexp.quantifier"})
        for output in self.both(status=1):
            changed = [line.split()[-2] for line in output.splitlines() if line.startswith(("-", "+"))]
            self.assertEqual(changed, ["operator", "type"])


class LaterLanguages(ProjectCase):
    """Each snapshot here is one that a release with fewer languages would write."""

    def record(self, name, *tokens):
        lines = "".join(f"  {kind} {json.dumps(text)}\n" for kind, text in tokens)
        self.write("tokens.snapshot", f'ropelight snapshot 1\nfile "{name}"\n{lines}end\n')

    def lint(self, *options, status=0):
        return self.ropelight("lint", "--snapshot", "tokens.snapshot", *options, ".", status=status)

    def test_a_file_that_it_did_not_check_may_be_missing_until_one_of_its_sort_is_recorded(self):
        self.write("a.c", "1")
        self.record("a.c", ("number", "1"))
        self.write("a.zsh", "echo")
        self.assertIn("lacks 1 file", self.lint().stderr)
        self.write("b.c", "1")
        self.assertRegex(self.lint(status=1).stdout, r"^b.c.*not in the snapshot.*\n$")
        self.lint("--update")
        self.write("b.zsh", "echo")
        self.assertRegex(self.lint(status=1).stdout, r"^b.zsh.*not in the snapshot.*\n$")

    def test_a_file_may_have_the_tokens_of_the_grammar_that_it_chose(self):
        self.write("a.py", "#!/usr/bin/ruby\nnil")
        self.record("a.py", ("comment", "#!/usr/bin/ruby"), ("variable", "nil"))
        self.assertRegex(self.tokens("a.py")[1]["token"], "^constant")
        self.lint()
        self.lint("--language", "ruby", status=1)
        self.write("a.py", "#!/usr/bin/ruby\nnul")
        self.lint(status=1)

    def test_a_fence_that_was_raw_text_need_only_keep_its_text(self):
        self.write("a.md", "```c\nint a = \"b\";\n```\n")
        self.record("a.md", ("punctuation", "```"), ("label", "c"), ("markup.raw", 'int a = "b";'),
                    ("punctuation", "```"))
        self.assertGreater(len(self.tokens("a.md")), 4)
        self.lint()
        self.write("a.md", "```c\nint a = \"c\";\n```\n")
        self.lint(status=1)
