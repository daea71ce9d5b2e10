"""Every bundled grammar passes its own caret tests, and `grammar check` has nothing to say of it."""

import re

from grammar_case import ROOT, GrammarCase

GRAMMARS = ROOT / "grammars"


class Bundled(GrammarCase):
    def test_no_warnings(self):
        files = sorted(GRAMMARS.glob("*.json"))
        self.assertIn(GRAMMARS / "json.json", files)
        # A run for each, since under the sanitizers one for all can be taken for a hang.
        for file in files:
            with self.subTest(file.name):
                self.assertEqual(self.tool("check", "--strict", file).stdout.count(": ok\n"), 1)

    def test_every_language_has_caret_assertions_that_hold(self):
        (self.home / ".config/ropelight/grammars/toy.json").unlink()
        languages = {line.split()[0] for line in self.ropelight("languages").stdout.splitlines()}
        self.assertIn("json", languages)
        folders = {folder.name for folder in GRAMMARS.glob("tests/*") if folder.is_dir()}
        for language in sorted(languages | folders):
            with self.subTest(language):
                summary = self.tool("test", "--language", language, GRAMMARS / "tests" / language).stdout
                self.assertGreater(int(re.search(r"(\d+) assertion", summary)[1]), 0)
