"""Past each limit comes a clear refusal, and below them hard inputs end, under caps on memory and time.

The caps are far above what is needed. They catch a blow-up, and say nothing of speed.
"""

import json
import os
import pathlib
import resource
import subprocess
import tempfile
import unittest

MEMORY = 1 << 30
SECONDS = 60


def cap():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (SECONDS, SECONDS))


def grammar(*rules, modes=None, **keys):
    return json.dumps({"name": "g", "modes": {"main": {"rules": rules}, **(modes or {})}, **keys})


class Limits(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def ropelight(self, *arguments, status=0):
        done = subprocess.run([os.environ["ROPELIGHT"], *arguments], cwd=self.folder, preexec_fn=cap,
                              capture_output=True, text=True)
        self.assertEqual(done.returncode, status, done.stderr[:2000])
        return done.stdout + done.stderr

    def count(self, text, *choice, status=0):
        (self.folder / "text").write_text(text)
        return self.ropelight("tokens", "--format", "count", "--threads", "2", *choice, "text", status=status)

    def count_with(self, source, text, status=0):
        (self.folder / "g.json").write_text(source)
        return self.count(text, "--grammar", "g.json", status=status)

    def test_grammars_past_a_limit_are_refused(self):
        def doubling(name, first, step):
            return {f"{name}{n}": step(f"{name}{n - 1}") if n else first for n in range(31)}

        letters = [chr(0x4E00 + 2 * n) for n in range(6000)]
        for cause, source in (
            ("larger than 4194304 bytes", grammar(description="x" * 5_000_000)),
            ("nested more than 64 deep", "[" * 1_000_000),
            ("nested more than 250 deep", grammar({"match": "(" * 1_000_000})),
            ("nested more than 250 deep",
             grammar({"match": "{d0}"}, definitions={f"d{n}": f"{{d{n + 1}}}" for n in range(20_000)})),
            ("at most 1000", grammar({"match": "a{99999999999999999999}"})),
            ("more than 500000 states", grammar({"match": "((a{1000}){1000}){1000}"})),
            ("more than 500000 states",
             grammar({"match": "{d30}"}, definitions=doubling("d", "a", lambda d: f"{{{d}}}{{{d}}}"))),
            ("too many classes", grammar({"match": r"\pL" * 100_000})),
            ("more than 65535 states", grammar({"match": "[ab]*a[ab]{60}"})),
            ("too large", grammar({"match": "x{d}"}, definitions={"d": {"not": "[ab]*a[ab]{60}"}})),
            ("steps to build", grammar({"words": [letter * 2 for letter in letters]})),
            ("steps to build", grammar({"match": "((a?){700}){300}b"})),
            ("more than 50000 rules", grammar({"include": "m30"}, modes=doubling(
                "m", {"rules": [{"match": "a"}]}, lambda m: {"rules": [{"include": m}] * 2}))),
            ("more than 2000 modes", grammar({"match": "a", "set": "m0"}, modes={
                f"m{n}": {"rules": [{"match": "a", "set": f"m{(n + 1) % 3000}"}]} for n in range(3000)})),
        ):
            with self.subTest(cause=cause, source=source[:70]):
                self.assertIn(cause, self.count_with(source, "a", status=2))

    def test_a_text_past_the_size_limit_is_refused(self):
        with open(self.folder / "huge.c", "wb") as file:
            file.truncate(2_000_000_001)
        self.assertIn("too large", self.ropelight("tokens", "huge.c", status=2))

    def test_falling_back_at_every_character(self):
        rules = grammar({"match": "a*b|a", "token": "a"})
        self.assertEqual(self.count_with(rules, "a" * 5_000_000), "5000000\n")

    def test_two_million_nested_comment_openers(self):
        self.assertEqual(self.count("/* " * 2_000_000, "--language", "rust"), "4000000\n")
        (self.folder / "a.rs").write_text("/* " * 1100)
        self.assertIn("nested more than 1024 deep", self.ropelight("lint", "a.rs", status=1))

    def test_a_grammar_that_embeds_itself(self):
        source = json.dumps({"name": "g", "modes": {"main": {"embed": "g", "rules": [
            {"match": "a", "token": "a", "push": "main"}]}}})
        self.assertEqual(self.count_with(source, "ab" * 100_000), "100000\n")

    def test_a_string_of_50_megabytes(self):
        self.assertEqual(self.count('"' + "abcd " * 10_000_000 + '"', "--language", "json"), "1\n")

    def test_a_million_errors(self):
        self.assertEqual(self.count("@ " * 1_000_000, "--language", "json"), "1000000\n")

    def test_a_hundred_thousand_heredoc_words(self):
        def heredocs(count):
            return "".join(f"cat <<W{n}\nbody\nW{n}\n" for n in range(count))

        each = int(self.count(heredocs(1), "--language", "shell"))
        self.assertEqual(int(self.count(heredocs(100_000), "--language", "shell")), 100_000 * each)
