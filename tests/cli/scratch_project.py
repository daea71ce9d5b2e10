"""A test case that runs the binary in an empty project, which knows the toy language."""

import json
import os
import pathlib
import subprocess
import tempfile
import unittest

BINARY = os.path.abspath(os.environ["ROPELIGHT"])
TOY = pathlib.Path(__file__).with_name("toy.json")


class ProjectCase(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.home = pathlib.Path(folder.name).resolve()
        self.root = self.home / "project"
        self.root.mkdir()
        self.write("../.config/ropelight/grammars/toy.json", TOY.read_bytes())
        unwanted = ("NO_COLOR", "COLORTERM", "COLORFGBG", "XDG_CONFIG_HOME")
        self.environment = {name: value for name, value in os.environ.items() if name not in unwanted}
        self.environment.update(HOME=str(self.home), TERM="xterm")

    def write(self, name, content):
        path = pathlib.Path(os.path.normpath(self.root / name))
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def configure(self, **settings):
        self.write(".ropelight/config.json", json.dumps(settings, indent=1, ensure_ascii=False))

    def ropelight(self, *arguments, status=0, stdin=b"", cwd=".", **variables):
        """The finished process, whose output must be valid UTF-8."""
        done = subprocess.run(
            [BINARY, *arguments],
            input=stdin,
            capture_output=True,
            cwd=self.root / cwd,
            env={**self.environment, **variables},
            timeout=120,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        if status is not None:
            self.assertEqual(done.returncode, status, done.stdout + done.stderr)
        return done

    def on_terminal(self, *arguments, **variables):
        """All that the command shows on a terminal."""
        try:
            screen, terminal = os.openpty()
        except OSError:
            self.skipTest("this system has no pseudo-terminals, as in a bare chroot")
        with subprocess.Popen(
            [BINARY, *arguments],
            stdout=terminal,
            stderr=terminal,
            cwd=self.root,
            env={**self.environment, **variables},
        ), open(screen, "rb", buffering=0) as reader:
            os.close(terminal)
            shown = b""
            try:
                while block := reader.read(65536):
                    shown += block
            except OSError:  # How Linux says that the other end has closed.
                pass
        return shown.decode()

    def tokens(self, *arguments, **options):
        lines = self.ropelight("tokens", "--format", "jsonl", *arguments, **options).stdout.split("\n")
        return [json.loads(line) for line in lines[:-1]]

    def report(self, *arguments, status=None, **options):
        done = self.ropelight("lint", "--format", "json", *arguments, status=status, **options)
        self.assertTrue(done.stdout, done.stderr)
        return json.loads(done.stdout)

    def findings(self, text, name="a.toy"):
        """The rule, line and column of each finding in one file."""
        self.write(name, text)
        return [(each["rule"], each["line"], each["column"]) for each in self.report(name)["findings"]]

    def files_with_findings(self, *arguments, **options):
        return [each["file"] for each in self.report(*arguments, **options)["findings"]]
