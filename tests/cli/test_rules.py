"""The built-in rules, a project's rules, suppression, and the configuration that holds them."""

from scratch_project import ProjectCase

NO_FIXME = {"id": "no-fixme", "forbid": "FIXME", "in": "comment", "message": "File a ticket"}
NO_EVAL = {"id": "no-eval", "sequence": ["eval", "("]}


class BuiltIn(ProjectCase):
    def test_a_run_of_errors_is_one_finding(self):
        self.assertEqual(self.findings("let $$/$ x $"), [("unmatched-text", 1, 5), ("unmatched-text", 1, 12)])

    def test_a_lookalike_is_named(self):
        self.write("a.toy", "let\u00a0x")
        self.assertIn("U+00A0", self.report("a.toy", status=1)["findings"][0]["message"])

    def test_unterminated_things_are_reported_at_their_opener(self):
        self.assertEqual(
            self.findings("x \"a\\tb\nx 'c\n  /* d" + "\n" * 100_000),
            [("unterminated", 1, 3), ("unterminated", 2, 3), ("unterminated", 3, 3)],
        )
        self.assertEqual(
            [each["message"] for each in self.report("a.toy")["findings"]],
            ["unterminated string", "unterminated character", "unterminated comment"],
        )

    def test_bidi_controls_are_reported_anywhere_and_once(self):
        self.assertEqual(
            self.findings('# \u202e\u2066\n"\u2069"\nx \u202d'),
            [("bidi-control", 1, 3), ("bidi-control", 2, 2), ("bidi-control", 3, 3)],
        )

    def test_invisible_characters_in_code(self):
        for text in ("ab\u200bc", "ab\u3164", "ab\u200cc", "a \ufeff b", "ab\u00adc", "ab\U000e0041"):
            self.assertEqual(self.findings(text), [("invisible-character", 1, 3)], ascii(text))

    def test_invisible_characters_that_belong(self):
        for text in (
            "\ufefflet",
            '"👨\u200d👩\u200d👧 \u200b"',
            "# soft\u00adhyphen \u200f",
            "a\n\f\nb",
            "<< run\u200bning text >>",
            "می\u200cخواهم",
        ):
            self.assertEqual(self.findings(text), [], ascii(text))

    def test_code_in_markdown_may_be_cut_short_but_not_in_html(self):
        self.assertEqual(self.findings('```json\n{ ... "a\n```\n```js\n/* b\n```\n', "a.md"), [])
        self.assertEqual(self.findings('<script>"a\n</script>', "a.html"), [("unterminated", 1, 9)])

    def test_invalid_encoding(self):
        for damage in (
            b"\xff",
            b"\xff\xfe",
            b"\xc3(",
            b"\xe2\x82",
            b"\xc0\xaf",
            b"\xed\xa0\x80",
            b"\xf0\x9f\x98",
            b"\x81",
            b"\xe9 \xc3\xa9",
        ):
            self.assertEqual(self.findings(b"x\n# " + damage + b"\n"), [("invalid-encoding", 2, 3)], damage)
        self.assertEqual(self.findings(b"\xef\xbb\xbfx \xe9"), [("invalid-encoding", 1, 3)])
        self.assertEqual(
            self.findings("#\ud800 ".encode("utf-16", "surrogatepass")), [("invalid-encoding", 1, 2)]
        )

    def test_severity_decides_the_exit_status(self):
        self.write("a.toy", "$")
        self.ropelight("lint", "a.toy", status=1)
        self.configure(builtin={"unmatched-text": "warning"})
        self.assertIn("warning:", self.ropelight("lint", "a.toy").stdout)
        self.ropelight("lint", "--strict", "a.toy", status=1)
        for setting in ("off", {"exclude": ["a.*"]}):
            self.configure(builtin={"unmatched-text": setting})
            self.assertEqual(self.ropelight("lint", "--strict", "a.toy").stdout, "")


