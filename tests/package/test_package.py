"""Builds and runs an outside program against the installed package."""

import os
import pathlib
import re
import shutil
import subprocess
import tempfile
import textwrap
import unittest

HERE = pathlib.Path(__file__).resolve().parent
PROGRAM = (HERE / "consumer/main.cpp").read_bytes().decode()


class Package(unittest.TestCase):
    def execute(self, *command):
        done = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        return done.stdout

    def test_an_outside_program_uses_each_level(self):
        cmake = os.environ["CMAKE"]
        with tempfile.TemporaryDirectory() as name:
            folder = pathlib.Path(name)
            self.execute(cmake, "--install", os.environ["ROPELIGHT_BUILD"], "--prefix", folder / "first")
            # Moved, as an unpacked tarball is.
            prefix = (folder / "first").rename(folder / "moved here")
            source = shutil.copytree(HERE / "consumer", folder / "consumer")
            self.execute(cmake, "-S", source, "-B", folder / "build", f"-DCMAKE_PREFIX_PATH={prefix}")
            self.execute(cmake, "--build", folder / "build")
            printed = [line.strip() for line in self.execute(folder / "build/consumer").splitlines()]
        self.assertEqual(printed, re.findall(r"'\\n'; +// (.*)", PROGRAM))
        self.assertGreater(len(printed), 10)

    def test_the_manual_quotes_that_program(self):
        manual = (HERE.parents[1] / "docs/library.md").read_bytes().decode()
        blocks = re.findall(r"(?s)```cpp\n(.*?)```", manual)
        self.assertGreaterEqual(len(blocks), 5)
        for block in blocks:
            self.assertIn(textwrap.indent(block, "  "), PROGRAM)
