import subprocess
import unittest

import scenario
from terminal import Emacs
from workspace import EDITORS, SOURCE, Workspace, grammar


class OwnConnection(scenario.Scenario, scenario.EditorTest):
    launch = Emacs

    def test_revert_and_new_name(self):
        self.open("reverted.c", "earlier(1);\n")
        self.see(earlier="function")
        self.workspace.write("reverted.c", "later(a_string);\n")
        self.editor.run("(revert-buffer t t)")
        self.see(later="function")
        self.editor.run('(fundamental-mode) (write-file "renamed.palette")')
        self.see(later=None, a_string="string")

    def test_missing_binary(self):
        self.editor.run('(setq ropelight-program "absent")')
        self.editor.restart()
        self.see_text('cannot find "absent"', "PATH")
        self.editor.run('(setq ropelight-program "ropelight")')
        self.editor.restart()
        self.assertEqual(self.read_palette(), self.palette)


class WithEglot(scenario.EditorTest):
    launch = Emacs

    @staticmethod
    def make_workspace():
        # Eglot 1.17 loses every server's diagnostics under a path that is not ASCII.
        return Workspace("my project")


class BesideEglot(WithEglot):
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


class ThroughEglot(scenario.Editing, WithEglot):
    """Eglot runs the server, and the global mode is off."""

    @staticmethod
    def launch(workspace):
        subprocess.run(["git", "init", "--quiet", workspace.project], check=True)
        return Emacs(workspace, """
            (add-to-list 'load-path "~/src/ropelight/editors/emacs")
            (require 'ropelight)
            (require 'eglot)
            (add-to-list 'auto-mode-alist '("\\\\.palette\\\\'" . diff-mode))
            (add-to-list 'eglot-server-programs '(c-mode . ropelight-eglot-contact))
            (add-hook 'find-file-hook #'eglot-ensure)""")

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
        result = subprocess.run([EDITORS / "emacs/run", "-Q", "--batch", *arguments],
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
