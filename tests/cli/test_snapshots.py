"""Recording a tree's tokens, and failing when they change."""

from scratch_project import ProjectCase


class Snapshots(ProjectCase):
    def setUp(self):
        super().setUp()
        self.write("src/a.toy", "let a = 1;\nlet b = 2;\n")
        self.write("src/b.toy", "'é'")
        self.snapshot("--update", ".")
        self.file = self.root / "tokens.snapshot"

    def snapshot(self, *arguments, **options):
        return self.ropelight("lint", "--snapshot", "tokens.snapshot", *arguments, **options)

    def test_the_format_of_version_one(self):
        self.write("src/a.toy", "let")
        stored = 'ropelight snapshot 1\nfile "src/a.toy"\n  keyword "let"\n'
        stored += 'file "src/b.toy"\n  string.char "\'é\'"\nend\n'
        self.snapshot("--update", ".")
        self.assertEqual(self.file.read_bytes().decode(), stored)
        self.write("tokens.snapshot", "\ufeff" + stored.replace("\n", "\r\n"))
        self.snapshot(".")

    def test_layout_and_working_directory_do_not_matter(self):
        self.write("src/a.toy", "\r\nlet a=1; let b =\r\n2;".encode("utf-16"))
        self.ropelight("lint", "--snapshot", "../tokens.snapshot", ".", cwd="src")

    def test_a_change_is_shown_as_a_diff(self):
        self.write("src/a.toy", "let a = 1;\nlet b = c;\n")
        self.assertEqual(
            self.snapshot(".", status=1).stdout.splitlines(),
            [
                "src/a.toy:2:9: error: the tokens differ from the snapshot; --update records them [snapshot]",
                '    2 | variable "b"',
                '    2 | punctuation "="',
                '-     | number "2"',
                '+   2 | variable "c"',
                '    2 | punctuation ";"',
            ],
        )
        self.assertIn('number "2"', self.report("--snapshot", "tokens.snapshot", ".")["findings"][0]["diff"])
        self.assertEqual(self.snapshot("--format", "github", ".", status=1).stdout.count("\n"), 1)
        self.snapshot("--update", ".")
        self.snapshot(".")

    def test_a_large_change_is_cut_short(self):
        for text in ("x " * 5000, ""):
            self.write("src/a.toy", text)
            self.assertLess(self.snapshot(".", status=1).stdout.count("\n"), 30)

    def test_new_and_missing_files(self):
        (self.root / "src/b.toy").rename(self.root / "src/c.toy")
        self.assertRegex(
            self.snapshot(".", status=1).stdout, r"src/b.toy.*gone.*\nsrc/c.toy.*not in the snapshot"
        )

    def test_files_outside_the_run_keep_their_records(self):
        before = self.file.read_bytes()
        self.snapshot("src/a.toy")
        self.snapshot("--update", "src/a.toy")
        self.assertEqual(self.file.read_bytes(), before)
        self.assertEqual(sorted(path.name for path in self.root.iterdir()), ["src", "tokens.snapshot"])

    def test_what_is_not_a_good_snapshot_is_refused_and_kept(self):
        good = self.file.read_bytes()
        for content, cause in [
            (good[:-10], "damaged"),
            (good.replace(b"file", b"<<<<", 1), "damaged"),
            (good.replace(b"snapshot 1", b"snapshot 2"), "newer"),
            (b"my notes", "not a Ropelight"),
        ]:
            self.write("tokens.snapshot", content)
            self.assertIn(cause, self.snapshot("--update", ".", status=2).stderr)
            self.assertEqual(self.file.read_bytes(), content)
        self.file.unlink()
        self.assertIn("--update", self.snapshot(".", status=2).stderr)
