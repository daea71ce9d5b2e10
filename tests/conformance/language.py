"""What a language brings to the check: real code, and perhaps its own tokenizer as an oracle."""

import json
import subprocess
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from pathlib import Path
from typing import Literal, NamedTuple

from conformance.packages import Package, Project

ORACLES = Path(__file__).resolve().parent / "oracles"


class Span(NamedTuple):
    """Bytes of a file that are a "comment", "string", "number" or "regexp", or a cell of a table.

    An oracle says "unknown" of text that it does not tokenize, and nothing there is compared.
    """

    start: int
    end: int
    kind: str


class Reading(NamedTuple):
    """An oracle's view of a file: how many tokens it has, blanks aside, and which of them are spans."""

    tokens: int
    spans: list[Span]


@dataclass(frozen=True)
class Oracle:
    name: str
    # Gets UTF-8 files with no byte-order mark. Answers for each in turn, with None if it rejects the file.
    read: Callable[[Sequence[Path]], Iterable[Reading | None]]
    # Debian packages to install first.
    tools: Sequence[str] = ()
    # Packages to unpack first, which `read` finds through their folder().
    libraries: Sequence[Package] = ()
    # At most one token in this many may differ.
    one_in: int = 100_000
    # Whether its tools take too long to install for the quick run.
    is_large: bool = False


@dataclass(frozen=True)
class Language:
    name: str
    # At least three unrelated ones. The quick run takes the first alone, so that one should be small.
    projects: Sequence[Project]
    oracle: Oracle | None = None
    # Faults that the files really have, as a glob for the whole path and the lint rule that finds them.
    true_findings: Mapping[str, str] = field(default_factory=dict)
    # Whether only their content may show the files' language. They are then also linted with none named.
    by_content: bool = False
    fewest_projects: int = 3

    @property
    def is_quick(self) -> bool:
        return not self.oracle.is_large if self.oracle else self.by_content


Unit = Literal["bytes", "utf-16", "code points"]


def program(command: Sequence[str | Path], files: Sequence[Path],
            unit: Unit = "bytes") -> Iterator[Reading | None]:
    """Asks an oracle that is a program, whose offsets count in `unit`.

    It reads one path a line, and for each prints a line: `null` if it rejects the file, or else
    `{"tokens": COUNT, "spans": [[START, END, KIND], ...]}`.
    """
    paths = "".join(f"{path}\n" for path in files).encode()
    answers = subprocess.run(command, input=paths, stdout=subprocess.PIPE, check=True).stdout
    for path, line in zip(files, answers.splitlines(), strict=True):
        answer = json.loads(line)
        if answer is None:
            yield None
        else:
            at = byte_offsets(path.read_bytes(), unit)
            spans = [Span(at[start], at[end], kind) for start, end, kind in answer["spans"]]
            yield Reading(answer["tokens"], spans)


def byte_offsets(text: bytes, unit: Unit) -> Sequence[int]:
    """The byte offset for each offset in the unit."""
    if unit == "bytes" or text.isascii():
        return range(len(text) + 1)
    widths: list[int] = []
    for character in text.decode():
        width = len(character.encode())
        widths += (0, 4) if width == 4 and unit == "utf-16" else (width,)
    return list(accumulate(widths, initial=0))
