"""A baseline excuses old findings, and no others."""

from scratch_project import ProjectCase

OLD = "let a = $;\nlet b = 'x\n"
SAVED = """ropelight baseline 1
"src/a.toy" unmatched-text c2d91e9869bf31f4
"src/a.toy" unterminated 52b0159c20ff6a00
"""


class Baselines(ProjectCase):
    def setUp(self):
        super().setUp()
        self.write("src/a.toy", OLD)
        self.update(".")

    def update(self, *paths, status=0):
        self.ropelight("lint", "--baseline", "old", "--update", *paths, status=status)

    def new(self):
        return [(each["file"], each["line"]) for each in self.report("--baseline", "old", ".")["findings"]]

    def test_the_format(self):
        self.assertEqual((self.root / "old").read_text(), SAVED)

    def test_old_findings_pass_and_are_counted(self):
        self.assertEqual(self.report("--baseline", "old", ".", status=0)["baselined"], 2)
        done = self.ropelight("lint", "--baseline", "../old", ".", cwd="src")
        self.assertEqual(
            done.stderr, "ropelight: checked 1 file: no findings; the baseline holds 2 old findings\n"
        )

    def test_they_may_move_and_be_saved_another_way(self):
        self.write("src/a.toy", ("x\n" + OLD.replace("let", "\tlet ")).replace("\n", "\r\n").encode("utf-16"))
        for encoding in ("utf-8-sig", "utf-16"):
            self.write("old", (SAVED + "\n").replace("\n", " \r\n").encode(encoding))
            self.assertEqual(self.new(), [])

    def test_a_new_finding_fails_and_so_does_a_copy_of_an_old_one(self):
        self.write("src/a.toy", "$\n" + OLD + "let a = $;\n")
        self.write("src/b.toy", "let a = $;\n")
        self.assertEqual(self.new(), [("src/a.toy", 1), ("src/a.toy", 4), ("src/b.toy", 1)])
        self.ropelight("lint", "--baseline", "old", ".", status=1)

    def test_a_mended_finding_excuses_no_other(self):
        self.write("src/a.toy", OLD.replace("a = $", "c = $"))
        done = self.ropelight("lint", "--baseline", "old", ".", status=1)
        self.assertIn("1 old finding, 1 mended finding", done.stderr)

    def test_an_update_keeps_the_records_of_what_it_did_not_read(self):
        self.write("other/b.toy", "$")
        self.update("other")
        self.assertEqual(self.new(), [])
        (self.root / "other/b.toy").unlink()
        with open(self.root / "src/a.toy", "wb") as sparse:
            sparse.truncate(3_000_000_000)
        self.update(".", status=2)
        self.assertEqual((self.root / "old").read_text(), SAVED)

    def test_odd_names(self):
        for name in ('a" b\n.toy', "caf\udce9.toy", "é\u202e.toy"):
            self.write(name, "$")
        self.update(".")
        self.assertEqual(self.new(), [])

    def test_a_file_that_is_no_baseline_is_refused_and_kept(self):
        for text, cause in [
            ("notes\n", "old:1: this is not a baseline"),
            ("ropelight baseline 2\n", "needs a newer Ropelight"),
            (SAVED + "<<<<<<< HEAD\n", "old:4: expected a file's name"),
        ]:
            self.write("old", text)
            for flags in ([], ["--update"]):
                done = self.ropelight("lint", "--baseline", "old", *flags, ".", status=2)
                self.assertIn(cause, done.stderr)
            self.assertEqual((self.root / "old").read_text(), text)
        self.assertIn("--update writes one", self.ropelight("lint", "--baseline", "no", ".", status=2).stderr)
        self.assertIn("--baseline", self.ropelight("lint", "--update", ".", status=2).stderr)
