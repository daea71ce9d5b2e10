"""Lint's four formats, with names and text that try to break out of each."""

import json
import urllib.parse

from scratch_project import ProjectCase

HOSTILE_NAMES = [
    " ::error::a.toy",
    "b\n::add-mask::x\r.toy",
    'c\x1b[2J"\\%0A,é #?.toy',
    "d##[error]##vso[x].toy",
]


class Formats(ProjectCase):
    def lint(self, format, *paths):
        return self.ropelight("lint", "--format", format, *(paths or ["."]), status=1).stdout

    def test_text(self):
        self.write("a.toy", "\n\t語 = 'ab\n")
        self.assertEqual(
            self.lint("text"),
            "a.toy:2:6: error: unterminated character [unterminated]\n"
            "    2 | \t語 = 'ab\n"
            "      | \t     ^~~\n",
        )
        self.assertIn("\x1b[1;31merror:", self.on_terminal("lint", "."))

    def test_text_shows_what_is_invisible(self):
        self.write("a.toy", "a\u200bb")
        self.assertEqual(self.lint("text").splitlines()[1:], ["    1 | a<U+200B>b", "      |  ^~~~~~~~"])

    def test_a_long_line_is_cut(self):
        self.write("a.toy", "é " * 50_000 + "$" + " é" * 50_000)
        heading, line, caret = self.lint("text").splitlines()
        self.assertTrue(heading.startswith("a.toy:1:100001:"))
        self.assertLess(len(line), 250)
        self.assertEqual(line.index("$"), caret.index("^"))

    def test_json(self):
        self.write("a.toy", "é 'ab")
        finding = {
            "file": "a.toy",
            "line": 1,
            "column": 3,
            "endLine": 1,
            "endColumn": 6,
            "rule": "unterminated",
            "severity": "error",
            "message": "unterminated character",
        }
        self.assertEqual(
            json.loads(self.lint("json")),
            {
                "version": 1,
                "findings": [finding],
                "unreadable": [],
                "checked": 1,
                "skipped": {"binary": 0, "unknownLanguage": 0, "links": 0},
            },
        )

    def test_sarif(self):
        self.configure(rules=[{"id": "x", "sequence": ["x"], "severity": "note", "message": "no {0} [a](b)"}])
        self.write("a b.toy", "$ x")
        log = json.loads(self.lint("sarif", self.root / "a b.toy"))
        (run,) = log["runs"]
        self.assertEqual((log["version"], run["columnKind"]), ("2.1.0", "unicodeCodePoints"))
        self.assertEqual(
            run["results"][1],
            {
                "ruleId": "x",
                "level": "note",
                "message": {"text": "no {{0}} \\[a\\](b)"},
                "locations": [
                    {
                        "physicalLocation": {
                            "artifactLocation": {"uri": "a%20b.toy"},
                            "region": {"startLine": 1, "startColumn": 3, "endLine": 1, "endColumn": 4},
                        }
                    }
                ],
            },
        )
        self.assertLessEqual(
            {each["ruleId"] for each in run["results"]},
            {each["id"] for each in run["tool"]["driver"]["rules"]},
        )
        failed = json.loads(self.ropelight("lint", "--format", "sarif", "missing.toy", status=2).stdout)[
            "runs"
        ][0]
        self.assertEqual((failed["results"], failed["invocations"][0]["executionSuccessful"]), ([], False))

    def test_github(self):
        self.configure(
            rules=[{"id": "x", "sequence": ["x"], "severity": "note", "message": "100%\n::error::"}]
        )
        self.write("a,b.toy", "x '")
        self.assertEqual(
            self.lint("github").splitlines(),
            [
                "::notice file=a%2Cb.toy,line=1,col=1,endLine=1,endColumn=2,title=x::100%25<U+000A>::error::",
                "::error file=a%2Cb.toy,line=1,col=3,endLine=1,endColumn=4,title=unterminated"
                "::unterminated character",
            ],
        )

    def test_names_and_text_stay_text(self):
        for name in HOSTILE_NAMES:
            self.write(name, "::error::x # \x1b[2J ##[error]")
        for format in ("text", "json", "sarif", "github"):
            done = self.ropelight("lint", "--format", format, ".", "\n::error::\x1b", status=2)
            for line in (done.stdout + done.stderr).split("\n"):
                self.assertTrue(line.isprintable(), line)
                self.assertNotRegex(line, r"##(vso)?\[")
                self.assertNotRegex(line, r"^\s*::(?!error file=[^:,]*(,\w+=[\w-]+)*::)")
        self.assertEqual(sorted(set(self.files_with_findings("."))), HOSTILE_NAMES)
        results = json.loads(self.lint("sarif"))["runs"][0]["results"]
        uris = {each["locations"][0]["physicalLocation"]["artifactLocation"]["uri"] for each in results}
        self.assertEqual(
            sorted(urllib.parse.unquote(urllib.parse.urlsplit(uri).path) for uri in uris), HOSTILE_NAMES
        )

    def test_a_name_that_is_not_utf8(self):
        self.write("caf\udce9.toy", "$")
        self.assertEqual(self.files_with_findings("."), ["caf\ufffd.toy"])
        self.assertIn('"caf%E9.toy"', self.lint("sarif"))
