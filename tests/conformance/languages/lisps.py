"""Clojure, Common Lisp and Emacs Lisp, each against its own reader."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

CLOJURE = ["clojure", ORACLES / "scan.clj"]
SBCL = ["sbcl", "--script", ORACLES / "scan.lisp"]
EMACS = ["emacs", "--quick", "--script", ORACLES / "scan.el"]

LANGUAGES = [
    Language(
        "clojure",
        oracle=Oracle("Clojure's reader", partial(program, CLOJURE, unit="utf-16"), tools=["clojure"],
                      is_large=True),
        projects=[Project(Debian(package, archives="usr/share/java/*.jar"), "*.clj", "*.cljc", "*.cljs")
                  for package in ("libinstaparse-clojure", "libclojure-java", "libprismatic-schema-clojure",
                                  "libencore-clojure")]),
    Language(
        "lisp",
        oracle=Oracle("SBCL's reader", partial(program, SBCL, unit="code points"), tools=["sbcl"],
                      is_large=True),
        projects=[Project(Debian(package), "*.lisp", "*.asd") for package in (
            "cl-alexandria", "cl-ppcre", "cl-swank", "cl-asdf")]),
    Language(
        "elisp",
        oracle=Oracle("Emacs's reader", partial(program, EMACS, unit="code points"), tools=["emacs-nox"],
                      is_large=True),
        projects=[Project(Debian(package), "*.el") for package in (
            "elpa-dash", "elpa-company", "elpa-magit", "elpa-markdown-mode")]),
]
