import subprocess
import unittest

import comparison
import languages
import scenario
from screen import wait_for
from terminal import OTHER_EGLOT, Emacs, documented
from workspace import EDITORS, SOURCE, Workspace, grammar


class OwnConnection(scenario.Scenario, languages.Languages, scenario.EditorTest):
    launch = Emacs

    def test_revert_and_new_name(self):
        self.open("reverted.c", "earlier(1);\n")
        self.see(earlier="function")
        self.workspace.write("reverted.c", "later(a_string);\n")
        self.editor.run("(revert-buffer t t)")
        self.see(later="function")
        self.editor.run('(fundamental-mode) (write-file "renamed.palette")')
        self.see(later=None, a_string="string")

    def test_indirect_buffer(self):
        self.open("cloned.palette", "cloned a_string\n")
        self.see(a_string="string")
        self.editor.send("\x184c\x181")  # C-x 4 c, C-x 1
        self.see_text("cloned.palette<2>")
        self.editor.type("a_number ")
        self.see(a_number="number")
        self.editor.send("\x18k\r")
        self.editor.open("cloned.palette")
        self.editor.go_to(1, 1)
        self.editor.type("a_keyword ")
        self.see(a_keyword="keyword", a_number="number", a_string="string")

    def test_diagnostics_shift_no_text(self):
        self.open("shifted.c", "int shifted = call(1);\n")
        self.see(call="function")
        self.assertNotIn("Flymake", self.editor.status_line())
        self.editor.go_to(2, 1)
        self.editor.type('"open')
        self.see_underlined('"')
        self.see_line("int shifted = call(1);")
        self.editor.command("flymake-mode")
        self.see_underlined('"', False)
        self.see_line("int shifted = call(1);")

    def test_lists_and_the_shown_match(self):
        self.open_tale("lists.tale", "say ')' (a ')' [b] c) tail\n")
        self.editor.send("\x1b\x0e1\x02\x1b\x102")  # C-M-n, C-b C-M-p
        self.see_line("say ')' 2(a ')' [b] c)1 tail")
        self.editor.go_to(1, 21)
        self.editor.send("\x1b\x153\x1b\x0b")  # C-M-u, C-M-k
        self.see_line("say ')' 231 tail")
        self.editor.run("(set-face-foreground 'show-paren-match \"#123456\")")
        self.editor.type("(')' x)")
        wait_for(lambda: [cell.style.colour == (0x12, 0x34, 0x56) for cell in self.editor.screen().rows[0]
                          if cell.character in "()"] == [False, True, False, True], self.editor.text)

    def test_missing_binary(self):
        self.editor.run('(setq ropelight-program "absent")')
        self.editor.restart()
        self.see_text('cannot find "absent"', "PATH")
        self.editor.run('(setq ropelight-program "ropelight")')
        self.editor.restart()
        self.assertEqual(self.read_palette(), self.palette)


class WithAndWithout(comparison.Comparison):
    @staticmethod
    def launch(workspace, plugin):
        return Emacs(workspace, None if plugin else "")

    def test_declared_names_keep_their_colour(self):
        plain, ours = self.screens("a.c")
        self.assertNotEqual(plain.style("who"), plain.style("other"))
        self.assertEqual([ours.style("who"), ours.style("other")], [plain.style("who"), plain.style("other")])


def first_for(mode):
    """The manual's way to have Eglot run Ropelight in a mode, whatever other server it knows."""
    return documented("elisp", "eglot-server-programs").replace("c-mode", mode)


class WithEglot(scenario.EditorTest):
    @staticmethod
    def launch(workspace):
        return Emacs(workspace, Emacs.documented_setup() + first_for("conf-mode"))

    @staticmethod
    def make_workspace():
        # Eglot 1.17 loses every server's diagnostics under a path that is not ASCII.
        return Workspace("my project")


