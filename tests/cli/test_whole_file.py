"""What lint says of a file as a whole: that its language or its encoding is probably another."""

import json

from scratch_project import ProjectCase


class Floods(ProjectCase):
    def said(self, text):
        self.write("a.toy", text)
        return [(each["rule"], each["severity"], each["line"]) for each in self.report("a.toy")["findings"]]

    def test_one_finding_stands_for_more_than_a_hundred(self):
        self.assertEqual(len(self.said("$\n" * 100)), 100)
        self.assertEqual(self.said("x\n'\n" + "$\n" * 100), [("wrong-language", "error", 2)])
        self.assertRegex(
            self.ropelight("lint", ".", status=1).stdout,
            'probably wrong: as toy .*unterminated character.*"languages" in .ropelight/config.json',
        )

    def test_it_hides_nothing_else(self):
        self.configure(rules=[{"id": "x", "sequence": ["x"]}])
        rules = [rule for rule, _, _ in self.said("$\n" * 200 + "x \u202e\n" * 150)]
        self.assertEqual(rules, ["wrong-language"] + ["x", "bidi-control"] * 150)

    def test_it_is_no_more_severe_than_what_it_stands_for(self):
        self.configure(builtin={"unmatched-text": "warning"})
        self.assertEqual(self.said("$\n" * 101), [("wrong-language", "warning", 1)])
        self.assertEqual(self.said("$\n" * 101 + "'"), [("wrong-language", "error", 1)])

    def test_it_can_be_turned_off(self):
        self.configure(builtin={"wrong-language": "off"})
        self.assertEqual(len(self.said("$\n" * 101)), 101)

    def test_a_project_may_have_a_rule_of_that_name(self):
        self.configure(rules=[{"id": "wrong-language", "forbid": "colour", "in": "comment"}])
        self.assertEqual(self.said("# colour"), [("wrong-language", "error", 1)])

    def test_bad_bytes(self):
        self.assertEqual(self.said(b"\xef\xbb\xbf" + b"# \xff\n" * 101), [("invalid-encoding", "error", 1)])


class Rivals(ProjectCase):
    PADDING = "x\n" * 3000

    def setUp(self):
        super().setUp()
        rules = [{"match": "\\$[a-z]+", "token": "variable"}, {"include": "toy:main"}]
        dollar = {"name": "dollar", "signs": [{"over": "toy", "match": "\\$[a-z]"}], "extends": "toy"}
        dollar["modes"] = {"main": {"rules": rules}}
        self.write(".ropelight/grammars/dollar.json", json.dumps(dollar))

    def test_a_rival_that_reads_the_file_cleanly_is_believed(self):
        for padding in (self.PADDING, self.PADDING * 10):
            self.assertEqual(self.findings(padding + "$a"), [])
        self.assertEqual(self.findings(self.PADDING + "$a # \u202e"), [("bidi-control", 3001, 6)])

    def test_a_fault_in_every_reading_stands(self):
        self.assertIn(("unterminated", 3001, 4), self.findings(self.PADDING + "$a '"))

    def test_the_language_of_the_name_is_a_rival_too(self):
        for length in (1, 30_000):
            self.assertEqual(self.findings("#!/bin/toy\n$(a)\n" + "x\n" * length, "a.sh"), [])
            found = self.findings("#!/bin/toy\n$\n'" + "x\n" * length, "a.sh")
            self.assertEqual(found, [("unmatched-text", 2, 1), ("unterminated", 3, 1)])

    def test_a_template_is_checked_over_the_guest_that_its_text_names(self):
        self.assertEqual(self.findings("#!/bin/toy\n{{ a }} $", "a.j2"), [("unmatched-text", 2, 9)])

    def test_a_language_that_was_named_has_no_rival(self):
        self.configure(languages={"*.toy": "toy"})
        self.assertEqual(self.findings(self.PADDING + "$a"), [("unmatched-text", 3001, 1)])

    def test_a_sketch_has_no_lexical_findings(self):
        for name in ("a.toy.in", "a.toy.tpl"):
            self.assertEqual(self.findings("@A@ ' \u202e", name), [("bidi-control", 1, 7)])


class Encodings(ProjectCase):
    TEXT = '# 結果を画面に出します\nname = "一覧の表"\n'

    def messages(self, text):
        self.write("a.toy", text.encode("shift_jis"))
        return [each["message"] for each in self.report("a.toy")["findings"]]

    def test_an_undeclared_encoding_is_named_as_the_cause(self):
        hint = "; the file's encoding seems to be shift_jis: declare that"
        causes = {message.partition(hint)[0] for message in self.messages(self.TEXT)}
        self.assertEqual(causes, {"invalid encoding", "unterminated string"})

    def test_but_not_of_a_fault_that_it_does_not_explain(self):
        self.assertIn("unterminated character", self.messages(self.TEXT + "\n'"))

    def test_a_declared_one_is_heeded(self):
        self.write(".editorconfig", "[*.toy]\ncharset = shift_jis\n")
        self.assertEqual(self.messages(self.TEXT), [])


class RunningText(ProjectCase):
    def test_an_invisible_character_between_two_pieces_of_markup_is_prose(self):
        self.assertEqual(self.findings("- \u200b[a](b)\u200b\n\n\u200b\n\n# c\n", "a.md"), [])
        self.assertEqual(self.findings("<p>\u200b</p>", "a.html"), [])

    def test_but_not_in_a_program_inside_it(self):
        found = self.findings("<script>a =\ufeff 1</script>", "a.html")
        self.assertEqual(found, [("invisible-character", 1, 12)])
