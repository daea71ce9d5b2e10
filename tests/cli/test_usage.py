"""Help, bad usage, the man page and the completions."""

import os
import re
import subprocess
import unittest

from scratch_project import ProjectCase


class Usage(ProjectCase):
    def helps(self, *path):
        """Each command with its help, found by reading the help."""
        text = self.ropelight(*path, "--help").stdout
        yield path, text
        listed = re.search(r"Subcommands:\n((?:  .*\n)+)", text)
        for name in re.findall(r"^  (\S+)", listed[1] if listed else "", re.M):
            yield from self.helps(*path, name)

    def test_every_command_has_an_example_and_is_in_the_manual(self):
        manual = self.ropelight("manual").stdout.replace("\\-", "-")
        scripts = [self.ropelight("completions", shell).stdout for shell in ("bash", "zsh", "fish")]
        helps = dict(self.helps())
        self.assertIn(("lint",), helps)
        for path, text in helps.items():
            command = " ".join(["ropelight", *path])
            self.assertRegex(text, r"Examples?:\n.*" + command)
            for document in (manual, *scripts):
                self.assertIn(command, document)
                for option in re.findall(r"^  (?:-\w,)?--([\w-]+)", text, re.M):
                    self.assertRegex(document, f"(--|-l ){option}")

    def test_version(self):
        self.assertRegex(self.ropelight("--version").stdout, r"^ropelight \d+\.\d+\.\d+\n$")

    def test_bad_usage(self):
        for arguments, cause in [
            ([], "Usage"),
            (["lnit"], 'did you mean "lint"'),
            (["lint"], "PATH"),
            (["tokens", "--format", "xml", "a"], "jsonl"),
            (["lint", "--what", "."], "--what"),
            (["lint", "--threads", "0", "."], "--threads"),
            (["lint", "--update", "."], "--snapshot"),
        ]:
            done = self.ropelight(*arguments, status=2)
            self.assertEqual(done.stdout, "")
            self.assertIn(cause, done.stderr)

    @unittest.skipUnless(os.path.isdir("/dev/fd"), "bash needs /dev/fd, which a bare chroot lacks")
    def test_bash_completes(self):
        self.write("script.bash", self.ropelight("completions", "bash").stdout)
        for line, expected in [
            ("hi", "highlight"),
            ("lint --format s", "sarif"),
            ("lint . --sn", "--snapshot"),
            ("highlight --theme li", "light"),
            ("highlight --theme scr", "script.bash"),
            ("tokens scr", "script.bash"),
        ]:
            program = (
                f"source script.bash; COMP_WORDS=(ropelight {line}); COMP_CWORD={len(line.split())}; "
                '_ropelight; echo "${COMPREPLY[*]}"'
            )
            self.assertEqual(
                subprocess.check_output(["bash", "-c", program], cwd=self.root, text=True), expected + "\n"
            )
