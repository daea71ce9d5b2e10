"""VS Code, run as code-server and used through a headless Chromium."""

import json
import os
import platform
import re
import shlex
import shutil
import signal
import subprocess
from contextlib import ExitStack
from pathlib import Path
from urllib.parse import quote, urlencode

import processes
from screen import Cell, Screen, Style, wait_for
from workspace import EDITORS, SOURCE

HERE = Path(__file__).resolve().parent / "vscode"
NODE = EDITORS / "vscode/node"

SETTINGS = {
    "[markdown]": {"editor.wordWrap": "off"},
    "chat.disableAIFeatures": True,
    "editor.autoClosingComments": "never",
    "editor.bracketPairColorization.enabled": False,
    "editor.quickSuggestions": {"other": "off"},
    "editor.stickyScroll.enabled": False,
    "editor.suggestOnTriggerCharacters": False,
    "files.autoSave": "off",
    "files.hotExit": "off",
    "security.workspace.trust.banner": "never",
    "security.workspace.trust.startupPrompt": "never",
    "workbench.editorLargeFileConfirmation": 1024,
    "workbench.editor.languageDetection": False,
    "workbench.reduceMotion": "on",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
}

# Whatever a token provider paints is struck through as well, and keeps its colour.
MARK_PAINTED = {"editor.semanticTokenColorCustomizations": {"rules": {"*": {"strikethrough": True}}}}


def run(command, **options):
    result = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert result.returncode == 0, result.stdout + result.stderr


def install_packaged(workspace, code):
    """With $ROPELIGHT_WEB, the extension's only binary is for another platform, so it runs that package."""
    vsix = workspace.folder / "ropelight.vsix"
    web = os.environ.get("ROPELIGHT_WEB")
    processor = {"x86_64": "x64", "aarch64": "arm64"}[platform.machine()]
    binary = workspace.folder / f"ropelight-{'aix' if web else 'linux'}-{processor}"
    # As if it had lost its mode on the way.
    shutil.copyfile(workspace.binary, binary)
    servers = [binary, web] if web else [binary]
    run([NODE, SOURCE / "editors/vscode/package.mjs", "--universal", vsix, *servers],
        env=workspace.environment)
    run([*code, "--install-extension", vsix])


def install_as_documented(workspace, code):
    """Runs the manual's commands in a copy of the source, where the server has been built already."""
    source = workspace.folder / "source"
    for part in "editors/vscode", "grammars/schema", "server/names":
        shutil.copytree(SOURCE / part, source / part, ignore=shutil.ignore_patterns("node_modules", "*.vsix"))
    built = f"mkdir -p build/release/bin && cp {shlex.quote(str(workspace.binary))} build/release/bin"
    for name, script in ("scripts/run", built), ("bin/code", f'exec {shlex.join(map(str, code))} "$@"'):
        (source / name).parent.mkdir()
        (source / name).write_text(f"#!/bin/sh\n{script}\n")
        (source / name).chmod(0o755)
    commands = re.search(r"```sh\n(.*?)```", (SOURCE / "docs/vscode.md").read_text(), re.DOTALL)[1]
    path = f"{source}/bin:{os.environ['PATH']}"
    run(["sh", "-ec", commands], cwd=source, env={**os.environ, "PATH": path, "npm_config_audit": "false"})


class VSCode:
    """Opens the workspace, after `install` has put the extension in. With None for that, VS Code is plain."""

    shows_whole_lines = False

    def __init__(self, workspace, install=install_packaged, trusted=False, settings=None):
        self.workspace = workspace
        self.used = {}
        self.data = workspace.folder / "data"
        (self.data / "User").mkdir(parents=True)
        (self.data / "User/settings.json").write_text(json.dumps({**SETTINGS, **(settings or {})}))
        (self.data / "Machine").mkdir()
        self.configure({})
        shutil.copytree(HERE / "rival", workspace.folder / "extensions/test.rival-1.0.0")
        # Without the server on the PATH, only the one inside the extension can be running.
        self.environment = {**workspace.environment, "PATH": "/usr/bin:/bin", "EXTENSIONS_GALLERY": "{}"}
        command = [NODE, EDITORS / "vscode/out/node/entry.js", "--user-data-dir", self.data,
                   "--extensions-dir", workspace.folder / "extensions"]
        if install:
            variables = [f"{name}={value}" for name, value in self.environment.items()]
            install(workspace, ["env", "-i", *variables, *command])
        if trusted:
            command.append("--disable-workspace-trust")
        with ExitStack() as stack:
            self.launch(stack, command)
            self.close = stack.pop_all().close

    def launch(self, stack, command):
        log = self.workspace.folder / "code-server.log"
        self.server = stack.enter_context(subprocess.Popen(
            [*command, "--auth", "none", "--bind-addr", "127.0.0.1:0", "--disable-telemetry",
             "--disable-update-check", "--disable-proxy"],
            env=self.environment, stdout=stack.enter_context(log.open("w")), stderr=subprocess.STDOUT,
            start_new_session=True))
        stack.callback(os.killpg, self.server.pid, signal.SIGKILL)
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

    def screen(self, which=".editor-group-container.active .monaco-editor"):
        return Screen([[Cell(character, Style(tuple(colour), *font), squiggled)
                        for character, colour, *font, squiggled in row] for row in self.do("read", which)])

    def status(self):
        return self.do("evaluate", "document.querySelector('.statusbar').innerText")

    def cursor(self):
        return tuple(map(int, re.search(r"Ln (\d+), Col (\d+)", self.status()).groups()))

    def cpu_seconds(self):
        """Of the browser, code-server and its extension host, but not the driver or Ropelight's server."""
        pids = processes.family(self.server.pid) | processes.family(self.browser.pid)
        for pid in pids - {self.browser.pid} - self.workspace.servers():
            # What a process used still counts once it has ended.
            self.used[pid] = max(self.used.get(pid, 0), processes.cpu_seconds([pid]))
        return sum(self.used.values())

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
        self.do("wait", f".editor-group-container.active .monaco-editor.focused[data-uri$='/{quote(name)}']")

    def go_to(self, line, column):
        self.do("press", "Control+g")
        self.do("fill", ".quick-input-box input", f":{line}:{column}")
        self.do("wait", f".quick-input-list .monaco-list-row:has-text('line {line}')")
        self.do("press", "Enter")
        self.do("wait", ".editor-group-container.active .monaco-editor.focused")

    def go_to_end(self):
        self.do("press", "Control+End")

    def type(self, text):
        self.do("type", text)

    def undo(self):
        self.do("press", "Control+z")

    def toggle_comment(self):
        self.do("press", "Control+/")

    def jump_forward(self):
        """From an opening bracket to the place before its match."""
        start = self.cursor()
        self.do("press", "Control+Shift+Backslash")
        wait_for(lambda: self.cursor() != start, self.status)

    def use_theme(self, shade):
        wanted = ".monaco-workbench." + {"dark": "vs-dark", "light": "vs"}[shade]
        if not self.do("evaluate", f"document.querySelector('{wanted}') !== null"):
            self.run("Preferences: Toggle between Light/Dark Themes")
            self.do("wait", wanted)
        return self.colour_of(".monaco-editor", "backgroundColor")

    def colour_of(self, selector, part):
        script = f"getComputedStyle(document.querySelector('{selector}')).{part}"
        return tuple(map(int, re.findall(r"\d+", self.do("evaluate", script))[:3]))

    def list_diagnostics(self):
        self.do("press", "Alt+F8")

    def show_token(self):
        self.run("Ropelight: Show Token at Cursor")

    def restart(self):
        self.run("Ropelight: Restart Server")
