"""How far painting everything changes the colours that the real VS Code gives by itself.

    vscode_colours.py FILE...

Each file's first lines are read off the screen in two launches, without the extension and with it. Blanks are
not counted. A character loses its colour if it had one and is now shown as plain text.
"""

import sys
from collections import Counter, defaultdict
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

from code_server import MARK_PAINTED, VSCode
from screen import wait_for
from workspace import Workspace

SAME_TARGET = 0.94
LOST_TARGET = 0.02

LINES = 100
SHADES = "dark", "light"
EVERYTHING = {"ropelight.paint": "everything", **MARK_PAINTED}


class Look(NamedTuple):
    plain: tuple  # The colour of plain text.
    cells: list  # All but blanks.


class Agreement(NamedTuple):
    characters: int
    same: float
    lost: float
    painted: float


def copy_heads(workspace, files):
    """Gives the copies' names."""
    names = [f"real/{index}-{file.name}" for index, file in enumerate(files)]
    for name, file in zip(names, files):
        lines = file.read_text(encoding="utf-8-sig").split("\n")[:LINES]
        workspace.write(name, "\n".join(line for line in lines if len(line) < 2500))
    return names


def look_at(editor, name, painted):
    """The open file, once it has VS Code's colours and, if `painted`, Ropelight's."""
    text = "".join((editor.workspace.project / name).read_text().split())
    seen = [None]

    def settled():
        seen.append([cell for row in editor.screen().rows for cell in row if not cell.character.isspace()])
        before, cells = seen[-2:]
        own = {cell.style.colour for cell in cells if not cell.style.struck}
        return (cells == before and "".join(cell.character for cell in cells) == text
                and (any(cell.style.struck for cell in cells) if painted else len(own) > 1) and cells)

    cells = wait_for(settled, lambda: f"{name}\n{editor.screen()}")
    return Look(editor.colour_of(".view-lines", "color"), cells)


def look_at_all(editor, names, painted):
    """By shade and name."""
    editor.do("resize", 1280, 20 * LINES + 200)
    looks = {}
    for shade in SHADES:
        editor.use_theme(shade)
        for name in names:
            editor.open(name)
            looks[shade, name] = look_at(editor, name, painted)
    editor.do("resize", 1280, 800)
    return looks


def agreement(own, ours, keys):
    counts = Counter()
    for key in keys:
        for old, new in zip(own[key].cells, ours[key].cells, strict=True):
            before, after = old.style.colour, new.style.colour
            counts.update(all=1, same=before == after, lost=before != after == own[key].plain,
                          painted=new.style.struck)
    return Agreement(counts["all"], *(counts[kind] / counts["all"] for kind in ("same", "lost", "painted")))


def differences(own, ours, keys, most=25):
    """The commonest changes of colour, each with some of the text that it befell."""
    changes = defaultdict(list)
    for key in keys:
        pairs = zip(own[key].cells, ours[key].cells, strict=True)
        for (before, after), run in groupby(pairs, lambda pair: (pair[0].style.colour, pair[1].style.colour)):
            if before != after:
                change = f"{key[1]}: #{bytes(before).hex()} became #{bytes(after).hex()}"
                changes[change].append("".join(old.character for old, _ in run))
    sizes = Counter({change: len("".join(texts)) for change, texts in changes.items()})
    return "\n".join(f"{size:6} {change}: {' '.join(dict.fromkeys(changes[change])):.70}"
                     for change, size in sizes.most_common(most))


def launch_and_look(files, painted):
    workspace = Workspace()
    try:
        names = copy_heads(workspace, files)
        editor = VSCode(workspace, settings=EVERYTHING) if painted else VSCode(workspace, install=None)
        try:
            return look_at_all(editor, names, painted)
        finally:
            editor.close()
    finally:
        workspace.remove()


def main(files):
    own, ours = launch_and_look(files, painted=False), launch_and_look(files, painted=True)
    print("| files | theme | characters | same colour | lost | painted by Ropelight |")
    print("|---|---|--:|--:|--:|--:|")
    status = 0
    for suffix in [*sorted({file.suffix for file in files} - {""}), ""]:
        for shade in SHADES:
            found = agreement(own, ours, [key for key in own if key[0] == shade and key[1].endswith(suffix)])
            print(f"| {suffix or 'all'} | {shade} | {found.characters:,} | {found.same:.1%} "
                  f"| {found.lost:.1%} | {found.painted:.0%} |")
            status |= not suffix and (found.same < SAME_TARGET or found.lost > LOST_TARGET)
    for shade in SHADES:
        print(f"\n{shade}\n{differences(own, ours, [key for key in own if key[0] == shade])}")
    return status


if __name__ == "__main__":
    sys.exit(main(list(map(Path, sys.argv[1:]))) if sys.argv[1:] else __doc__)
