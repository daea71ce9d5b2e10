"""Times `ropelight lint` and `rg -c` on one tree of real files."""

import random
import shutil
import statistics
import subprocess
import tempfile
import time
from pathlib import Path

from conformance.languages import known_languages

from .report import Report

FILES = 10_000
ROUNDS = 21


def copy_sample(tree: Path) -> int:
    """A seeded sample of the conformance corpora, in all their languages. Returns its size."""
    found = sorted({file for language in known_languages().values() for project in language.projects
                    for file in project.files()})
    size = 0
    for file in random.Random(0).sample(found, FILES):
        # Neither tool looks into hidden folders, such as the cache that the corpora are in.
        copy = tree.joinpath(*(part.lstrip(".") for part in file.parent.parts[1:]), file.name)
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(file, copy)
        size += copy.stat().st_size
    return size


def seconds_for(command: list[str | Path], tree: str) -> float:
    started = time.perf_counter()
    done = subprocess.run(command, cwd=tree, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    assert done.returncode in (0, 1), done.stderr.decode()
    return time.perf_counter() - started


def measure(report: Report, binary: Path) -> None:
    """The two take turns, so that a busy moment slows both."""
    commands: list[list[str | Path]] = [[binary, "lint", "."], ["rg", "-c", "FIXME", "."]]
    with tempfile.TemporaryDirectory() as tree:
        size = copy_sample(Path(tree))
        rounds = [[seconds_for(command, tree) for command in commands] for _ in range(ROUNDS)]
    ours, theirs = (statistics.median(times) for times in zip(*rounds))
    report.within(f"linting {FILES:,} files, {size / 1e6:.0f} MB", ours, "`rg -c`", theirs, 3)
