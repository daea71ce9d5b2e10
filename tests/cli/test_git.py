"""Lint reads the files that git would list, whatever the repository's form."""

import os
import pathlib
import random
import re
import shutil
import subprocess
import unittest

from scratch_project import BINARY, ProjectCase

MANUAL = pathlib.Path(__file__).resolve().parents[2] / "docs" / "lint.md"


@unittest.skipUnless(shutil.which("git"), "needs git")
class Git(ProjectCase):
    def git(self, *arguments, cwd=".", check=True):
        return subprocess.run(
            ["git", "-c", "user.name=test", "-c", "user.email=test@example.org", *arguments],
            cwd=self.root / cwd,
            capture_output=True,
            check=check,
            env={"HOME": str(self.home), "PATH": os.path.dirname(BINARY) + os.pathsep + os.environ["PATH"]},
        )

    def faulty(self, *names):
        for name in names:
            self.write(name, "$")

    def assert_agrees(self, why=None, cwd="."):
        listed = self.git("ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.toy", cwd=cwd)
        expected = sorted(listed.stdout.decode().split("\0")[:-1])
        self.assertEqual(self.files_with_findings(".", cwd=cwd, status=1 if expected else 0), expected, why)
        return expected

    def test_random_ignore_files(self):
        rng = random.Random(6)
        folders = ["", "a/", "b/", "a/a/", "a/b/", "a/b/ab/", "b/a/"]
        names = [folder + name for folder in folders for name in ("a.toy", "ab.toy", "b1.toy", "[.toy")]
        self.faulty(*names)
        parts = r"a b * ** *** a* ? *.toy [a-b].toy [!a]* \[* *[[:digit:]]* a.toy".split()

        def pattern():
            path = "/".join(rng.choices(parts, k=rng.randint(1, 3)))
            return rng.choice(["", "", "!", "/", "!/"]) + path + rng.choice(["", "", "/"])

        self.git("init")
        self.git("add", "--", *(":(literal)" + name for name in rng.sample(names, 4)))
        for _ in range(60):
            rules = {name: "\n".join(pattern() for _ in range(3)) for name in (".gitignore", "a/.gitignore")}
            for name, text in rules.items():
                self.write(name, text)
            self.assert_agrees(rules)

    def test_classes(self):
        self.git("init")
        self.faulty(*(f"x{chr(code)}.toy" for code in [*range(1, 128), 0xE9] if chr(code) != "/"))
        names = "alnum alpha blank cntrl digit graph lower print punct space upper xdigit unheard".split()
        odd = ["[![:unheard:]]", "[a[:unheard:]]", "[[:digit:]-a]", "[[:alpha]", "[[:]", "[[::]]", "[z-a]"]
        for wildcard in [f"[[:{name}:]]" for name in names] + odd + ["[]-a]", "[a", "?", "??", "[é]?"]:
            self.write(".gitignore", f"x{wildcard}.toy\n")
            self.assert_agrees(wildcard)

    def test_the_ends_of_patterns(self):
        self.git("init")
        self.faulty(*(f"{name}/a.toy" for name in ("Icon", "Icon\r", "Icon ", "Icon\\", "b")))
        returns = ["\r\r\n", "[\r]\n", "\r\n", "\r", "\r\r", "\rb\n", " \r\n", "\r \n"]
        for end in [*returns, "\\ ", "\\\\ ", "\\"]:
            self.write(".gitignore", "Icon" + end)
            self.assert_agrees(repr(end))

    def test_a_linked_ignore_file_is_not_read(self):
        self.git("init")
        self.faulty("a.toy")
        (self.root / ".gitignore").symlink_to(self.write("patterns", "*.toy"))
        self.assertEqual(self.assert_agrees(), ["a.toy"])

    def force_add(self):
        self.write(".gitignore", "build/\n*.gen.toy\n")
        self.write("build/.gitignore", "!*\n")
        tracked = ["a.gen.toy", "build/deep/" + "long" * 50 + ".toy", "build/kept.toy", "src/b.gen.toy"]
        self.faulty(*tracked, "build/deep/loose.toy", "build/loose.toy", "src/c.gen.toy", "a.gen.toy.gen.toy")
        self.git("add", "--force", ".gitignore", *tracked[:-1])
        self.git("add", "--force", "--intent-to-add", tracked[-1])
        return tracked

    def test_tracked_files_are_checked_in_each_form_of_index(self):
        for hash_name in ("sha1", "sha256"):
            shutil.rmtree(self.root / ".git", ignore_errors=True)
            self.git("init", "--object-format", hash_name)
            tracked = self.force_add()
            for form in ("--index-version=3", "--index-version=4", "--split-index"):
                self.git("update-index", form)
                self.assertEqual(self.assert_agrees((hash_name, form)), tracked)
            self.assertEqual(self.assert_agrees(cwd="src"), ["b.gen.toy"])

    def test_a_worktree_has_its_own_index_and_shares_excludes(self):
        self.git("init")
        self.force_add()
        self.git("commit", "-m", "First")
        self.git("worktree", "add", "../other")
        self.write(".git/info/exclude", "mine.toy\n")
        self.faulty("../other/build/new.toy", "../other/src/mine.toy", "../other/src/yours.toy")
        self.git("add", "--force", "build/new.toy", cwd="../other")
        self.assertIn("build/new.toy", self.assert_agrees(cwd="../other"))
        self.assertEqual(self.assert_agrees(cwd="../other/src"), ["yours.toy"])

    def test_a_submodule_in_an_ignored_folder(self):
        self.git("init")
        self.write(".gitignore", "vendor/\n")
        self.faulty("vendor/module/a.toy", "vendor/b.toy")
        for command in (["init"], ["add", "."], ["commit", "-m", "First"]):
            self.git(*command, cwd="vendor/module")
        self.git("add", "--force", "vendor/module")
        self.assertEqual(self.files_with_findings("."), ["vendor/module/a.toy"])

    def test_a_damaged_index_is_reported(self):
        self.git("init")
        self.force_add()
        index = (self.root / ".git/index").read_bytes()
        for size in range(0, len(index), 23):
            self.write(".git/index", index[:size])
            self.assertIn("index is damaged", self.ropelight("lint", ".", status=2).stderr)
        self.ropelight("lint", "--no-ignore", ".", status=1)

    def test_the_documented_hook(self):
        self.git("init")
        hook = re.search(r"```sh\n(#!/bin/sh\n.*?)```", MANUAL.read_text(), re.DOTALL)[1]
        self.write(".git/hooks/pre-commit", hook).chmod(0o755)
        (self.root / "dangling.toy").symlink_to("missing")
        self.write("-a b.toy", "x")
        self.git("add", ".")
        self.git("commit", "-m", "Sound")
        self.faulty("-a b.toy")
        self.assertIn(b"-a b.toy:1:1: error", self.git("commit", "-am", "Faulty", check=False).stderr)
        self.assertEqual(self.git("rev-list", "--count", "HEAD").stdout, b"1\n")
