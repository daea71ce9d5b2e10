"""VS Code with the extension, installed as the manual says, against VS Code without it."""

import json
import subprocess
import unittest

import vscode_colours as colours
from code_server import MARK_PAINTED, VSCode, install_as_documented
from screen import wait_for
from workspace import SOURCE, Workspace

REAL_CODE = [SOURCE / name for name in (
    "server/cli/main.cpp", "tests/editors/scenario.py", "editors/vscode/src/screen.ts",
    "editors/vscode/package.json", "scripts/test-editors", "docs/tutorial.md")]

KNOT = {
    "name": "knot",
    "files": ["*.knot"],
    "comments": {"line": ";;", "block": ["<#", "#>"]},
    "brackets": [["{", "}"], ["(", ")"], ["begin", "end"]],
    "scopes": {"label": "comment.line"},
    "modes": {"main": {"default": "", "rules": [
        {"match": ";;.*", "token": "comment"},
        {"match": '"[^"]*"', "token": "string"},
        {"match": "[(){}]", "token": "punctuation"},
        {"words": ["begin", "end"], "token": "keyword.control"},
        {"match": "@\\w+", "token": "label"},
        {"match": "\\w+", "token": "variable"},
    ]}},
}

# No line is indented, so VS Code by itself finds nothing to fold.
BLOCK = 'tie {\nsay("} )")\nhidden\n}\nbegin after end\n'

FILES = {
    "block.knot": BLOCK,
    "notes.txt": "a note\n",
    "fence.md": "# Title\n\n```coffee\nif ready\n  make \"all\"\n```\n",
    "mixed.json": '{\n"short": 1,\n"long": ["words", 42' + ", 0" * 7000 + "]\n}\n",
    "Cargo.toml": '# remark\nname = "words"\n',
    "tall.c": 'int tall(void) {\n  say("} )");\n' + "\n" * 300_000 + "} // far\n",
}

# With the manual's two ways round VS Code's limits on folding.
SETTINGS = {**MARK_PAINTED, "[go]": {"editor.largeFileOptimizations": False},
            "[json]": {"editor.defaultFoldingRangeProvider": "ropelight.ropelight"}}


def prepare(workspace):
    workspace.write(".ropelight/grammars/knot.json", json.dumps(KNOT))
    for name, text in FILES.items():
        workspace.write(name, text)
    return colours.copy_heads(workspace, REAL_CODE)


def jump(editor, line, column):
    """Where Go to Bracket leads from there."""
    editor.go_to(line, column)
    wait_for(lambda: editor.cursor() == (line, column), editor.status)
    editor.do("press", "Control+Shift+Backslash")
    wait_for(lambda: editor.cursor() != (line, column), editor.status)
    return editor.cursor()


