"""What every editor must do. The tests of a class share one editor, and each has its own files."""

import os
import signal
import unittest

from screen import Style, contrast, wait_for
from workspace import TOKEN_NAMES, Workspace, grammar, large_c, sample_word

PROGRAM = """\
int total = 1;
int main(void) { return combine(total, 42, "words"); } // remark
"""

# These may look like ordinary text.
PLAIN = {"variable", "operator", "punctuation"}


class EditorTest(unittest.TestCase):
    """Subclasses say how to `launch` the editor."""

    make_workspace = Workspace

    @classmethod
    def setUpClass(cls):
        cls.workspace = cls.make_workspace()
        cls.addClassCleanup(cls.workspace.remove)
        cls.editor = cls.launch(cls.workspace)
        cls.addClassCleanup(cls.editor.close)
        cls.palette = cls.read_palette()

    @classmethod
    def read_palette(cls, unlike=None):
        """Each token name's style on screen. Under None is that of plain text."""
        def painted():
            screen = cls.editor.screen()
            styles = {name: screen.style(sample_word(name)) for name in TOKEN_NAMES}
            styles[None] = screen.style("plain_text")
            settled = all(styles.values()) and styles["keyword.our.own"] == styles["keyword"] != styles[None]
            return settled and not (unlike and styles["string"] == unlike["string"]) and styles

        cls.editor.open("all.palette")
        return wait_for(painted, cls.editor.text)

    def open(self, name, text):
        self.workspace.write(name, text)
        self.editor.open(name)
        self.see_text(text.split("\n")[0][:30].strip())

    def see(self, **tokens):
        """Waits until each word is shown in the style of its token name."""
        def wrong():
            screen = self.editor.screen()
            return {word: f"{screen.style(word)}, not {name}: {self.palette[name]}"
                    for word, name in tokens.items() if screen.style(word) != self.palette[name]}

        wait_for(lambda: not wrong(), lambda: f"{wrong()}\n{self.editor.screen()}")

    def see_text(self, *texts):
        def shown():
            screen = self.editor.text()
            return all(text in screen for text in texts)

        wait_for(shown, lambda: f"{texts}\n{self.editor.text()}")

    def see_colour(self, word, colour):
        wait_for(lambda: (self.editor.screen().style(word) or Style()).colour == colour, self.editor.text)

    def see_underlined(self, word, expected=True):
        wait_for(lambda: self.editor.screen().underlined(word) == expected, self.editor.text)

    def signal_servers(self, number):
        for server in self.workspace.servers():
            os.kill(server, number)

    def see_new_server(self, old):
        wait_for(lambda: (now := self.workspace.servers()) and not now & old, self.editor.text)


class Editing:
    """Colours that follow edits and restarts."""

    def test_comment_opener_emoji_and_undo(self):
        self.open("typing.c", PROGRAM)
        code = {"return": "keyword", "combine": "function", "42": "number", "words": "string",
                "remark": "comment"}
        self.see(**code)
        self.editor.go_to(1, 1)
        self.editor.type("/*")
        self.see(**dict.fromkeys(code, "comment"))
        self.editor.undo()
        self.see(**code)
        # Only right columns after the emoji give whole words their colours, here and after the next edit.
        self.editor.go_to(2, 1)
        self.editor.type("/*😀😀é*/ early(7), ")
        self.see(early="function", **{"7": "number"}, **code)

    def test_diagnostic(self):
        self.open("broken.c", 'char *text = "unfinished;\nint after = call(1);\n')
        self.see(call="function")
        self.see_underlined('"')
        self.editor.go_to(1, 1)
        self.editor.list_diagnostics()
        self.see_text("unterminated string")

    def test_show_token(self):
        self.open("asked.palette", "it a_string_escape\n")
        self.see(a_string_escape="string.escape")
        self.editor.go_to(1, 6)
        self.editor.show_token()
        self.see_text("string.escape", "main", "rule", "palette")

    def check_recovery(self, name, end_server):
        self.open(f"{name}.palette", f"{name} a_keyword\n")
        self.see(a_keyword="keyword")
        old = self.workspace.servers()
        self.assertTrue(old)
        end_server()
        self.see_new_server(old)
        self.editor.go_to(1, 1)
        self.editor.type("a_number ")
        self.see(a_number="number", a_keyword="keyword")

    def test_restart(self):
        self.check_recovery("restart", self.editor.restart)


