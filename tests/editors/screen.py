"""What an editor shows: rows of characters, each with its style."""

import re
import time
from typing import NamedTuple

PATIENCE = 90  # Seconds. Only a failing test waits this long.


class Style(NamedTuple):
    colour: tuple | None = None  # Red, green and blue; None for the terminal's own.
    bold: bool = False
    italic: bool = False
    struck: bool = False


class Cell(NamedTuple):
    character: str
    style: Style
    underlined: bool


class Screen:
    def __init__(self, rows):
        self.rows = rows
        self.lines = ["".join(cell.character for cell in row) for row in rows]

    def __str__(self):
        return "\n".join(line.rstrip() for line in self.lines).rstrip()

    def cells(self, word):
        """The cells of the first place where `word` stands by itself, or none."""
        pattern = rf"\b{word}\b" if word.isidentifier() or word.isdigit() else re.escape(word)
        for row, line in zip(self.rows, self.lines):
            if found := re.search(pattern, line):
                return row[found.start():found.end()]
        return []

    def style(self, word):
        """The one style of `word`, or None if it is not shown or is painted in pieces."""
        styles = {cell.style for cell in self.cells(word)}
        return styles.pop() if len(styles) == 1 else None

    def underlined(self, word):
        return any(cell.underlined for cell in self.cells(word))


def wait_for(condition, describe, patience=PATIENCE):
    """Polls until `condition` gives something true, and returns that."""
    start = time.monotonic()
    while not (result := condition()):
        waited = time.monotonic() - start
        if waited > patience:
            raise TimeoutError(describe())
        time.sleep(min(0.2, 0.005 + waited / 20))
    return result


def contrast(one, other):
    """The WCAG contrast ratio of two colours."""
    def luminance(colour):
        linear = [part / 3294.6 if part <= 10 else ((part / 255 + 0.055) / 1.055) ** 2.4 for part in colour]
        return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2] + 0.05

    darker, lighter = sorted([luminance(one), luminance(other)])
    return lighter / darker