class Compared(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.look_without()
        cls.workspace = Workspace()
        cls.addClassCleanup(cls.workspace.remove)
        prepare(cls.workspace)
        cls.commit("changed.toml", 'old = "unfinished\n')
        cls.editor = VSCode(cls.workspace, install_as_documented, trusted=True, settings=SETTINGS)
        cls.addClassCleanup(cls.editor.close)
        cls.editor.use_theme("light")
        wait_for(lambda: cls.painted("a_string"), cls.editor.text)

    @classmethod
    def look_without(cls):
        workspace = Workspace()
        cls.addClassCleanup(workspace.remove)
        cls.real_code = prepare(workspace)
        editor = VSCode(workspace, install=None)
        try:
            cls.own = colours.look_at_all(editor, [*cls.real_code, "fence.md"], painted=False)
            editor.open("mixed.json")
            wait_for(lambda: editor.screen().style("short") != editor.screen().style("long"), editor.text)
            cls.own_json = editor.screen()
            cls.own_jumps = {}
            for name, place in ("block.knot", (1, 5)), ("tall.c", (1, 16)):
                editor.open(name)
                cls.own_jumps[name] = jump(editor, *place)
        finally:
            editor.close()

    @classmethod
    def commit(cls, name, text):
        cls.workspace.write(name, text)
        for command in ["init"], ["add", name], ["commit", "--message", name]:
            subprocess.run(["git", "-c", "user.name=test", "-c", "user.email=test@example.com", *command],
                           cwd=cls.workspace.project, env=cls.workspace.environment, check=True,
                           capture_output=True)

    @classmethod
    def painted(cls, word, *which):
        style = cls.editor.screen(*which).style(word)
        return style and style.struck

    def until(self, condition):
        wait_for(condition, self.editor.text)

    def configure(self, settings):
        self.addCleanup(self.editor.configure, {})
        self.editor.configure(settings)

    def open(self, name, text=None, grammar=None):
        if text:
            self.workspace.write(name, text)
        self.editor.open(name)
        if grammar:
            self.until(lambda: grammar in self.editor.status().split())

    def see_lines(self, *lines):
        self.until(lambda: self.editor.screen().lines[:len(lines)] == list(lines))

    def test_default_paints_only_the_line_that_is_too_long(self):
        self.open("mixed.json")
        self.until(lambda: self.painted("words"))
        screen = self.editor.screen()
        self.until(lambda: self.editor.screen().rows[1] == self.own_json.rows[1])
        self.assertEqual(self.own_json.style("words"), self.own_json.style("42"))
        self.assertEqual(screen.style("long").colour, self.own_json.style("short").colour)
        self.assertEqual(screen.style("42").colour, self.own_json.style("1").colour)

    def test_default_paints_a_long_line_deep_in_a_large_file(self):
        self.open("deep.json", "[\n" + '"short",\n' * 70_000 + '["words"' + ", 0" * 7000 + "]]")
        self.editor.go_to(70_002, 1)
        self.until(lambda: self.painted("words"))
        self.assertIs(self.painted("short"), False)

    def test_default_takes_minified_javascript_from_its_own_provider(self):
        self.open("small.min.js", "// licence\n" + 'var text = "words";' * 500)
        self.until(lambda: self.painted("words"))

    def test_everything_keeps_the_colours_of_real_code(self):
        self.configure({**colours.EVERYTHING, "ropelight.preferFor": ["typescript"]})
        ours = colours.look_at_all(self.editor, [*self.real_code, "fence.md"], painted=True)
        for shade in colours.SHADES:
            with self.subTest(shade):
                keys = [(shade, name) for name in self.real_code]
                found = colours.agreement(self.own, ours, keys)
                worst = colours.differences(self.own, ours, keys)
                self.assertGreaterEqual(found.same, colours.SAME_TARGET, worst)
                self.assertLessEqual(found.lost, colours.LOST_TARGET, worst)
                self.assertGreater(found.painted, 0.3)
                # Ropelight has no grammar for what is in this fence.
                self.assertEqual(colours.differences(self.own, ours, [(shade, "fence.md")]), "")

    def test_excluded_by_grammar_or_by_language_id(self):
        self.open("excluded.toml", 'name = "words"\nopen = "unfinished\n', "toml")
        for name in "toml", "plaintext":
            self.until(lambda: self.painted("words") and self.editor.screen().underlined("unfinished"))
            old = self.workspace.servers()
            self.configure({"ropelight.exclude": [name], "ropelight.paint": "everything"})
            self.until(lambda: not self.workspace.servers() & old)
            self.open(f"{name}.c", 'char *text = "other";\n')
            self.until(lambda: self.painted("other"))
            self.open("excluded.toml")
            self.until(lambda: self.painted("words") is False and "toml" not in self.editor.status().split())
            self.assertFalse(self.editor.screen().underlined("unfinished"))
            self.editor.configure({})

    def test_own_grammar_gives_its_own_scopes(self):
        self.open("scoped.knot", "@place name ;; remark\n")
        self.until(lambda: self.painted("place"))
        screen = self.editor.screen()
        self.assertEqual(screen.style("place"), screen.style("remark"))
        self.assertNotEqual(screen.style("place").colour, screen.style("name").colour)

    def test_own_grammar_toggles_comments(self):
        self.open("remarks.knot", "first\n", "knot")
        for key, line in ("/", ";; first"), ("/", "first"), ("Shift+a", "<#  #>first"):
            self.editor.do("press", f"Control+{key}")
            self.see_lines(line)
        self.open("Cargo.toml", grammar="toml")
        self.editor.do("press", "Control+/")
        self.see_lines("remark")
        # Plain text has no comments, before or after.
        self.open("notes.txt")
        self.until(lambda: "toml" not in self.editor.status().split())
        self.editor.do("press", "Control+/")
        self.editor.type("just ")
        self.see_lines("just a note")

    def test_own_grammar_jumps_past_brackets_in_strings(self):
        self.assertEqual(self.own_jumps["block.knot"], (2, 6))
        self.open("block.knot", grammar="knot")
        jumps = {(1, 5): (4, 1), (4, 2): (1, 5), (2, 4): (2, 10), (3, 3): (4, 1), (5, 2): (5, 13)}
        for start, end in jumps.items():
            self.assertEqual(jump(self.editor, *start), end)
        self.editor.go_to(2, 4)
        self.editor.run("Select to Bracket")
        self.until(lambda: "(7 selected)" in self.editor.status())
        # VS Code's own command is back in a file that it knows.
        self.open("known.c", "int known(void);\n")
        self.assertEqual(jump(self.editor, 1, 10), (1, 15))

    def test_own_grammar_folds(self):
        self.open("folded.knot", BLOCK, "knot")
        self.editor.do("wait", ".editor-group-container.active .codicon-folding-expanded", "attached")
        self.editor.do("press", "Control+Shift+BracketLeft")
        self.see_lines("tie {", "}", "begin after end")

    def test_grammar_without_brackets_keeps_folding_by_indentation(self):
        self.open("indented.palette", "a_string (\n  hidden\nshown )\n", "palette")
        self.assertEqual(jump(self.editor, 1, 10), (3, 7))
        self.editor.go_to(1, 1)
        self.editor.do("press", "Control+Shift+BracketLeft")
        self.see_lines("a_string (", "shown )")

    def test_large_file_jumps_and_toggles(self):
        self.assertEqual(self.own_jumps["tall.c"], (2, 8))
        self.open("tall.c", grammar="c")
        self.until(lambda: self.painted("say"))
        self.assertEqual(jump(self.editor, 1, 16), (300_003, 1))
        self.until(lambda: self.painted("far"))
        self.editor.do("press", "Control+/")
        self.until(lambda: "// } // far" in self.editor.screen().lines)

    def test_large_file_toggles_comments_of_an_embedded_language(self):
        self.open("tall.html", "<script>\ncall();\n</script>\n<p>\n" + "\n" * 300_000, "html")
        for line, toggled in (2, "// call();"), (4, "<!-- <p> -->"):
            self.editor.go_to(line, 1)
            # The markers are asked for as the cursor moves, and this answer comes after theirs.
            self.editor.show_token()
            self.until(lambda: "Pick one" in self.editor.do("evaluate", "document.body.innerHTML"))
            self.editor.do("press", "Escape")
            self.editor.do("press", "Control+/")
            self.until(lambda: toggled in self.editor.screen().lines)

    def test_large_file_folds_past_the_limit_of_regions(self):
        function = "void step(void) {\n  if (ready) {\n    the_work_of_all_the_other_functions();\n  }\n}\n"
        self.open("many.c", function * 8000 + "void last(void) {\n  if (done) {\n    hidden();\n  }\n}\n")
        self.check_fold(40_002)

    def test_large_file_folds_with_the_settings_of_the_manual(self):
        self.open("tall.go", "\n" * 300_000 + "func last() {\n  hidden()\n}\n")
        self.check_fold(300_001)
        item = '{\n  "a key that is long enough to make the file large": [\n    1\n  ]\n},\n'
        self.open("many.json", "[\n" + item * 8000 + '{\n  "last": [\n    "hidden"\n  ]\n}\n]\n')
        self.check_fold(40_003)

    def check_fold(self, line):
        self.editor.go_to(line, 1)
        margin = f".margin-view-overlays > div:has(.line-numbers:text-is('{line}'))"
        self.editor.do("wait", f"{margin} .codicon-folding-expanded", "attached")
        self.assertIn("hidden", str(self.editor.screen()))
        self.editor.do("press", "Control+Shift+BracketLeft")
        self.until(lambda: "hidden" not in str(self.editor.screen()))
        self.assertIn("last", str(self.editor.screen()))

    def test_notebook_cells_have_their_own_languages(self):
        cells = [("raw", "not 'JSON at all"), ("code", "!echo it's $HOME"), ("code", 'text = "unfinished')]
        notebook = {"nbformat": 4, "nbformat_minor": 5, "metadata": {"language_info": {"name": "python"}},
                    "cells": [{"cell_type": kind, "source": text, "metadata": {}, "outputs": []}
                              for kind, text in cells]}
        self.workspace.write("cells.ipynb", json.dumps(notebook))
        self.editor.pick(str(self.workspace.project / "cells.ipynb"), "cells.ipynb")

        def cell(index):
            return self.editor.screen(f".code-cell-row[data-index='{index}'] .monaco-editor")

        self.until(lambda: cell(2).underlined("unfinished"))
        for index in 0, 1:
            self.assertEqual(str(cell(index)), cells[index][1])
            self.assertFalse(any(shown.underlined or shown.style.struck for shown in cell(index).rows[0]))

    def test_old_side_of_a_diff_has_colours_and_no_diagnostics(self):
        self.open("changed.toml", 'new = "unended\n', "toml")
        self.until(lambda: "Open Changes" in self.editor.do("evaluate", "document.body.innerHTML"))
        self.editor.run("Git: Open Changes")
        old, new = ".original .monaco-editor", ".modified .monaco-editor"
        self.until(lambda: self.painted("unfinished", old) and self.editor.screen(new).underlined("unended"))
        self.editor.run("Problems: Focus on Problems View")
        self.addCleanup(self.editor.run, "View: Toggle Panel Visibility")
        files = "[...document.querySelectorAll('.markers-panel .label-name')].map((name) => name.innerText)"
        self.editor.do("fill", ".viewpane-filter input >> visible=true", "changed.toml")
        self.until(lambda: self.editor.do("evaluate", files) == ["changed.toml"])
        self.assertFalse(self.editor.screen(old).underlined("unfinished"))

    def test_virtual_file_system(self):
        self.editor.run("Rival: Open a Virtual File")
        self.until(lambda: self.painted("virtual") and self.editor.screen().underlined("unfinished"))
