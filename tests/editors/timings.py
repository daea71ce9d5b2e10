"""What a file of 20 MB costs each editor with Ropelight, against the same editor with no plugin.

The figures are the CPU time of the editor's own processes, from a fresh launch. Opening runs from the
command until the first screen is shown and the editor is at rest. A pause is one letter typed in the
middle of the file and all that follows until the editor is at rest again. The editors are the SUBJECTS of
each timings_*.py. Arguments keep only the rows whose names hold one of them.
"""

import importlib
import json
import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from screen import wait_for
from workspace import Workspace, large_c

OPENING_TARGET = 3
PAUSE_TARGET = 1 / 15

RUNS = 3
LETTERS = "abcdefghij"
REST = 1.0  # Seconds. It outlasts the delays after which editors and the server act on an edit.
GIVE_UP = 60  # Seconds. Some highlighters go on through the whole file.


class Sample(NamedTuple):
    name: str
    file: str
    text: Callable
    words: tuple  # On the first screen, and of three colours.
    middle: tuple  # A line and a column inside a name or a string.


def one_line_json():
    item = {"title": "words", "count": 42, "tags": ["a", "b"], "sound": True}
    return json.dumps([item] * 300_000) + "\n"


C = Sample("C", "large.c", large_c, ("static", "scale", "more"), (500_004, 12))
JSON = Sample("one-line JSON", "line.json", one_line_json, ("title", "words", "42"), (1, 10_000_027))


class Subject(NamedTuple):
    name: str
    launch: Callable  # From a workspace, and whether to load the plugin, to an editor.
    samples: tuple = (C, JSON)


def come_to_rest(editor):
    """Waits until the editor uses next to no CPU time, and gives what it has used since its launch."""
    deadline, used = time.monotonic() + GIVE_UP, editor.cpu_seconds()
    while True:
        time.sleep(REST)
        before, used = used, editor.cpu_seconds()
        if used - before < REST / 50 or time.monotonic() > deadline:
            return used


def measure(editor, sample, plugin):
    """The seconds of opening, and the mean of those of a pause."""
    def shown():
        screen = editor.screen()
        styles = {screen.style(word) for word in sample.words}
        return len(styles - {None}) == len(sample.words) if plugin else screen.cells(sample.words[0])

    launched = come_to_rest(editor)
    editor.open(sample.file)
    wait_for(shown, editor.text)
    opening = come_to_rest(editor) - launched

    editor.go_to(*sample.middle)
    come_to_rest(editor)
    editor.type("qq")  # The first change has work of its own, such as making a swap file.
    wait_for(lambda: "qq" in editor.text(), editor.text)
    before = after = come_to_rest(editor)
    for letter in LETTERS:
        editor.type(letter)
        after = come_to_rest(editor)
    return opening, (after - before) / len(LETTERS)


def launch_and_measure(subject, sample, plugin):
    workspace = Workspace()
    try:
        workspace.write(sample.file, sample.text())
        editor = subject.launch(workspace, plugin)
        try:
            return measure(editor, sample, plugin)
        finally:
            editor.close()
    finally:
        workspace.remove()


def row(subject, sample):
    """The cells of a row, and whether it meets both targets."""
    runs = [(*launch_and_measure(subject, sample, False), *launch_and_measure(subject, sample, True))
            for _ in range(RUNS)]
    plain_opening, plain_pause, opening, pause = map(statistics.median, zip(*runs))
    opening_ratio, pause_ratio = opening / plain_opening, (pause - plain_pause) / plain_opening
    met = opening_ratio <= OPENING_TARGET and pause_ratio < PAUSE_TARGET
    return [f"{plain_opening * 1000:,.0f} ms", f"{opening * 1000:,.0f} ms", f"{opening_ratio:.2f}",
            f"{plain_pause * 1000:,.1f} ms", f"{pause * 1000:,.1f} ms", f"{pause_ratio:.3f}",
            "met" if met else "MISSED"], met


def main(filters):
    files = sorted(Path(__file__).parent.glob("timings_*.py"))
    subjects = [subject for file in files for subject in importlib.import_module(file.stem).SUBJECTS]
    rows = [(f"{subject.name}, {sample.name}", subject, sample)
            for subject in subjects for sample in subject.samples]
    rows = [row for row in rows if not filters or any(part in row[0] for part in filters)]
    if not rows:
        print(f"No row is named {' or '.join(filters)}.", file=sys.stderr)
        return 2
    print(f"| editor, file | opening, plain | with Ropelight | ratio (at most {OPENING_TARGET}) "
          f"| a pause, plain | with Ropelight | added, over plain opening (under {PAUSE_TARGET:.3f}) "
          "| targets |")
    print("|---" * 8 + "|")
    status = 0
    for name, subject, sample in rows:
        cells, met = row(subject, sample)
        print("|", " | ".join([name, *cells]), "|", flush=True)
        status |= not met
    return status


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
