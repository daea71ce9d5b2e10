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
        del run["results"][1]["partialFingerprints"]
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

    def test_sarif_explains_each_rule(self):
        self.configure(rules=[{"id": "x", "sequence": ["x"]}])
        self.write("a.toy", "")
        self.ropelight("lint", "--snapshot", "s", "--update", ".")
        self.write("a.toy", "x")
        rules = json.loads(self.lint("sarif", "--snapshot", "s", "."))["runs"][0]["tool"]["driver"]["rules"]
        self.assertLess({"x", "snapshot", "wrong-language"}, {rule["id"] for rule in rules})
        for rule in rules:
            texts = {rule[key]["text"] for key in ("shortDescription", "fullDescription", "help")}
            self.assertEqual(len(texts - {""}), 3, rule)

    def fingerprints(self, text):
        self.write("a.toy", text)
        return [each["partialFingerprints"] for each in json.loads(self.lint("sarif"))["runs"][0]["results"]]

    def test_sarif_fingerprints_tell_findings_apart_and_outlast_a_move(self):
        text = "a $ b $\nc $\nc $\n"
        before = self.fingerprints(text)
        self.assertEqual(len({each["ropelight/v1"] for each in before}), 4)
        moved = "let x\n\n" + text.replace("c", "\t c").replace("\n", "\r\n")
        self.assertEqual(self.fingerprints(moved), before)

    def test_sarif_line_hashes_are_githubs(self):
        text = "$ é 😀\n" * 30 + "\t$"
        hashes = []
        for line in range(31):
            rest = "".join(text.splitlines(True)[line:]).replace(" ", "").replace("\t", "") + "\uffff"
            units = memoryview((rest + "\0" * 100).encode("utf-16")).cast("H")[1:101]
            hashes.append(sum(unit * 37 ** (99 - i) for i, unit in enumerate(units)) % 2**64)
        expected = {f"{each:x}:{hashes[:i + 1].count(each)}" for i, each in enumerate(hashes)}
        self.assertEqual({each["primaryLocationLineHash"] for each in self.fingerprints(text)}, expected)

    def test_sarif_keeps_the_worst_findings_under_githubs_limit(self):
        self.configure(rules=[{"id": "x", "sequence": ["x"], "severity": "warning"}])
        self.write("a.toy", "x " * 25_010)
        self.write("z.toy", "$ # \u202e")
        done = self.ropelight("lint", "--format", "sarif", ".", status=1)
        (run,) = json.loads(done.stdout)["runs"]
        self.assertEqual(len(run["results"]), 24_999)
        self.assertEqual([each["ruleId"] for each in run["results"][-2:]], ["unmatched-text", "bidi-control"])
        (notification,) = run["invocations"][0]["toolExecutionNotifications"]
        for said in (notification["message"]["text"], done.stderr):
            self.assertIn("leaves out 13 findings", said)

    def test_ci_paths_start_at_the_top_of_the_repository(self):
        self.write(".git/HEAD", "")
        self.write("src/module/.git", "gitdir: ../../.git/modules/module\n")
        self.write("src/module/a.toy", "$")
        for cwd, path in [("src", "."), ("src", "../src/module/a.toy"), ("..", "project"), (".", self.root)]:
            github, sarif = (
                self.ropelight("lint", "--format", format, path, cwd=cwd, status=1).stdout
                for format in ("github", "sarif")
            )
            self.assertRegex(github, "^::error file=src/module/a.toy,.*::src/module/a.toy:1:1: ")
            self.assertIn('"uri":"src/module/a.toy"', sarif)
        self.assertEqual(self.files_with_findings(".", cwd="src"), ["module/a.toy"])

    def test_github(self):
        self.configure(
            rules=[{"id": "x", "sequence": ["x"], "severity": "note", "message": "100%\n::error::"}]
        )
        self.write("a,b.toy", "x '")
        self.assertEqual(
            self.lint("github").splitlines(),
            [
                "::notice file=a%2Cb.toy,line=1,col=1,endLine=1,endColumn=2,title=x"
                "::a,b.toy:1:1: 100%25<U+000A>::error::",
                "::error file=a%2Cb.toy,line=1,col=3,endLine=1,endColumn=4,title=unterminated"
                "::a,b.toy:1:3: unterminated character",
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
