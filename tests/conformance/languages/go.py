"""Go, against go/scanner."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

LANGUAGES = [Language(
    "go",
    oracle=Oracle("go/scanner", partial(program, ["go", "run", ORACLES / "scan.go"]), tools=["golang-go"]),
    projects=[
        Project(Debian("golang-golang-x-net-dev"), "*.go"),
        Project(Debian("golang-github-spf13-cobra-dev"), "*.go"),
        Project(Debian("golang-gopkg-yaml.v3-dev"), "*.go"),
        Project(Debian("golang-github-burntsushi-toml-dev"), "*.go"),
        Project(Debian("golang-1.19-src"), "*/src/go/*.go", "*/src/math/*.go", "*/src/strconv/*.go"),
    ])]