class BesideEglot(WithEglot):
    """The global mode is on, and Eglot is started by hand."""

    def test_both_servers_are_heard(self):
        self.open("both.c", 'int f(void) { return undeclared; }\nchar *s = "open;\nint g = call(1);\n')
        self.see(call="function")
        self.editor.command("eglot")
        self.see_underlined("undeclared")
        self.editor.list_diagnostics()
        self.see_text("undeclared identifier", "unterminated string")
        self.editor.go_to(3, 1)
        self.editor.type("/*")
        self.see(call="comment")
        self.editor.command("eglot-shutdown")
        self.see_underlined("undeclared", False)
        self.see_underlined('"')

    def test_eglot_takes_over_and_leaves(self):
        # Eglot runs Ropelight for this mode, and resets the Flymake that shows the diagnostic.
        self.open("taken.toml", 'early = 11\nbad = "open\n')
        self.see_underlined('"')
        self.editor.command("eglot")
        self.see_text("Connected!")
        self.editor.type("first = 22\r")
        self.see(**{"11": "number", "22": "number"})
        self.see_underlined('"')
        self.editor.go_to(1, 9)
        self.editor.show_token()
        self.see_text("grammar toml")
        self.editor.command("eglot-shutdown")
        self.editor.go_to(1, 1)
        self.editor.type("second = 33\r")
        self.see(**{"11": "number", "33": "number"})
        self.see_underlined('"')

    def test_eglot_in_a_clean_file(self):
        self.open("clean/x.ini", "[clean]\n; remark\n")
        self.see_text(" Rope")
        self.editor.command("eglot")
        self.see_text("Connected!")
        self.addCleanup(self.editor.command, "eglot-shutdown")
        self.editor.type("key = 44\r")
        self.see(**{"44": "number"})


class ThroughEglot(scenario.Editing, WithEglot):
    """Eglot runs the server, and the global mode is off."""

    @staticmethod
    def launch(workspace):
        subprocess.run(["git", "init", "--quiet", workspace.project], check=True)
        return Emacs(workspace, Emacs.documented_setup().replace("(global-ropelight-mode)", "") + f"""
            {first_for("c-mode")}
            {first_for("conf-mode")}
            (add-to-list 'auto-mode-alist '("\\\\.palette\\\\'" . diff-mode))
            (add-hook 'find-file-hook #'eglot-ensure)""")

    def test_mode_derived_from_the_registered_one(self):
        self.open("Cargo.toml", 'name = """\n# inside\n"""\ncount = 12\n')
        self.see(inside="string", **{"12": "number"})

    def test_grammar_edit(self):
        self.open("late.palette", "a_keyword\n")
        self.see(a_keyword="keyword")
        path = self.workspace.project / ".ropelight/grammars/palette.json"
        self.addCleanup(path.write_text, path.read_text())
        path.write_text(grammar("palette", {"a_keyword": "string"}))
        self.see(a_keyword="string")


class Batch(unittest.TestCase):
    def setUp(self):
        self.workspace = Workspace()
        self.addCleanup(self.workspace.remove)

    def emacs(self, *arguments):
        result = subprocess.run([EDITORS / "emacs/run", "-Q", "--batch", *OTHER_EGLOT, *arguments],
                                cwd=self.workspace.project, env=self.workspace.environment,
                                capture_output=True)
        self.assertEqual(result.returncode, 0, result.stderr.decode(errors="replace"))

    def test_with_ert(self):
        self.emacs("-l", SOURCE / "editors/emacs/ropelight.el",
                   "-l", SOURCE / "tests/editors/emacs/ropelight-tests.el",
                   "-f", "ert-run-tests-batch-and-exit")

    def test_installed_as_a_package(self):
        self.emacs("--eval", f'(package-install-file "{SOURCE}/editors/emacs")')
        self.emacs("-f", "package-initialize", "-f", "global-ropelight-mode", "all.palette", "--eval", """
            (with-timeout (90 (error "Not coloured"))
              (while (not (text-property-any 1 (point-max) 'face 'font-lock-keyword-face))
                (font-lock-fontify-region 1 (point-max))
                (accept-process-output nil 0.01)))""")
