"""What vscode-textmate makes of a text. It is slow, so its answers are kept in the user's cache."""

import hashlib
import json
import os
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from conformance.packages import Npm, cached

GRAMMARS = Npm("tm-grammars@1.32.22")
THEMES = Npm("tm-themes@1.12.12")
TEXTMATE = Npm("vscode-textmate@9.2.0")
ONIGURUMA = Npm("vscode-oniguruma@2.0.1")
PACKAGES = (GRAMMARS, THEMES, TEXTMATE, ONIGURUMA)
THEME_NAMES = ("dark-plus", "github-dark", "one-dark-pro", "light-plus")
SCRIPT = Path(__file__).with_name("textmate.cjs")

# Our languages, and the names of their grammars in tm-grammars.
GRAMMAR_NAMES = {"makefile": "make", "objc": "objective-c", "shell": "shellscript", "zsh": "shellscript",
                 "batch": "bat", "dockerfile": "docker", "elisp": "emacs-lisp",
                 "fortran": "fortran-free-form", "gitcommit": "git-commit", "lisp": "common-lisp",
                 "protobuf": "proto", "verilog": "system-verilog", "vim": "viml"}
GRAMMAR_NAMES |= {name: name for name in """
    apache asm awk bibtex c clojure cmake cpp csharp css csv dart diff dotenv elixir erlang fish fsharp glsl
    go graphql groovy haskell hcl html http ini java javascript json json5 jsonc julia kotlin latex less log
    lua markdown matlab mdx nginx nix ocaml pascal perl php po powershell python r rst ruby rust scala scheme
    scss solidity sql svelte swift tcl toml tsv tsx typescript typst vb vue xml yaml zig""".split()}


class Verdict(NamedTuple):
    """On one character: its scopes from the outermost, and its colour under each of THEME_NAMES."""

    scopes: str
    colours: tuple[str, ...]


def theme_file(name: str) -> Path:
    return THEMES.folder() / "themes" / f"{name}.json"


def plain_colour(name: str) -> str:
    return str(json.loads(theme_file(name).read_bytes())["colors"]["editor.foreground"]).lower()


def grammar_files() -> list[Path]:
    return sorted((GRAMMARS.folder() / "grammars").glob("*.json"))


def job_for(grammar: str, **more: object) -> bytes:
    """What registry.cjs reads."""
    file = GRAMMARS.folder() / "grammars" / f"{grammar}.json"
    scope = json.loads(file.read_bytes())["scopeName"]
    return json.dumps({"grammars": list(map(str, grammar_files())), "grammar": scope, **more}).encode()


def library_paths() -> dict[str, str]:
    return {"TEXTMATE": str(TEXTMATE.folder()), "ONIGURUMA": str(ONIGURUMA.folder())}


def verdicts(grammar: str, texts: Sequence[str], themes: Sequence[str] = THEME_NAMES) -> list[list[Verdict]]:
    """For each text, one for each character that is not a line feed."""
    job = job_for(grammar, themes=[str(theme_file(name)) for name in themes], texts=texts)
    libraries = library_paths()

    def ask(target: Path) -> None:
        with open(target / "runs.jsonl", "wb") as runs:
            subprocess.run(["node", SCRIPT], input=job, stdout=runs, env=os.environ | libraries, check=True)

    digest = hashlib.sha256(job + SCRIPT.read_bytes() + json.dumps(libraries).encode()).hexdigest()[:16]
    answers = cached(f"textmate/{grammar}-{digest}", ask) / "runs.jsonl"
    return [[verdict for length, scopes, colours in json.loads(line)
             for verdict in [Verdict(scopes, tuple(colour[:7] for colour in colours))] * length]
            for line in answers.read_bytes().splitlines()]
