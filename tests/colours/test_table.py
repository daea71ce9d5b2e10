"""The table of names, against the bundled grammars and the manual; and the check's own counting."""

import json
import pathlib
import re
import unittest

from colours.classes import Agreement
from colours.measure import Tally, colours_in, compare
from colours.textmate import Verdict

ROOT = pathlib.Path(__file__).resolve().parents[2]
TABLE = json.loads((ROOT / "server/names/token-names.json").read_bytes())
GRAMMARS = {path.stem: path.read_text() for path in (ROOT / "grammars").glob("*.json")}


class Table(unittest.TestCase):
    def test_entries_are_well_formed(self):
        self.assertEqual(list(TABLE), sorted(TABLE))
        for name, entry in TABLE.items():
            with self.subTest(name):
                self.assertLessEqual({"for", "scope"}, set(entry))
                self.assertLessEqual(set(entry), {"for", "scope", "vague", "in"})
                self.assertIs(entry.get("vague", True), True)
                self.assertIn(name.partition(".")[0], TABLE)
                grammars = " ".join(entry.get("in", {})).split()
                self.assertEqual(len(grammars), len(set(grammars)))
                self.assertLessEqual(set(grammars), set(GRAMMARS))

    def test_every_bundled_name_has_a_scope(self):
        names = {name for text in GRAMMARS.values() for name in re.findall(r'"token": "([^"]+)"', text)}
        self.assertIn("keyword.control", names)
        self.assertLessEqual({name.partition(".")[0] for name in names}, set(TABLE))

    def test_the_manual_names_only_what_the_table_has(self):
        section = (ROOT / "docs/colours.md").read_text().partition("## Names")[2].partition("\n## ")[0]
        rows = [line.split("|")[1] for line in section.splitlines() if line.startswith("| `")]
        named = {name for row in rows for name in re.findall(r"`([\w.]+)`", row)}
        self.assertGreater(len(named), 30)
        self.assertLessEqual(named, set(TABLE))


class Counting(unittest.TestCase):
    def test_blanks_are_left_out_and_a_plain_miss_is_a_loss(self):
        ours = colours_in("\x1b[1;38;2;255;0;0mab \x1b[0m\n\x1b[38;2;0;0;0mcd\x1b[0m\n")
        theirs = [Verdict("source x", (colour,))
                  for colour in ("#ff0000", "#00ff00", "#00ff00", "#00ff00", "#000000")]
        tally = Tally("#000000")
        compare("ab \ncd\n", ["name"] * 5, [ours], theirs, [tally])
        self.assertEqual((tally.judged, tally.same_share, tally.lost_share), (4, 50, 25))

    def test_classes(self):
        for name, scopes, judged, agreeing in [
            ("comment.doc", "comment.line punctuation.definition.comment", 1, 1),
            ("string", "string.quoted punctuation.definition.string.begin", 1, 1),
            ("keyword.declaration", "meta.function support.type", 1, 1),
            ("variable", "meta.block keyword.control.flow", 1, 0),
            ("string", "variable.other", 1, 0),
            ("none", "constant.numeric.hex", 1, 0),
            ("string", "string.quoted variable.other", 0, 0),
            ("variable", "string.unquoted.argument", 0, 0),
            ("string.key", "support.type.property-name", 0, 0),
        ]:
            with self.subTest(name=name, scopes=scopes):
                agreement = Agreement()
                agreement.add("a \n", [name] * 2, [Verdict(f"source.x {scopes}", ())] * 2)
                self.assertEqual(agreement, Agreement(judged, agreeing))
