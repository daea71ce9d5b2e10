"""A temporary project, home folder and copy of the server for one editor."""

import json
import os
import shutil
import tempfile
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2]
EDITORS = Path(os.environ["ROPELIGHT_EDITORS"])

TOKEN_NAMES = """
    comment comment.doc comment.doc.tag string string.escape string.char string.doc string.key
    string.placeholder keyword keyword.directive type type.builtin function function.builtin variable
    variable.builtin constant constant.builtin punctuation punctuation.interpolation markup.heading
    markup.bold markup.italic markup.strike markup.link markup.raw markup.quote markup.list markup.inserted
    markup.deleted markup.changed number regexp operator modifier method property parameter macro decorator
    namespace class struct interface enum enumMember typeParameter event label tag attribute keyword.our.own
""".split()


def sample_word(token_name):
    return "a_" + token_name.replace(".", "_")


def grammar(name, words):
    """A grammar for *.NAME files that gives each of `words` its token."""
    rules = [{"words": [word], "token": token} for word, token in words.items()]
    modes = {"main": {"default": "", "rules": rules}}
    return json.dumps({"name": name, "files": [f"*.{name}"], "modes": modes})


def large_c():
    """20 MB of C with no block comment, so that one opened at the top runs to the end."""
    function = 'static int step_%d(int count) {\n  // one more\n  return scale(count, "text\\n") + %d;\n}\n\n'
    body = "".join(function % (index, index) for index in range(215_000))
    assert len(body) >= 20_000_000
    ending = "// closing_words\nint main(void) { while (last_call(77)) continue; }\n"
    return "int first_line;\n" + body + ending


class Workspace:
    def __init__(self, name="my projé"):
        self.folder = Path(tempfile.mkdtemp(prefix="ropelight-")).resolve()
        self.project = self.folder / name
        self.binary = self.folder / "bin" / "ropelight"
        self.binary.parent.mkdir()
        shutil.copy(os.environ["ROPELIGHT"], self.binary)
        (self.folder / "home").mkdir()
        self.environment = {
            "HOME": str(self.folder / "home"),
            "PATH": f"{self.binary.parent}:/usr/bin:/bin",
            "LANG": "C.UTF-8",
        }
        # No editor knows this file type, so all its colours are Ropelight's.
        words = {sample_word(name): name for name in TOKEN_NAMES}
        self.write(".ropelight/grammars/palette.json", grammar("palette", words))
        rows = [" ".join(list(words)[index:index + 3]) for index in range(0, len(words), 3)]
        self.write("all.palette", "\n".join(["plain_text", *rows, ""]))

    def write(self, name, text):
        path = self.project / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8", newline="")
        return path

    def servers(self):
        """The processes that run a copy of the server from this folder, native or in Node."""
        found = set()
        for link in Path("/proc").glob("[0-9]*/exe"):
            try:
                words = os.fsdecode(link.with_name("cmdline").read_bytes()).split("\0")
                script = Path(words[1] if words[2:3] == ["serve"] else "")
                if link.readlink().is_relative_to(self.folder) or script.is_relative_to(self.folder):
                    found.add(int(link.parent.name))
            except OSError:
                pass  # It has ended, or is someone else's.
        return found

    def remove(self):
        shutil.rmtree(self.folder, ignore_errors=True)
