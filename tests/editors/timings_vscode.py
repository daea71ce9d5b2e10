"""VS Code's rows of timings.py."""

from code_server import VSCode, install_packaged
from timings import C, JSON, Subject

# A blinking cursor is drawn again and again, so the editor would never come to rest.
STILL = {"editor.cursorBlinking": "solid"}


def launch(workspace, plugin):
    return VSCode(workspace, install_packaged if plugin else None, trusted=True, settings=STILL)


# VS Code draws only the first 10,000 characters of a line, so the typing is done there.
SUBJECTS = [Subject("VS Code", launch, (C, JSON._replace(middle=(1, 14))))]
