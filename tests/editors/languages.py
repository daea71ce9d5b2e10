"""Comments, brackets, folds and the language's name, by Neovim's and Emacs's usual keys."""

import json
import re

from screen import wait_for

# No editor knows this language, and none would take its strings or comments for what they are.
TALE = {
    "name": "tale",
    "files": ["*.tale"],
    "comments": {"line": "%%"},
    "brackets": [["(", ")"], ["[", "]"], ["{", "}"], ["begin", "end"]],
    "modes": {"main": {"default": "", "rules": [
        {"words": ["say", "begin", "end"], "token": "keyword"},
        {"match": "\\w+", "token": "variable"},
        {"match": "'[^'\\n]*'", "token": "string"},
        {"match": "%%.*", "token": "comment"},
        {"match": "[(){}\\[\\]]", "token": "punctuation"},
    ]}},
}

BLOCKS = """\
say outer {
  say inner (
    '} )' %% } )
    deepest
  )
  shallow
}
say other {
  elsewhere
}
"""


class Languages:
    def open_tale(self, name, text):
        grammar = self.workspace.project / ".ropelight/grammars/tale.json"
        if not grammar.exists():
            grammar.write_text(json.dumps(TALE))
        self.workspace.write(name, text)
        self.editor.open(name)
        self.see_name(name, "tale")

    def see_name(self, file, language):
        def shown():
            _, found, rest = self.editor.status_line().partition(file)
            return found and language in re.findall(r"\w+", rest)

        wait_for(shown, self.editor.text)

    def see_line(self, line):
        wait_for(lambda: line in str(self.editor.screen()).split("\n"), self.editor.text)

    def see_unspaced(self, text):
        wait_for(lambda: text in self.editor.text().replace(" ", ""), self.editor.text)

    def see_only(self, shown, hidden):
        def right():
            text = self.editor.text()
            return all(word in text for word in shown) and not any(word in text for word in hidden)

        wait_for(right, self.editor.text)

    def test_comment_in_own_language(self):
        self.open_tale("comment.tale", "say once\nsay twice\n")
        self.editor.go_to(2, 1)
        self.editor.toggle_comment()
        self.see_line("%% say twice")
        self.editor.go_to(2, 1)
        self.editor.toggle_comment()
        self.see_line("say twice")

    def test_brackets_in_own_language(self):
        self.open_tale("brackets.tale", BLOCKS)
        self.editor.go_to(1, 11)
        self.editor.jump_forward()
        self.editor.type("here")
        self.see_line("here}")
        self.editor.go_to(5, 3)
        self.editor.jump_back()
        self.editor.type("back")
        self.see_line("  say inner back(")

    def test_folds_in_own_language(self):
        self.open_tale("folds.tale", BLOCKS)
        self.editor.go_to(4, 5)
        for _ in range(2):
            self.editor.toggle_fold()
            self.see_only(["say inner", "shallow"], ["deepest"])
            self.editor.toggle_fold()
            self.see_only(["deepest"], [])
        self.editor.fold_all()
        self.see_only(["say outer", "say other"], ["inner", "shallow", "elsewhere"])
        self.editor.unfold_all()
        self.see_only(["deepest", "shallow", "elsewhere"], [])

    # They sort after the tests that restart the server, which would send the files again.
    def test_with_a_large_file_of_blocks(self):
        body = '  call("} )", \'}\'); /* } */\n' * 40_000
        self.workspace.write("blocks.js", f"function whole() {{\n{body}  last();\n}} // the_end\n")
        self.editor.open("blocks.js")
        self.see_name("blocks.js", "javascript")
        self.editor.go_to(1, 18)
        self.editor.jump_forward()
        self.editor.type("mark")
        self.see_line("mark} // the_end")
        self.editor.go_to(40_002, 1)
        self.editor.toggle_comment()
        self.see_unspaced("//last();")
        self.editor.go_to(20_000, 1)
        self.editor.toggle_fold()
        self.see_only(["the_end"], ["call("])

    def test_with_a_large_file_of_two_languages(self):
        self.workspace.write("two.php", "<p>Prose</p>\n<style>\nb{}\n</style>\n" + "<p>More</p>\n" * 90_000)
        self.editor.open("two.php")
        self.see_name("two.php", "php")
        for line, commented in (3, "/*b{}*/"), (1, "<!--<p>Prose</p>-->"):
            self.editor.go_to(line, 1)
            self.editor.toggle_comment()
            self.see_unspaced(commented)
