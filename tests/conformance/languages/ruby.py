"""Ruby, against Ripper. Its lexing needs a parser, so more tokens may differ than in other languages."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

LANGUAGES = [Language(
    "ruby",
    oracle=Oracle("Ripper", partial(program, ["ruby", ORACLES / "scan.rb"]), tools=["ruby"], one_in=2_000),
    projects=[Project(Debian(package), "*.rb") for package in (
        "ruby-rack", "ruby-activesupport", "ruby-asciidoctor", "ruby-kramdown", "ruby-rouge")])]
