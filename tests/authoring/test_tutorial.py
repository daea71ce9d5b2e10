"""Follows docs/tutorial.md as its reader does.

A link to one of its files means saving that file. A console block is run, and must print what it
shows. Any other block must be an excerpt of the file that was linked last.
"""

import re
import shlex
import subprocess

from cli.scratch_project import BINARY
from grammar_case import ROOT, GrammarCase

STEP = re.compile(r"\]\((?P<link>tutorial/[^)]+)\)|^```(?P<kind>\w*)\n(?P<block>.*?)^```", re.S | re.M)


def destination(file):
    if ".tmLanguage" in file.name:
        return file.name
    if file.suffix == ".json":
        return ".ropelight/grammars/knot.json"
    return file.name if file.name == "hello.knot" else f".ropelight/grammars/tests/knot/{file.name}"


def unindented(text):
    return "\n".join(line.strip().rstrip(",") for line in text.splitlines())


class Tutorial(GrammarCase):
    def run_session(self, block):
        for command, shown in re.findall(r"(?m)^\$ ropelight (.*)\n((?:(?!\$ ).*\n)*)", block):
            done = subprocess.run([BINARY, *shlex.split(command)], cwd=self.root, env=self.environment,
                                  stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            self.assertEqual(done.stdout.decode(), shown, command)

    def test_every_step(self):
        saved = []
        for step in STEP.finditer((ROOT / "docs/tutorial.md").read_bytes().decode()):
            if step["link"]:
                saved.append(ROOT / "docs" / step["link"])
                self.write(destination(saved[-1]), saved[-1].read_bytes())
            elif step["kind"] == "console":
                self.assertTrue(step["block"].startswith("$ ropelight "))
                self.run_session(step["block"])
            else:
                self.assertIn(unindented(step["block"]), unindented(saved[-1].read_bytes().decode()))
        self.assertEqual(set(saved), set((ROOT / "docs/tutorial").iterdir()))
        self.tool("check", "--strict")
        self.tool("test")
        self.assertEqual(self.report("hello.knot", status=0)["findings"], [])
