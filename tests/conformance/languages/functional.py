"""Haskell and Scheme, which have corpora and no oracle."""

from conformance.language import Language
from conformance.packages import Debian, Project

LANGUAGES = [
    Language("haskell", projects=[
        Project(Debian("libhugs-parsec-bundled"), "*.hs"),
        Project(Debian("libhugs-base-bundled"), "*.hs"),
        Project(Debian("libhugs-haxml-bundled"), "*.hs"),
        Project(Debian("libhugs-cabal-bundled"), "*.hs"),
        Project(Debian("happy"), "*.hs"),
    ]),
    Language("scheme", projects=[
        Project(Debian("guile-library"), "*.scm"),
        Project(Debian("slib"), "*.scm"),
        Project(Debian("guile-3.0-libs"), "*.scm"),
    ]),
]
