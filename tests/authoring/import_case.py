"""A scratch project in which a test imports a TextMate grammar, and lexes with the result."""

import json
import re

from cli.scratch_project import ProjectCase


def unmarked(text):
    return text.replace("«", "").replace("»", "")


def marked(text, tokens):
    data = text.encode()
    for token in reversed(tokens):
        data = data[:token["start"]] + f"«{token['text']}»".encode() + data[token["end"]:]
    return data.decode()


def rule(match, name="keyword", **keys):
    return {"match": match, "name": name, **keys}


def span(begin, end, *patterns, **keys):
    return {"begin": begin, "end": end, "patterns": list(patterns), **keys}


def include(what):
    return {"include": what}


def scopes(*names):
    """Captures, from group 1."""
    return {str(number): {"name": name} for number, name in enumerate(names, 1)}


class ImportCase(ProjectCase):
    def source(self, *patterns, stem="t", **keys):
        grammar = {"scopeName": f"source.{stem}", "patterns": list(patterns), **keys}
        return self.write(f"{stem}.tmLanguage.json", json.dumps(grammar, indent=1)).name

    def run_import(self, *arguments, **options):
        return self.ropelight("grammar", "import", *arguments, "--output", "out", **options)

    def imported(self, *patterns, others=(), **keys):
        """Imports a grammar as out/t.json, which must pass its check. Returns the warnings."""
        said = self.run_import(self.source(*patterns, **keys), *others).stderr
        self.ropelight("grammar", "check", "--strict", "out/t.json")
        return re.findall(r": warning: (.*)", said)

    def output(self, stem="t"):
        return (self.root / f"out/{stem}.json").read_text()

    def parsed(self, stem="t"):
        return json.loads(re.sub(r"(?m)^ *//.*", "", self.output(stem)))

    def lexed(self, text):
        return self.tokens("--grammars", "out", "--language", "t", "-", stdin=text.encode())

    def expect(self, text, *expected):
        """Each is a token's name and its text. Neighbours of one name are joined, and blanks trimmed."""
        runs = []
        for token in self.lexed(text):
            if runs and runs[-1][0] == token["token"] and runs[-1][2] == token["start"]:
                runs[-1][1:] = runs[-1][1] + token["text"], token["end"]
            else:
                runs.append([token["token"], token["text"], token["end"]])
        found = [f"{name} {text.strip()}" for name, text, _ in runs if text.strip()]
        self.assertEqual(found, list(expected))
