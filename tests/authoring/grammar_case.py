"""A scratch project in which a test writes grammars."""

import json
import pathlib

from cli.scratch_project import ProjectCase

ROOT = pathlib.Path(__file__).resolve().parents[2]


def rule(match, token="keyword", **keys):
    return {"match": match, "token": token, **keys}


def mode(*rules, **keys):
    return {"rules": list(rules), **keys}


class GrammarCase(ProjectCase):
    def grammar(self, *rules, name="g", modes=None, **keys):
        """Writes NAME.json, whose main mode has these rules, and returns that name."""
        modes = {"main": mode(*rules), **(modes or {})}
        self.write(f"{name}.json", json.dumps({"name": name, "modes": modes, **keys}, indent=1))
        return f"{name}.json"

    def tool(self, *arguments, **options):
        return self.ropelight("grammar", *arguments, **options)