class ProjectRules(ProjectCase):
    def test_a_pattern_inside_a_kind_of_token(self):
        self.configure(
            rules=[NO_FIXME, {"id": "tagged", "forbid": "a @b c|x\\\\ty", "in": ["comment", "string"]}]
        )
        self.assertEqual(
            self.findings('FIXME "FIXME" # FIXME FIXME\n/*\n FIXME a @b c */ "x\\ty"'),
            [
                ("no-fixme", 1, 17),
                ("no-fixme", 1, 23),
                ("no-fixme", 3, 2),
                ("tagged", 3, 8),
                ("tagged", 3, 19),
            ],
        )
        self.assertEqual(self.report("a.toy")["findings"][0]["message"], "File a ticket")

    def test_a_sequence(self):
        self.configure(rules=[NO_EVAL])
        self.assertEqual(
            self.findings("eval(x)\n eval /* why */\n ("), [("no-eval", 1, 1), ("no-eval", 2, 2)]
        )
        self.assertEqual(
            self.findings('# eval(\n"eval(" medieval( eval; ( "\\teval\\t"( << eval( >> eval'), []
        )

    def test_steps_by_kind_and_pattern(self):
        steps = [{"match": "(?i)password"}, "=", {"token": "string", "match": '"..+"'}]
        self.configure(rules=[{"id": "secret", "sequence": steps}])
        self.assertEqual(
            self.findings('password = ""; password = x;\nPassword = "a\\tb"'), [("secret", 2, 1)]
        )

    def test_rules_apply_to_their_files(self):
        self.configure(rules=[{**NO_FIXME, "files": ["src/**/*.{toy,other}"], "exclude": "old"}])
        for name in ("a.toy", "src/B.TOY", "src/deep/c.toy", "src/old/d.toy"):
            self.write(name, "# FIXME")
        self.assertEqual(self.files_with_findings("a.toy", "src"), ["src/B.TOY", "src/deep/c.toy"])
        self.assertEqual(self.files_with_findings(".", cwd="src/deep"), ["c.toy"])

    def test_suppression(self):
        self.configure(rules=[NO_EVAL])
        for text, left in [
            ("eval($ # ropelight-ignore", []),
            ("eval($ # ropelight-ignore no-eval -- unmatched-text stays", [("unmatched-text", 1, 6)]),
            ("/* ropelight-ignore: no-eval, unmatched-text */ eval($\n$", [("unmatched-text", 2, 1)]),
            (
                "$ # ropelight-ignore-next-line\r\n$\r\n$",
                [("unmatched-text", 1, 1), ("unmatched-text", 3, 1)],
            ),
            ('$ "ropelight-ignore" # ropelight-ignored', [("unmatched-text", 1, 1)]),
            ("/* ropelight-ignore unterminated" + "\n" * 100_000, []),
        ]:
            self.assertEqual(self.findings(text), left, text[:80])


class Configuration(ProjectCase):
    def refusal(self, text):
        self.write("a.toy", "x")
        self.write(".ropelight/config.json", text)
        return self.ropelight("lint", "a.toy", status=2).stderr

    def test_faults_have_a_place_and_a_cause(self):
        for text, expected in [
            ('{\n "exlude": []}', 'config.json:2:2: error: unknown key "exlude"; did you mean "exclude"?'),
            ('{"version": 2, "later": 1}', "newer Ropelight"),
            ('{"rules": [{"id": "a", "in": "comment", "forbid": "\\\\d)"}]}', "config.json:1:55: error"),
            ('{"rules": [{"id": "a", "forbid": "x"}]}', '"in"'),
            ('{"rules": [{"id": "a", "sequence": []}]}', "empty"),
            ('{"rules": [{"id": "a b", "sequence": ["x"]}]}', "an id is"),
            ('{"rules": [{"id": "unterminated", "sequence": ["x"]}]}', "already a rule"),
            ('{"rules": [{"id": "a", "sequence": ["x"], "severity": "fatal"}]}', "a severity is"),
            ('{"builtin": {"unterminted": "off"}}', '"unterminated"?'),
            ('{"languages": {"*.x": "jsno"}}', 'config.json:1:23: error: unknown language "jsno"'),
            ('{"exclude": 3}', "expected a string"),
            ("[]", "expected an object"),
            ('{"rules": [', "config.json:1:12: error"),
        ]:
            self.assertIn(expected, self.refusal(text))

    def test_a_hostile_file_is_refused(self):
        for text, expected in [
            ("[" * 100_000, "config.json:1:"),
            (" " * 2_000_000, "limit"),
            ('{"exclude": "%s"}' % ("{a,b}" * 100), "too many alternatives"),
            ('{"rules": [{"id": "a", "in": "comment", "forbid": "((a{999}){999}){999}"}]}', "config.json:1:"),
        ]:
            self.assertIn(expected, self.refusal(text))
        (self.root / ".ropelight/config.json").unlink()
        (self.root / ".ropelight/config.json").symlink_to("/dev/zero")
        self.assertIn("not a regular file", self.ropelight("lint", "a.toy", status=2).stderr)

    def test_a_glob_cannot_take_for_ever(self):
        self.configure(exclude=["*a" * 100 + "b*", "**/a/" * 30 + "b/*"])
        self.assertEqual(self.findings("$", "a/" * 60 + "a" * 200 + ".toy"), [("unmatched-text", 1, 1)])

    def test_it_may_be_empty_or_hold_comments(self):
        for text in ("", '// Why\n{"version": 1 /* and how */}'):
            self.write(".ropelight/config.json", text)
            self.assertEqual(self.report(".", status=0)["checked"], 1)

    def test_the_nearest_applies_unless_one_is_named(self):
        self.configure(rules=[NO_FIXME])
        self.write("inner/.ropelight/config.json", "{}")
        self.write("inner/a.toy", "# FIXME")
        self.write("b.toy", "# FIXME")
        self.assertEqual(self.files_with_findings("b.toy", "inner"), ["b.toy"])
        self.assertIn("inner/a.toy", self.files_with_findings("--config", ".ropelight/config.json", "inner"))
