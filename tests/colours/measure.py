"""Ropelight's colours and names for a text, and the count of where they differ from TextMate's."""

import json
import re
import subprocess
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from colours.textmate import Verdict

SEQUENCE = re.compile(r"\x1b\[([\d;]*)m")


@dataclass(frozen=True)
class Ropelight:
    binary: str
    options: Sequence[str]

    def _run(self, text: str, language: str, *arguments: str | Path) -> bytes:
        # TextMate has one grammar for SQL, where Ropelight picks a dialect by the file's content.
        choice = [] if language == "sql" else ["--language", language]
        with tempfile.NamedTemporaryFile(suffix=f".{language}") as file:
            Path(file.name).write_text(text, encoding="utf-8-sig")
            command = [self.binary, *arguments, *choice, *self.options, "--threads=1", file.name]
            return subprocess.run(command, capture_output=True, check=True).stdout

    def colours(self, text: str, language: str, theme: Path) -> list[str]:
        """For each character that is not a line feed."""
        return colours_in(self._run(text, language, "highlight", "--theme", theme,
                                    "--color=always", "--palette=truecolor").decode())

    def names(self, text: str, language: str) -> list[str]:
        """For each character that is not a line feed."""
        data = text.encode()
        names = ["none"] * len(data)
        for line in self._run(text, language, "tokens", "--format=jsonl").splitlines():
            token = json.loads(line)
            names[token["start"]:token["end"]] = [token["token"]] * (token["end"] - token["start"])
        return [name for name, byte in zip(names, data) if byte & 0xC0 != 0x80 and byte != ord("\n")]


def colours_in(listing: str) -> list[str]:
    parts = ["0", *SEQUENCE.split(listing.replace("\n", ""))]
    colours = []
    for codes, text in zip(parts[::2], parts[1::2]):
        channels = codes.partition("38;2;")[2].split(";")
        colour = "#" + bytes(map(int, channels)).hex() if len(channels) == 3 else "the terminal's"
        colours += [colour] * len(text)
    return colours


class Difference(NamedTuple):
    name: str
    scope: str


@dataclass
class Tally:
    """Under one theme. Blanks are not counted."""

    plain: str
    judged: int = 0
    # Those that TextMate colours, and that we leave plain.
    lost: int = 0
    differences: Counter[Difference] = field(default_factory=Counter)

    def add(self, ours: str, theirs: str, difference: Difference) -> None:
        self.judged += 1
        if ours != theirs:
            self.differences[difference] += 1
            self.lost += ours == self.plain

    def share(self, count: int) -> float:
        return 100 * count / self.judged

    @property
    def same_share(self) -> float:
        return 100 - self.share(self.differences.total())

    @property
    def lost_share(self) -> float:
        return self.share(self.lost)


def compare(text: str, names: Sequence[str], ours: Sequence[Sequence[str]], theirs: Sequence[Verdict],
            tallies: Sequence[Tally]) -> dict[Difference, str]:
    """Adds a text to each theme's tally. Returns an example of each difference, with its place marked."""
    examples = {}
    places = (at for at, character in enumerate(text) if character != "\n")
    for at, name, verdict, *colours in zip(places, names, theirs, *ours, strict=True):
        if text[at].isspace():
            continue
        difference = Difference(name, verdict.scopes.rpartition(" ")[2])
        for tally, our_colour, their_colour in zip(tallies, colours, verdict.colours, strict=True):
            tally.add(our_colour, their_colour, difference)
        if difference not in examples and tuple(colours) != verdict.colours:
            before = text[max(at - 25, 0):at].rpartition("\n")[2].lstrip()
            examples[difference] = before + "▸" + text[at:at + 30].partition("\n")[0]
    return examples
