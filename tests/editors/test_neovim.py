import shutil
import subprocess
import unittest

import scenario
from terminal import Neovim, documented
from workspace import EDITORS, SOURCE, Workspace


class Oldest(scenario.Scenario, scenario.EditorTest):
    version = "oldest"

    @classmethod
    def launch(cls, workspace):
        return Neovim(workspace, cls.version)

    def test_clangd_keeps_its_tokens(self):
        self.editor.run("hi @lsp.type.type guifg=#123456")
        self.open("both.c", "typedef int Count;\nCount total = 42;\n")
        self.see(**{"42": "number"})
        self.editor.run("lua vim.lsp.start({ name = 'clangd', cmd = { 'clangd' } })")
        self.see_colour("Count", (0x12, 0x34, 0x56))
        self.see(**{"42": "number"})

    def test_folds_and_sideways_scrolling(self):
        self.open("folds.palette", "top\n" + "a_string\n" * 5000 + "a_number " * 5000 + "a_keyword\n")
        self.editor.run("setlocal nowrap | 2,5001fold")
        self.see(a_number="number")
        self.editor.go_to_end()
        self.see(a_keyword="keyword")
        self.editor.send("zR2500G0")
        self.see(a_string="string")
        self.editor.run("setlocal wrap")

    def test_health_and_help(self):
        self.editor.run("checkhealth ropelight")
        self.see_text("OK", "Serving", str(self.workspace.binary))
        self.editor.run("quit")
        self.editor.run("help :RopelightToken")
        self.see_text("Show the token under the cursor")
        self.editor.run("helpclose")

    def test_reload_and_new_file_type(self):
        self.open("reloaded.c", "earlier(1);\n")
        self.see(earlier="function")
        self.workspace.write("reloaded.c", "later(2); # remark\n")
        self.editor.run("edit!")
        self.see(later="function")
        self.editor.run("set filetype=python | set syntax=OFF")
        self.see(later="function", remark="comment")

    def test_missing_binary(self):
        self.editor.run("lua require('ropelight').setup({ path = 'absent' })")
        self.editor.restart()
        self.see_text('cannot find "absent"', "PATH")
        self.editor.run("lua require('ropelight').setup()")
        self.editor.restart()
        self.assertEqual(self.read_palette(), self.palette)


class Newest(Oldest):
    version = "newest"


class Enabled(scenario.Editing, scenario.EditorTest):
    """lsp/ropelight.lua, with no call of setup()."""

    @staticmethod
    def launch(workspace):
        editor = Neovim(workspace, "newest", documented("lua", "setup()").replace(
            "require('ropelight').setup()", "vim.lsp.enable('ropelight')"))
        editor.open(workspace.write("known.c", "int x;\n").name)
        return editor


class NoPlugin(scenario.EditorTest):
    @staticmethod
    def launch(workspace):
        return Neovim(workspace, setup="""
            vim.o.runtimepath = vim.env.VIMRUNTIME
            vim.api.nvim_create_autocmd('BufReadPost', { callback = function()
              vim.lsp.start({ cmd = { 'ropelight', 'serve' }, root_dir = vim.fs.root(0, '.ropelight') })
            end })""")

    def test_colours_follow_an_edit(self):
        self.open("stock.c", scenario.PROGRAM)
        self.see(combine="function")
        self.editor.type("/*😀*/ early(), ")
        self.see(early="function", combine="function")


class Batch(unittest.TestCase):
    def setUp(self):
        self.workspace = Workspace()
        self.addCleanup(self.workspace.remove)

    def neovim(self, *arguments):
        return subprocess.run([EDITORS / "neovim-oldest/run", "--clean", "--headless", *arguments],
                              cwd=self.workspace.project, env=self.workspace.environment,
                              stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")

    def test_help_tags_are_current(self):
        shipped, copy = SOURCE / "editors/neovim/doc", self.workspace.project / "doc"
        shutil.copytree(shipped, copy, ignore=shutil.ignore_patterns("tags"))
        self.neovim("-c", "helptags doc", "-c", "quit")
        self.assertEqual((shipped / "tags").read_text(), (copy / "tags").read_text())
