"""Neovim and Emacs, run in tmux: real keys go in, and real colours come out."""

import os
import re
import shlex
import subprocess

import processes
from screen import Cell, Screen, Style, wait_for
from workspace import EDITORS, SOURCE

# A folder with a later Eglot and the libraries that it needs, to test in place of Emacs's own.
OTHER_EGLOT = ["-L", os.environ["EGLOT"]] if "EGLOT" in os.environ else []

ATTRIBUTES = {"1": "bold", "3": "italic", "9": "struck"}


def parse(capture):
    """Reads text with the escape sequences that tmux writes for true colour."""
    rows, style, underlined = [[]], Style(), False
    for sequence, character in re.findall(r"\x1b\[([\d;:]*)m|([\s\S])", capture):
        if character == "\n":
            rows.append([])
        elif character:
            rows[-1].append(Cell(character, style, underlined))
        codes = iter([] if character else sequence.split(";"))
        for code in codes:
            if code in ("38", "48", "58"):
                colour = tuple(int(next(codes)) for _ in range(3 if next(codes) == "2" else 1))
                style = style._replace(colour=colour) if code == "38" else style
            elif code in ("", "0"):
                style, underlined = Style(), False
            elif code == "39":
                style = style._replace(colour=None)
            elif code in ATTRIBUTES:
                style = style._replace(**{ATTRIBUTES[code]: True})
            elif code.split(":")[0] == "4":
                underlined = True
    return Screen(rows)


def documented(language, holding):
    """The first example in docs/editors.md that holds a text, as it is written there."""
    manual = (SOURCE / "docs/editors.md").read_text()
    examples = re.findall(rf"```{language}\n(.*?)```", manual, re.DOTALL)
    return next(example for example in examples if holding in example)


class Terminal:
    shows_whole_lines = True

    def __init__(self, workspace, command):
        self.workspace = workspace
        checkout = workspace.folder / "home/src/ropelight"  # Where the manual has it.
        if not checkout.exists():
            checkout.parent.mkdir()
            checkout.symlink_to(SOURCE)
        line = shlex.join(["env", "COLORTERM=truecolor", "TERM=tmux-256color", *map(str, command)])
        self.tmux("new-session", "-d", "-x", "140", "-y", "45", "-c", workspace.project, "exec " + line)
        wait_for(lambda: "editor is ready" in self.text(), self.text)

    def tmux(self, *arguments):
        command = ["tmux", "-u", "-f", "/dev/null", "-S", self.workspace.folder / "tmux", *arguments]
        return subprocess.run(command, env=self.workspace.environment, check=True, stdout=subprocess.PIPE,
                              encoding="utf-8").stdout

    def send(self, text):
        self.tmux("send-keys", "-H", *(f"{byte:02x}" for byte in text.encode()))

    def screen(self):
        return parse(self.tmux("capture-pane", "-e", "-p"))

    def text(self):
        return re.sub(r" +\n", "\n", self.tmux("capture-pane", "-p", "-J"))

    def cpu_seconds(self):
        editor = processes.family(int(self.tmux("display-message", "-p", "#{pane_pid}")))
        return processes.cpu_seconds(editor - self.workspace.servers())

    def close(self):
        self.tmux("kill-server")


class Neovim(Terminal):
    def __init__(self, workspace, version="oldest", setup=None):
        init = workspace.folder / "init.lua"
        init.write_text(documented("lua", "setup()") if setup is None else setup)
        options = "set termguicolors background=dark hidden noswapfile shortmess+=IF cmdheight=3"
        super().__init__(workspace, [EDITORS / f"neovim-{version}/run", "-i", "NONE", "--cmd", options,
                                     "-u", init, "-c", "echo 'editor is ready'"])

    def run(self, command):
        self.send(f":{command}\r")

    def open(self, name):
        self.run(f"edit {name}")

    def go_to(self, line, column):
        self.send(f"{line}G{column}|")

    def go_to_end(self):
        self.send("G$")

    def type(self, text):
        self.send(f"i{text}\x1c\x0e")  # Unlike Escape, this way out of Insert mode starts no other key.

    def undo(self):
        self.send("u")

    def use_theme(self, shade):
        self.run(f"set background={shade}")
        return {"dark": (20, 22, 27), "light": (224, 226, 234)}[shade]

    def list_diagnostics(self):
        self.run("lua vim.diagnostic.open_float({ scope = 'buffer' })")

    def show_token(self):
        self.run("RopelightToken")

    def restart(self):
        self.run("RopelightRestart")

    def toggle_comment(self):
        self.send("gcc")

    def jump_forward(self):
        """From an opening bracket to the place before its match."""
        self.send("%")

    def jump_back(self):
        """From a closing bracket to the place before its match."""
        self.send("%")

    def toggle_fold(self):
        self.send("za")

    def fold_all(self):
        self.send("zM")

    def unfold_all(self):
        self.send("zR")

    def status_line(self):
        return self.screen().lines[-5]


class Emacs(Terminal):
    @staticmethod
    def documented_setup():
        return documented("elisp", "global-ropelight-mode")

    def __init__(self, workspace, setup=None):
        init = workspace.folder / "set-up.el"
        init.write_text(f"""
            (setq large-file-warning-threshold nil create-lockfiles nil auto-save-default nil
                  suggest-key-bindings nil frame-background-mode 'dark inhibit-startup-screen t
                  initial-scratch-message "editor is ready")
            (menu-bar-mode -1)
            (frame-set-background-mode nil)
            {self.documented_setup() if setup is None else setup}""")
        # Before the terminal's Lisp is loaded, whose compilation would fail at a moment of its own.
        (workspace.folder / "early-init.el").write_text("(setq native-comp-jit-compilation nil)")
        super().__init__(workspace, [EDITORS / "emacs/run", "-nw", "--no-site-file", "--init-directory",
                                     workspace.folder, *OTHER_EGLOT, "-l", init])

    def run(self, form):
        self.send(f"\x1b:(ignore {form})\r")

    def command(self, name):
        self.send(f"\x1bx{name}\r")

    def open(self, name):
        self.run(f'(find-file "{self.workspace.project / name}") (delete-other-windows)')

    def go_to(self, line, column):
        self.run(f"(goto-char 1) (forward-line {line - 1}) (forward-char {column - 1})")

    def go_to_end(self):
        self.send("\x1b>")

    def type(self, text):
        self.send(text)

    def undo(self):
        self.send("\x1f")

    def use_theme(self, shade):
        self.run(f"(setq frame-background-mode '{shade}) (frame-set-background-mode nil)")
        return {"dark": (0, 0, 0), "light": (255, 255, 255)}[shade]

    def list_diagnostics(self):
        self.command("flymake-show-buffer-diagnostics")

    def show_token(self):
        self.command("ropelight-show-token")

    def restart(self):
        self.command("ropelight-restart")

    def toggle_comment(self):
        self.send("\x01\x00\x05\x1b;")  # C-a C-SPC C-e M-;

    def jump_forward(self):
        self.send("\x1b\x06\x02")  # C-M-f C-b

    def jump_back(self):
        self.send("\x06\x1b\x02")  # C-f C-M-b

    def toggle_fold(self):
        self.send("\x03@\x03")

    def fold_all(self):
        self.send("\x03@\x14")

    def unfold_all(self):
        self.send("\x03@\x01")

    def status_line(self):
        return next((line for line in self.screen().lines if " F1 " in line), "")
