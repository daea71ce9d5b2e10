"""What `ropelight grammar package` makes, installed as docs/packaging.md says and then used."""

import json
import shutil
import unittest

import terminal
from code_server import VSCode, install_packaged, run
from screen import wait_for
from workspace import EDITORS, Workspace

# Each of these characters means something in Lua, Lisp, XML or a mode line.
TITLE = """Yarn's "%b" <&> \\é"""
FILE = "one+.spun.txt"
YARN = {
    "name": "yarn",
    "files": ["*.yarn", "Yarnfile", "*+.spun.txt"],
    "comments": {"line": "'\\"},
    "brackets": [["«", "»"], ["(", ")"]],
    "modes": {"main": {"default": "", "rules": [
        {"words": ["spin"], "token": "keyword"},
        {"match": '"[^"]*"', "token": "string"},
        {"match": "[«»()]", "token": "punctuation"},
    ]}},
}


class Packaged:
    """Subclasses say how to `launch` the editor with the package that lies in a folder."""

    def open_packaged(self, with_ropelight):
        self.workspace = workspace = Workspace()
        self.addCleanup(workspace.remove)
        author = workspace.folder / "author"
        author.mkdir()
        (author / "yarn.json").write_text(json.dumps(YARN))
        run([workspace.binary, "grammar", "package", "yarn.json", "--title", TITLE, "--description", TITLE],
            cwd=author, env=workspace.environment)
        (author / "yarn.json").unlink()
        workspace.write(FILE, 'spin plain «"wool" tail»\nlast\n')
        self.editor = self.launch(author / "dist", with_ropelight)
        self.addCleanup(self.editor.close)
        self.editor.open(FILE)
        return self.editor

    def see(self, text):
        wait_for(lambda: text in str(self.editor.screen()), self.editor.text)

    def test_name_colours_brackets_and_comments(self):
        def coloured():
            styles = set(map(editor.screen().style, ["spin", "plain", "wool"]))
            return len(styles - {None}) == 3

        editor = self.open_packaged(with_ropelight=True)
        wait_for(coloured, editor.text)
        self.see_language()
        editor.go_to(1, 12)
        editor.jump_forward()
        editor.type("_end")
        self.see("tail_end»")
        editor.go_to(2, 1)
        editor.toggle_comment()
        self.see("'\\ last")


class InTerminal(Packaged):
    def show_warnings(self):
        """Neovim's is the last message, and so on screen already."""

    def test_without_ropelight_it_says_what_is_missing(self):
        editor = self.open_packaged(with_ropelight=False)
        self.show_warnings()
        self.see("for its colours")
        editor.go_to(2, 1)
        editor.toggle_comment()
        self.see("'\\ last")


class InNeovim(InTerminal, unittest.TestCase):
    def launch(self, dist, with_ropelight):
        plugins = self.workspace.folder / "home/.local/share/nvim/site/pack/languages/start"
        shutil.copytree(dist / "yarn.nvim", plugins / "yarn.nvim")
        setup = "vim.opt.rtp:append('~/src/ropelight/editors/neovim')"
        editor = terminal.Neovim(self.workspace, setup=setup if with_ropelight else "")
        editor.open("all.palette")
        return editor

    def see_language(self):
        # Without setup(), a file of any other language is left alone. This one's turn came first.
        self.editor.run("echo [&filetype, &matchpairs, getbufvar('all.palette', 'ropelight_language')]")
        self.see("['yarn', '«:»,(:)', '']")


class InEmacs(InTerminal, unittest.TestCase):
    def launch(self, dist, with_ropelight):
        # One Emacs installs it, and the next finds it by its autoloads.
        folder = f'(setq package-user-dir "{self.workspace.folder}/elpa")'
        install = f'(progn {folder} (package-install-file "{dist}/yarn-rope-mode-0.1.0.tar"))'
        run([EDITORS / "emacs/run", "-Q", "--batch", "--eval", install], env=self.workspace.environment)
        setup = """(add-to-list 'load-path "~/src/ropelight/editors/emacs")"""
        return terminal.Emacs(self.workspace, setup if with_ropelight else "")

    def show_warnings(self):
        self.editor.run('(display-buffer "*Warnings*")')

    def see_language(self):
        self.see(f"({TITLE} Rope:yarn")


class InVSCode(Packaged, unittest.TestCase):
    def launch(self, dist, with_ropelight):
        def install(workspace, code):
            if with_ropelight:
                install_packaged(workspace, code)
            run([*code, "--install-extension", dist / "yarn-0.1.0.vsix"])

        return VSCode(self.workspace, install)

    def see_language(self):
        status = self.editor.status
        wait_for(lambda: TITLE in status() and "yarn" in status(), status)
        self.assertNotIn("for its colours", self.editor.text())
