"""Times a 20 MB C file in each editor, with Ropelight and with the editor's own highlighter."""

import statistics
import time
from functools import partial

from code_server import VSCode
from screen import wait_for
from terminal import Emacs, Neovim
from workspace import Workspace, large_c

RUNS = 3
GIVE_UP = 60  # Seconds.

NO_C_MODE = "(require 'ropelight) (global-ropelight-mode) (setq auto-mode-alist nil)"

ROWS = [
    ("Neovim 0.10", "Ropelight", Neovim),
    ("Neovim 0.10", "its own", partial(Neovim, setup="")),
    ("Emacs 30, `fundamental-mode`", "Ropelight", partial(Emacs, setup=NO_C_MODE)),
    ("Emacs 30, `c-mode`", "Ropelight", Emacs),
    ("Emacs 30, `c-mode`", "its own", partial(Emacs, setup="")),
    ("VS Code", "Ropelight", VSCode),
    ("VS Code", "its own", partial(VSCode, ropelight=False)),
]


def seconds(editor, act, done):
    """From the first key until the last screen is right; None if it does not get there."""
    start = time.monotonic()
    act()
    editor.go_to_end()
    try:
        wait_for(lambda: done(editor.screen()), str, GIVE_UP)
    except TimeoutError:
        return None
    return time.monotonic() - start


def measure(editor):
    # The right colours are those that the same lines get in a small file.
    words = ["closing_words", "last_call", "continue", "77"]

    def styles(screen):
        return [screen.style(word) for word in words]

    editor.open("small.c")
    wait_for(lambda: len(set(styles(editor.screen())) - {None}) > 2, editor.text)
    time.sleep(2)  # A highlighter may paint in several passes, and does not say which is the last.
    right = styles(editor.screen())
    editor.open("all.palette")
    wait_for(lambda: "plain_text" in editor.text(), editor.text)

    opening = seconds(editor, lambda: editor.open("large.c"), lambda screen: styles(screen) == right)
    editor.go_to(1, 1)
    wait_for(lambda: "first_line" in editor.text(), editor.text, 600)
    editing = seconds(editor, lambda: editor.type("/*"), lambda screen: set(styles(screen)) == {right[0]})
    return opening, editing


def row(launch):
    runs = []
    while len(runs) < RUNS and (None, None) not in runs:
        workspace = Workspace()
        text = large_c()
        workspace.write("large.c", text)
        workspace.write("small.c", text[text.index("// closing_words"):])
        editor = launch(workspace)
        try:
            runs.append(measure(editor))
        finally:
            editor.close()
            workspace.remove()
    return [f"not within {GIVE_UP} s" if None in times else f"{statistics.median(times):.2f} s"
            for times in zip(*runs)]


def main():
    print("| editor | highlighter | open, and see the end | type `/*` at the top, and see the end |")
    print("|---|---|---|---|")
    for editor, highlighter, launch in ROWS:
        print("|", " | ".join([editor, highlighter, *row(launch)]), "|", flush=True)


if __name__ == "__main__":
    main()
