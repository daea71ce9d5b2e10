"""A build for another platform, in ROPELIGHT, gives the very bytes that this machine's own does."""

import os
import pathlib
import subprocess
import tempfile
import unittest

TREE = pathlib.Path(__file__).resolve().parents[3]


class SameOutput(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = pathlib.Path(folder.name)

    def same(self, *arguments, stdin=b"", cwd=TREE):
        ours, theirs = (subprocess.run([os.environ[name], *arguments], input=stdin, cwd=cwd, timeout=600,
                                       capture_output=True) for name in ("ROPELIGHT_NATIVE", "ROPELIGHT"))
        self.assertTrue(ours.stdout or ours.stderr)
        self.assertEqual((theirs.returncode, theirs.stderr.decode()), (ours.returncode, ours.stderr.decode()))
        self.assertTrue(theirs.stdout == ours.stdout, f"{theirs.stdout[:300]!r}\n{ours.stdout[:300]!r}")
        return ours

    def test_every_sample_of_every_language(self):
        samples = sorted(str(path.relative_to(TREE)) for path in (TREE / "grammars/tests").glob("*/*"))
        self.assertGreater(len(samples), 200)
        # Windows takes a command line of 32 KB.
        for start in range(0, len(samples), 300):
            self.same("highlight", "--format", "html", "--pass-through", *samples[start:start + 300])

    def test_a_large_text_on_several_threads_from_a_file_and_a_pipe(self):
        text = b"".join(path.read_bytes() for path in sorted(TREE.glob("lexer-core/src/*/*.cpp"))) * 8
        (self.folder / "large.cpp").write_bytes(text)
        self.same("tokens", "large.cpp", cwd=self.folder)
        self.same("tokens", "--format", "count", "--language", "cpp", "-", stdin=text)

    def test_no_byte_is_special_on_the_standard_streams(self):
        text = b"a\r\n\x1a// b\n\r'\xc3\xa9'\r\n"
        done = self.same("tokens", "--format", "jsonl", "--language", "c", "-", stdin=text)
        self.assertIn(b'"end":%d,' % (len(text) - 2), done.stdout)

    def test_legacy_encodings(self):
        for encoding in ("shift_jis", "euc-jp", "gb18030", "iso-2022-jp", "utf-16"):
            done = self.same("tokens", "--language", "c", "--encoding", encoding, "-",
                             stdin='"日本語"'.encode(encoding))
            self.assertIn("日本語".encode(), done.stdout)

    def test_lint_walks_a_tree(self):
        for form in ("text", "sarif"):
            self.assertEqual(self.same("lint", "--format", form, "grammars", "server").returncode, 1)

    def test_a_grammar_is_compiled_to_the_same_bytes(self):
        compiled = set()
        for name in ("ROPELIGHT_NATIVE", "ROPELIGHT"):
            subprocess.run([os.environ[name], "grammar", "compile", "ruby", "--output", "a.rlg"],
                           cwd=self.folder, check=True, capture_output=True)
            compiled.add((self.folder / "a.rlg").read_bytes())
        self.assertEqual(len(compiled), 1)

    def test_the_deepest_nesting_fits_the_stack(self):
        self.same("regex", "(" * 5000 + "a" + ")" * 5000, "a")
        (self.folder / "deep.json").write_text("[" * 100_000)
        self.same("grammar", "check", "deep.json", cwd=self.folder)

    def test_bad_usage_and_missing_files(self):
        for arguments in (["tokens", "absent.c"], ["tokens", "--language", "c", "docs"], ["tokns"]):
            self.assertEqual(self.same(*arguments).returncode, 2)
