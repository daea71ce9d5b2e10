"""The measurements of whole commands: linting a tree beside `rg -c`, and starting a language."""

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
Command = list[str | Path]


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


def seconds_for(command: Command, folder: str) -> float:
    started = time.perf_counter()
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    assert done.returncode in (0, 1), done.stderr.decode()
    return time.perf_counter() - started


def medians(commands: list[Command], folder: str) -> list[float]:
    """They take turns, so that a busy moment slows them all."""
    rounds = [[seconds_for(command, folder) for command in commands] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds)]


def linting(report: Report, binary: Path) -> None:
    with tempfile.TemporaryDirectory() as tree:
        size = copy_sample(binary, Path(tree))
        ours, theirs = medians([[binary, "lint", "."], ["rg", "-c", "FIXME", "."]], tree)
    report.within(f"linting {FILES:,} files, {size / 1e6:.0f} MB", ours, "`rg -c`", theirs, 3)


def starting(report: Report, binary: Path) -> None:
    """What lexing an empty text adds to a run that loads no language."""
    names = list(known_languages())
    lexing: list[Command] = [[binary, "tokens", "--language", name, "-"] for name in names]
    with tempfile.TemporaryDirectory() as folder:
        bare, *times = medians([[binary, "--version"], *lexing], folder)
    slowest, name = max(zip(times, names))
    report.within(f"starting the slowest bundled language ({name})", slowest - bare, "the budget", 0.01, 1)
