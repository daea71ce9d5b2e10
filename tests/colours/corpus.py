"""Samples of real code, from the projects of the conformance check, in two sets that share no file."""

import hashlib
from collections.abc import Iterator, Sequence
from itertools import chain, zip_longest
from pathlib import Path
from typing import NamedTuple

from conformance.packages import Project

SETS = ("tuning", "held-out")
# So that no one file decides a language's figure.
MOST_OF_A_FILE = 10_000
# With fewer files, one of the two sets could be empty.
FEWEST_TO_PART = 10
# Minified code is read by nobody, and takes TextMate minutes.
LONGEST_LINE = 2_000


class Sample(NamedTuple):
    path: Path
    text: str


def excerpt(path: Path) -> str | None:
    """The file's first lines, unless they hold what a listing would spell out."""
    try:
        text = path.read_text(encoding="utf-8-sig")
    except UnicodeDecodeError:
        return None
    lines = text[:MOST_OF_A_FILE].split("\n")[:-1]
    if not lines or any(len(line) > LONGEST_LINE or not line.expandtabs().isprintable() for line in lines):
        return None
    return "\n".join(lines) + "\n"


def samples_of(project: Project, sets: Sequence[str]) -> Iterator[Sample]:
    """The digest of a file's name decides its set and its turn."""
    def digest(path: Path) -> bytes:
        return hashlib.sha256(path.name.encode(errors="replace")).digest()

    for path in sorted(project.files(), key=digest):
        if SETS[digest(path)[-1] % 2] in sets and (text := excerpt(path)):
            yield Sample(path, text)


def samples(projects: Sequence[Project], chosen_set: str, size: int) -> list[Sample]:
    """A file from each project in turn, until they hold `size` characters."""
    is_parted = sum(len(project.files()) for project in projects) >= FEWEST_TO_PART
    sets = [chosen_set] if is_parted else SETS
    chosen = []
    for sample in chain.from_iterable(zip_longest(*(samples_of(each, sets) for each in projects))):
        if size <= 0:
            break
        if sample:
            chosen.append(sample)
            size -= len(sample.text)
    return chosen
