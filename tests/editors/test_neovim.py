import shutil
import subprocess
import unittest

import comparison
import languages
import scenario
from screen import wait_for
from terminal import Neovim, documented
from workspace import EDITORS, SOURCE, Workspace


class Oldest(scenario.Scenario, languages.Languages, scenario.EditorTest):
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

    def test_new_names(self):
        self.editor.run("enew")
        self.editor.type("first_named(a_string);")
        self.editor.run("write first.c")
        self.see(first_named="function")
        self.editor.run("file second.c")
        self.editor.type("renamed(1), ")
        self.see(first_named="function", renamed="function")
        self.editor.run("set filetype= | saveas third.palette")
        self.see(a_string="string", renamed=None)
        self.editor.run("file fourth.unheard_of")
        self.see(a_string=None)

    def test_carriage_return_in_a_line(self):
        self.open("stray.c", "int stray;\n/* \r */ one(1);\ntwo(22);\n")
        self.see(one="function", two="function", **{"22": "number"})

    def test_percent_in_every_mode(self):
        self.open_tale("modes.tale", "say f(a, ')' (b)) kept\nsay g('( x )') begin y end rest\n")
        self.editor.send("0d%")  # The first bracket on the line is the one.
        self.see_line(" kept")
        self.editor.send("j0f'l%")  # Those of a string pair up among themselves.
        self.editor.type("_")
        self.see_line("say g('( x _)') begin y end rest")
        self.editor.send("0fblv%d")
        self.see_line("say g('( x _)') b rest")
        self.editor.send("1%^")
        self.editor.type("_")
        self.see_line(" _kept")

    def test_with_directives_in_a_large_file(self):
        self.workspace.write("directives.c", "#if defined(A)\n#endif\n" + "int padding;\n" * 80_000)
        self.editor.open("directives.c")
        self.see_name("directives.c", "c")
        self.editor.send("%")
        self.editor.type("_")
        self.see_line("_#endif")

    def test_matching_bracket_is_highlighted(self):
        self.editor.run("hi MatchParen guifg=#123456")
        self.open_tale("shown.tale", "say ( ') ' inner)after\n")
        self.editor.go_to(1, 5)
        wait_for(lambda: [cell.style.colour == (0x12, 0x34, 0x56) for cell in self.editor.screen().rows[0]
                          if cell.character == ")"] == [False, True], self.editor.text)

    def test_known_languages_keep_their_keys(self):
        self.open("known.c", "int known(void) {\n  return 1;\n}\n")
        self.see(known="function")
        self.editor.run("echo 'keys:' maparg('%', 'n') maparg('zc') '.' &filetype &l:statusline =~ 'rope'")
        self.see_text("keys: <Plug>(MatchitNormalForward)  . c 0")

    def test_as_a_client_of_neovim(self):
        self.editor.run("autocmd LspAttach attached.palette let g:attached = 'fired'")
        self.open("attached.palette", "attached a_string a_variable\n")
        self.see(a_string="string")
        self.editor.run("lua print(vim.g.attached, vim.lsp.get_clients({ bufnr = 0 })[1].name)")
        self.see_text("fired ropelight")
        self.editor.run("lua vim.lsp.buf_detach_client(0, vim.lsp.get_clients({ bufnr = 0 })[1].id)")
        self.see(a_string=None)

    def test_users_groups_win(self):
        self.editor.run("hi @ropelight.variable guifg=#123456 | hi @ropelight.comment guifg=#654321")
        self.addCleanup(self.editor.run, "hi! link @ropelight.variable RopelightVariable"
                        " | hi! link @ropelight.comment @comment")
        self.open("styled.c", "return styled; // remark\n")
        self.see_colour("styled", (0x12, 0x34, 0x56))
        self.see_colour("remark", (0x65, 0x43, 0x21))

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

    def test_switched_off_again(self):
        self.open("off.palette", "off a_string\n")
        self.see(a_string="string")
        self.editor.run("lua vim.lsp.enable('ropelight', false)")
        self.see(a_string=None)
        self.editor.run("lua vim.lsp.enable('ropelight')")
        self.editor.run("doautocmd FileType")
        self.see(a_string="string")


class Habamax(comparison.Comparison):
    version = "oldest"
    scheme = "vim.cmd.colorscheme('habamax') vim.g.markdown_fenced_languages = { 'vim' }\n"

    @classmethod
    def launch(cls, workspace, plugin):
        return Neovim(workspace, cls.version, cls.scheme + (documented("lua", "setup()") if plugin else ""))

    def test_marks_in_comments_are_kept(self):
        plain, ours = self.screens("a.py")
        self.assertNotEqual(plain.style("TODO"), plain.style("tidy"))
        self.assertEqual(ours.style("TODO"), plain.style("TODO"))

    def test_a_fence_that_only_neovim_knows_is_kept(self):
        def kept():  # Tree-sitter may take a moment over the fence.
            plain, ours = ([screen.style(word) for word in ("let", "quoted", "1234")]
                           for screen in self.screens("a.md"))
            return len(set(plain)) == 3 and ours == plain

        wait_for(kept, self.editors[1].text)


class NewestHabamax(Habamax):
    """Here tree-sitter highlights Markdown."""

    version = "newest"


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

    def neovim(self, *arguments, version="oldest"):
        return subprocess.run([EDITORS / f"neovim-{version}/run", "--clean", "--headless", *arguments],
                              cwd=self.workspace.project, env=self.workspace.environment,
                              stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")

    def test_the_server_has_the_text(self):
        for version in "oldest", "newest":
            with self.subTest(version):
                result = self.neovim("--cmd", f"set runtimepath+={SOURCE}/editors/neovim",
                                     "-l", SOURCE / "tests/editors/neovim/documents.lua", version=version)
                self.assertEqual(result.returncode, 0, result.stderr)

    def test_help_tags_are_current(self):
        shipped, copy = SOURCE / "editors/neovim/doc", self.workspace.project / "doc"
        shutil.copytree(shipped, copy, ignore=shutil.ignore_patterns("tags"))
        self.neovim("-c", "helptags doc", "-c", "quit")
        self.assertEqual((shipped / "tags").read_text(), (copy / "tags").read_text())
