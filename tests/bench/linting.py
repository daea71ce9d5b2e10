"""Times `ropelight lint` and `rg -c` on one tree of real files."""

import json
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


def copy_sample(binary: Path, tree: Path) -> int:
    """A seeded sample of the conformance corpora, in all their languages, that passes. Returns its size."""
    found = sorted({file for language in known_languages().values() for project in language.projects
                    for file in project.files()})
    copies = []
    for file in random.Random(0).sample(found, FILES + FILES // 100):
        # Neither tool looks into hidden folders, such as the cache that the corpora are in.
        copy = tree.joinpath(*(part.lstrip(".") for part in file.parent.parts[1:]), file.name)
        copy.parent.mkdir(parents=True, exist_ok=True)
        copies.append(shutil.copyfile(file, copy))
    # A few are not what their names say, such as a script with binary data in it.
    output = subprocess.run([binary, "lint", "--format", "json", "."], cwd=tree, capture_output=True).stdout
    failing = {tree / finding["file"] for finding in json.loads(output)["findings"]}
    kept = [copy for copy in copies if copy not in failing][:FILES]
    assert len(kept) == FILES
    for copy in set(copies).difference(kept):
        copy.unlink()
    return sum(copy.stat().st_size for copy in kept)


def seconds_for(command: list[str | Path], tree: str) -> float:
    started = time.perf_counter()
    done = subprocess.run(command, cwd=tree, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    assert done.returncode in (0, 1), done.stderr.decode()
    return time.perf_counter() - started


def measure(report: Report, binary: Path) -> None:
    """The two take turns, so that a busy moment slows both."""
    commands: list[list[str | Path]] = [[binary, "lint", "."], ["rg", "-c", "FIXME", "."]]
    with tempfile.TemporaryDirectory() as tree:
        size = copy_sample(binary, Path(tree))
        rounds = [[seconds_for(command, tree) for command in commands] for _ in range(ROUNDS)]
    ours, theirs = (statistics.median(times) for times in zip(*rounds))
    report.within(f"linting {FILES:,} files, {size / 1e6:.0f} MB", ours, "`rg -c`", theirs, 3)