class Scenario(Editing):
    def test_every_token_name_in_light_and_dark(self):
        first = "dark" if contrast(self.palette["string"].colour, (0, 0, 0)) > 4.6 else "light"
        second = {"dark": "light", "light": "dark"}[first]
        palette, seen = self.palette, []
        for shade in second, first:
            background = self.editor.use_theme(shade)
            palette = self.read_palette(unlike=palette)
            seen.append((shade, background, palette))
        for shade, background, palette in seen:
            with self.subTest(shade):
                self.assertLessEqual({name for name in TOKEN_NAMES if palette[name] == palette[None]}, PLAIN)
                colours = {name: palette[name].colour for name in TOKEN_NAMES if palette[name].colour}
                self.assertEqual([name for name in colours if contrast(colours[name], background) < 3], [])
                main = ["comment", "string", "number", "keyword", "function", "type"]
                self.assertEqual(len({colours[name] for name in main}), len(main), colours)
                self.assertNotEqual(palette["string.escape"], palette["string"])

    def test_grammar_dropped_in_and_edited(self):
        self.open("story.fable", "once upon a time\n")
        self.see(once=None)
        self.workspace.write(".ropelight/grammars/fable.json", grammar("fable", {"once": "keyword"}))
        self.see(once="keyword", time=None)
        path = self.workspace.write(".ropelight/grammars/fable.json", grammar("fable", {"time": "string"}))
        self.see(once=None, time="string")
        path.write_text(grammar("fable", {"time": "string"}).replace("rules", "rulse"))
        self.editor.open(".ropelight/grammars/fable.json")
        self.see_underlined("rulse")
        self.editor.open("story.fable")
        self.see(time="string")
        path.unlink()
        self.see(time=None)

    def test_crlf_and_byte_order_mark(self):
        self.workspace.write("windows.c", "\ufeffint x = opening(1);\r\nint y = closing(23);\r\n")
        self.editor.open("windows.c")
        self.see(opening="function", closing="function", **{"23": "number"})

    def test_crash(self):
        self.check_recovery("crash", lambda: self.signal_servers(signal.SIGKILL))

    def test_typing_does_not_wait_for_the_server(self):
        self.open("paused.palette", "paused a_keyword\n\n")
        self.see(a_keyword="keyword")
        self.editor.go_to(2, 1)
        self.signal_servers(signal.SIGSTOP)
        try:
            for word in "a_number", "a_string":
                self.editor.type(f" {word} ")
                self.see_text(word)
            self.see(a_keyword="keyword")
        finally:
            self.signal_servers(signal.SIGCONT)
        self.see(a_number="number", a_string="string")

    def test_very_long_line(self):
        self.open("line.palette", "line_start a_string " + "a_number " * 30_000 + "a_keyword " * 50)
        self.see(a_string="string", a_number="number")
        if self.editor.shows_whole_lines:
            self.editor.go_to_end()
            self.see(a_keyword="keyword")

    # It sorts after the tests that restart the server, which would send the file again.
    def test_with_20_megabytes(self):
        self.open("large.c", large_c())
        self.editor.go_to_end()
        self.see(last_call="function", closing_words="comment", **{"77": "number", "continue": "keyword"})
        self.editor.go_to(1, 1)
        self.see_text("first_line")
        self.editor.type("/*")
        self.editor.go_to_end()
        self.see(last_call="comment", **{"77": "comment", "continue": "comment"})
