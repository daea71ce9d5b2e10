"""Every bundled grammar passes its own caret tests, and `grammar check` has nothing to say of it."""

import re

from grammar_case import ROOT, GrammarCase

GRAMMARS = ROOT / "grammars"


class Bundled(GrammarCase):
    def test_no_warnings(self):
        done = self.tool("check", "--strict", GRAMMARS)
        self.assertEqual(done.stdout.count(": ok\n"), len(list(GRAMMARS.glob("*.json"))))

    def test_every_language_has_caret_assertions_that_hold(self):
        (self.home / ".config/ropelight/grammars/toy.json").unlink()
        languages = {line.split()[0] for line in self.ropelight("languages").stdout.splitlines()}
        self.assertIn("json", languages)
        folders = {folder.name for folder in GRAMMARS.glob("tests/*") if folder.is_dir()}
        for language in sorted(languages | folders):
            with self.subTest(language):
                summary = self.tool("test", "--language", language, GRAMMARS / "tests" / language).stdout
                self.assertGreater(int(re.search(r"(\d+) assertion", summary)[1]), 0)
