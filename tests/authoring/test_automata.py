"""`grammar stats`, `dot` and `compile`."""

import re
import shutil
import subprocess
import unittest
import xml.etree.ElementTree as xml

from grammar_case import GrammarCase, mode, rule


class Stats(GrammarCase):
    def test_the_figures_of_a_known_automaton(self):
        file = self.grammar(rule("x", push="m"), modes={"m": mode(rule("(a|b)*abb"), fallthrough=True)})
        text = self.tool("stats", file).stdout
        totals = {name: int(number) for name, number in re.findall(r"(?m)^(.*): (\d+)$", text)}
        self.assertEqual((totals["modes"], totals["rules"]), (2, 2))
        self.assertEqual(totals["table bytes"], 2 * totals["states"] * totals["classes"])
        self.assertLess(8, totals["transitions"])
        # The textbook's minimal automaton: four states, each with a move on a and on b.
        self.assertRegex(text, r"\n +1 +4 +8  m\n")
        self.tool("compile", file)
        self.assertEqual(totals["compiled bytes"], (self.root / "g.rlg").stat().st_size)

    def test_a_grammar_by_its_name(self):
        self.assertEqual(self.tool("stats", "json").stdout, self.tool("stats", "--language", "json").stdout)
        self.assertIn('no file or language named "nope"', self.tool("stats", "nope", status=2).stderr)
        self.assertIn("abstract", self.tool("stats", self.grammar(abstract=True), status=2).stderr)
        self.tool("stats", status=2)


class Dot(GrammarCase):
    def edges(self, *rules):
        return re.findall(r'-> \d+ \[label="(.*)"\]', self.tool("dot", self.grammar(*rules)).stdout)

    def test_edges_are_characters(self):
        self.assertEqual(self.edges(rule("é😀[α-ω][^a-c](?s:.) ")),
                         ["é", "😀", "[α-ω]", "[^a-c]", "any", "[ ]"])
        self.assertRegex(self.edges(rule(r"\p{L}"))[0], r"^\[A-Za-z.{,30}…\] \(\d+ ranges\)$")

    def test_the_automaton_is_minimal(self):
        self.assertEqual(sorted(self.edges(rule("(a|b)*abb"))), list("aaaabbbb"))

    def test_conditions_and_actions_are_shown(self):
        inner = mode(rule("b", followedBy="c", pop=True))
        file = self.grammar(rule("^a$", push="inner"), modes={"inner": inner})
        main = self.tool("dot", file).stdout
        self.assertRegex(main, r"start -> \d+ \[label=.after the start, ")
        self.assertRegex(main, "keyword before the end, .*, push inner")
        self.assertIn("keyword if followed by c, pop", self.tool("dot", file, "--mode", "inner").stdout)
        self.assertIn('did you mean "inner"', self.tool("dot", file, "--mode", "iner", status=2).stderr)

    @unittest.skipUnless(shutil.which("dot"), "needs Graphviz")
    def test_graphviz_shows_text_as_it_is(self):
        lookahead = r'"\]; x -> y &lt; <b> \\N'
        file = self.grammar(rule(r'"\\&\e\x{202E}\n', followedBy=lookahead + "\x1b"))
        svg = subprocess.run(["dot", "-Tsvg"], input=self.tool("dot", file).stdout.encode(), check=True,
                             capture_output=True).stdout
        shown = {text.text for text in xml.fromstring(svg).iter("{http://www.w3.org/2000/svg}text")}
        self.assertEqual({text for text in shown if not text.isdigit()}, {
            '"', "\\", "&", r"\x{1B}", r"\x{202E}", r"\n", "keyword if followed by " + lookahead + r"\x{1B}"})


class Compile(GrammarCase):
    def setUp(self):
        super().setUp()
        self.tool("new", "base", "-o", ".")
        self.file = self.grammar(rule("@(?<n>.)", captures={"n": "label"}), {"include": "base:main"},
                                 extends="base")
        self.tool("compile", self.file, "-o", "out.rlg")
        self.compiled = (self.root / "out.rlg").read_bytes()
        self.write("a.txt", 'let é = @x "a\\n')

    def test_it_lexes_as_its_source_did_and_needs_no_base(self):
        expected = self.tokens("--grammars", ".", "--language", "g", "a.txt")
        self.assertIn("label", [token["token"] for token in expected])
        statistics = self.tool("stats", self.file).stdout
        (self.root / "base.json").unlink()
        self.assertEqual(self.tokens("--grammar", "out.rlg", "a.txt"), expected)
        self.assertEqual(self.tool("stats", "out.rlg").stdout, statistics)
        self.tool("check", "--strict", "out.rlg")
        self.tool("dot", "out.rlg")

    def test_the_same_source_gives_the_same_bytes(self):
        self.tool("compile", self.file)
        self.assertEqual((self.root / "g.rlg").read_bytes(), self.compiled)

    def test_a_damaged_or_newer_file_gets_a_clear_error(self):
        good = self.compiled
        for bad, cause in ((good[:-1], "damaged"), (good[:10], "damaged"), (b"", "damaged"),
                           (good[:99] + bytes([good[99] ^ 1]) + good[100:], "damaged"),
                           (good[:8] + b"\x63" + good[9:], "newer")):
            self.write("bad.rlg", bad)
            errors = self.ropelight("tokens", "--grammar", "bad.rlg", "a.txt", status=2).stderr
            self.assertRegex(errors, f"^bad.rlg: error: .*{cause}")

    def test_a_failure_loses_nothing(self):
        source = (self.root / self.file).read_bytes()
        self.assertIn("source", self.tool("compile", self.file, "-o", "./g.json", status=2).stderr)
        self.assertEqual((self.root / self.file).read_bytes(), source)
        self.assertIn("cannot write", self.tool("compile", self.file, "-o", "no/out.rlg", status=2).stderr)
        self.tool("compile", self.grammar(rule("(")), "-o", "out.rlg", status=2)
        self.assertEqual((self.root / "out.rlg").read_bytes(), self.compiled)
