"""VS Code's rows of timings.py."""

from code_server import VSCode, install_packaged
from timings import Subject

# A blinking cursor is drawn again and again, so the editor would never come to rest.
STILL = {"editor.cursorBlinking": "solid"}


def launch(workspace, plugin):
    return VSCode(workspace, install_packaged if plugin else None, trusted=True, settings=STILL)


SUBJECTS = [Subject("VS Code", launch)]
