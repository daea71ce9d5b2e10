"""OCaml, against its compiler's lexer."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

LANGUAGES = [Language(
    "ocaml",
    oracle=Oracle("compiler-libs", partial(program, ["ocaml", ORACLES / "scan.ml"]),
                  tools=["ocaml-interp", "ocaml-compiler-libs"], is_large=True),
    projects=[Project(Debian(package), "*.ml", "*.mli") for package in (
        "libcmdliner-ocaml-dev", "libre-ocaml-dev", "libbase-ocaml-dev", "libocamlnet-ocaml-doc")])]
