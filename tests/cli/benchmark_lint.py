#!/usr/bin/env python3
"""Times `ropelight lint` against `rg -c` on one tree of 10,000 real files.

usage: benchmark_lint.py ROPELIGHT [FOLDER...]

The files are a seeded sample of the sources in the folders, by default the system's headers and
libraries. The two commands take turns, so that a busy machine slows both.
"""

import os
import pathlib
import random
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time

FILES = 10_000
ROUNDS = 11
TARGET = 3.0
SUFFIXES = {".c", ".h", ".cpp", ".hpp", ".py", ".js", ".ts", ".json", ".go", ".rb", ".java", ".rs"}
FOLDERS = ["/usr/include", "/usr/lib/python3", "/usr/lib/node_modules", "/usr/share/nodejs"]


def copy_sample(folders: list[str], tree: pathlib.Path) -> int:
    """Returns the number of bytes."""
    found = sorted(
        path
        for folder in folders
        for path in pathlib.Path(folder).resolve().rglob("*")
        if path.suffix in SUFFIXES and path.is_file()
    )
    if len(found) < FILES:
        sys.exit(f"found only {len(found)} source files; name more folders")
    size = 0
    for path in random.Random(0).sample(found, FILES):
        copy = tree.joinpath(*path.parts[1:])
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(path, copy)
        size += copy.stat().st_size
    return size


def measure(command: list[str], tree: str) -> tuple[float, float]:
    """Seconds on the clock, and of processor time."""

    def used() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    started, before = time.perf_counter(), used()
    done = subprocess.run(command, cwd=tree, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    if done.returncode not in (0, 1):
        sys.exit(done.stderr.decode())
    return time.perf_counter() - started, used() - before


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    commands = {
        "ropelight lint": [os.path.abspath(sys.argv[1]), "lint", "."],
        "rg -c": ["rg", "-c", "FIXME", "."],
    }
    with tempfile.TemporaryDirectory() as tree:
        size = copy_sample(sys.argv[2:] or FOLDERS, pathlib.Path(tree))
        rounds = [[measure(command, tree) for command in commands.values()] for _ in range(ROUNDS)]
    print(f"{FILES} files, {size / 1e6:.0f} MB; medians of {ROUNDS} runs")
    clocks = []
    for name, runs in zip(commands, zip(*rounds)):
        clock, processor = (statistics.median(column) for column in zip(*runs))
        print(f"{name:15} {clock * 1000:6.0f} ms, {processor * 1000:6.0f} ms of processor time")
        clocks.append(clock)
    ratio = clocks[0] / clocks[1]
    print(f"ratio {ratio:.2f}, target at most {TARGET}: {'met' if ratio <= TARGET else 'MISSED'}")
    return 0 if ratio <= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
