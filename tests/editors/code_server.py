"""VS Code, run as code-server and used through a headless Chromium."""

import json
import os
import re
import shutil
import signal
import subprocess
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import quote, urlencode

from screen import Cell, Screen, Style, wait_for
from workspace import EDITORS, SOURCE

HERE = Path(__file__).resolve().parent / "vscode"
NODE = EDITORS / "vscode/node"

SETTINGS = {
    "chat.disableAIFeatures": True,
    "editor.autoClosingComments": "never",
    "editor.bracketPairColorization.enabled": False,
    "editor.quickSuggestions": {"other": "off"},
    "editor.stickyScroll.enabled": False,
    "editor.suggestOnTriggerCharacters": False,
    "files.autoSave": "off",
    "files.hotExit": "off",
    "git.enabled": False,
    "security.workspace.trust.banner": "never",
    "security.workspace.trust.startupPrompt": "never",
    "workbench.editorLargeFileConfirmation": 1024,
    "workbench.editor.languageDetection": False,
    "workbench.reduceMotion": "on",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
}


class VSCode:
    """Opens the workspace untrusted, with the extension installed from its .vsix unless told otherwise."""

    shows_whole_lines = False

    def __init__(self, workspace, ropelight=True):
        self.workspace = workspace
        self.data = workspace.folder / "data"
        (self.data / "User").mkdir(parents=True)
        (self.data / "User/settings.json").write_text(json.dumps(SETTINGS))
        (self.data / "Machine").mkdir()
        self.configure({})
        shutil.copytree(HERE / "rival", workspace.folder / "extensions/test.rival-1.0.0")
        # Without the server on the PATH, only the one inside the extension can be running.
        self.environment = {**workspace.environment, "PATH": "/usr/bin:/bin", "EXTENSIONS_GALLERY": "{}"}
        command = [NODE, EDITORS / "vscode/out/node/entry.js", "--user-data-dir", self.data,
                   "--extensions-dir", workspace.folder / "extensions"]
        if ropelight:
            vsix = workspace.folder / "ropelight.vsix"
            for step in ([NODE, SOURCE / "editors/vscode/package.mjs", workspace.binary, vsix],
                         [*command, "--install-extension", vsix]):
                result = subprocess.run(step, env=self.environment, capture_output=True, encoding="utf-8")
                assert result.returncode == 0, result.stdout + result.stderr
        with ExitStack() as stack:
            self.launch(stack, command)
            self.close = stack.pop_all().close

    def launch(self, stack, command):
        log = self.workspace.folder / "code-server.log"
        server = stack.enter_context(subprocess.Popen(
            [*command, "--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry",
             "--disable-update-check", "--disable-proxy"],
            env=self.environment, stdout=stack.enter_context(log.open("w")), stderr=subprocess.STDOUT,
            start_new_session=True))
        stack.callback(os.killpg, server.pid, signal.SIGKILL)
        self.browser = stack.enter_context(subprocess.Popen(
            [NODE, HERE / "browser.cjs", shutil.which("chromium-headless-shell") or shutil.which("chromium")],
            env={**self.environment, "NODE_PATH": str(EDITORS / "vscode/driver/node_modules")},
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8"))
        listening = re.compile(r"listening on http://(127[\d.:]+)/")
        host = wait_for(lambda: listening.search(log.read_text()), log.read_text)[1]
        first = f"vscode-remote://{host}{quote(str(self.workspace.project))}/all.palette"
        query = {"folder": self.workspace.project, "payload": json.dumps([["openFile", first]])}
        self.do("goto", f"http://{host}/?{urlencode(query, quote_via=quote)}")
        self.do("click", ".editor-group-container .view-lines")

    def configure(self, settings):
        """Replaces the machine's settings, which VS Code watches."""
        (self.data / "Machine/settings.json").write_text(json.dumps(settings))

    def do(self, *request):
        print(json.dumps(request), file=self.browser.stdin, flush=True)
        reply = json.loads(self.browser.stdout.readline())
        if "error" in reply:
            raise RuntimeError(f"{reply['error']}\n{self.text()}")
        return reply.get("result")

    def screen(self):
        return Screen([[Cell(character, Style(tuple(colour), bold, italic), squiggled)
                        for character, colour, bold, italic, squiggled in row] for row in self.do("read")])

    def text(self):
        return self.do("evaluate", "document.body.innerText").replace("\xa0", " ")

    def pick(self, query, row):
        """Types into the quick-open box, and takes the row that holds the text `row`."""
        self.do("press", "Escape")
        self.do("press", "F1")
        self.do("fill", ".quick-input-box input", query)
        self.do("click", f".quick-input-list .monaco-list-row:has-text({json.dumps(row)})")

    def run(self, title):
        self.pick(f">{title}", title)

    def open(self, name):
        self.pick(str(self.workspace.project / name), Path(name).name)
        self.do("wait", f".editor-group-container.active .monaco-editor.focused[data-uri$='/{name}']")

    def go_to(self, line, column):
        self.do("press", "Control+Home")
        for key in ["ArrowDown"] * (line - 1) + ["ArrowRight"] * (column - 1):
            self.do("press", key)

    def go_to_end(self):
        self.do("press", "Control+End")

    def type(self, text):
        self.do("type", text)

    def undo(self):
        self.do("press", "Control+z")

    def use_theme(self, shade):
        wanted = ".monaco-workbench." + {"dark": "vs-dark", "light": "vs"}[shade]
        if not self.do("evaluate", f"document.querySelector('{wanted}') !== null"):
            self.run("Preferences: Toggle between Light/Dark Themes")
            self.do("wait", wanted)
        script = "getComputedStyle(document.querySelector('.monaco-editor')).backgroundColor"
        return tuple(map(int, re.findall(r"\d+", self.do("evaluate", script))[:3]))

    def list_diagnostics(self):
        self.do("press", "Alt+F8")

    def show_token(self):
        self.run("Ropelight: Show Token at Cursor")

    def restart(self):
        self.run("Ropelight: Restart Server")
