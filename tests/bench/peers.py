"""Builds and runs tree-sitter and vscode-textmate, from their npm packages."""

import json
import os
import subprocess
from pathlib import Path

from conformance.packages import Npm

HERE = Path(__file__).parent
GRAMMARS = {"c": Npm("tree-sitter-c@0.24.1"), "python": Npm("tree-sitter-python@0.25.0")}
RUNTIME = Npm("tree-sitter@0.25.0")
MODULES = {"vscode-textmate": "9.2.0", "vscode-oniguruma": "2.0.1"}
TEXTMATE_GRAMMARS = Npm("tm-grammars@1.24.0")

Figures = dict[str, float]


def figures_from(*command: str | Path, **environment: str) -> Figures:
    output = subprocess.run(command, check=True, stdout=subprocess.PIPE, env={**os.environ, **environment})
    return dict(json.loads(output.stdout))


def build(folder: Path) -> None:
    library = RUNTIME.folder() / "vendor/tree-sitter/lib"
    sources = [source for package in GRAMMARS.values() for source in package.folder().glob("src/*.c")]
    if not (folder / "tree-sitter").exists():
        subprocess.run(["gcc", "-O2", "-DNDEBUG", f"-I{library}/include", f"-I{library}/src",
                        library / "src/lib.c", *sources, HERE / "tree_sitter.c",
                        "-o", folder / "tree-sitter"], check=True)
    (folder / "node_modules").mkdir(exist_ok=True)
    for name, version in MODULES.items():
        (folder / "node_modules" / name).unlink(missing_ok=True)
        (folder / "node_modules" / name).symlink_to(Npm(f"{name}@{version}").folder())


def tree_sitter(folder: Path, language: str, file: str) -> Figures:
    query = GRAMMARS[language].folder() / "queries/highlights.scm"
    return figures_from(folder / "tree-sitter", language, query, folder / file)


def textmate(folder: Path, language: str, file: str) -> Figures:
    return figures_from("node", HERE / "textmate.cjs", language, folder / file,
                        NODE_PATH=str(folder / "node_modules"), TM_GRAMMARS=str(TEXTMATE_GRAMMARS.folder()))
