"""Erlang and Elixir, each against its own tokenizer."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Npm, Project

ESCRIPT = ["escript", ORACLES / "scan.escript"]

LANGUAGES = [
    Language(
        "erlang",
        oracle=Oracle("erl_scan", partial(program, ESCRIPT, unit="code points"), tools=["erlang-base"],
                      is_large=True),
        projects=[
            Project(Debian("erlang-proper-dev"), "*.erl", "*.hrl"),
            Project(Debian("erlang-src"), "*/stdlib-*.erl"),
            Project(Debian("erlang-yaws"), "*.erl", "*.hrl"),
        ]),
    Language("elixir", fewest_projects=1,
             projects=[Project(Npm("@snyk/snyk-hex-plugin@2.2.2"), "*.ex", "*.exs")]),
]
