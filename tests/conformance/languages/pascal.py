"""Pascal, against the scanner of Free Pascal's fcl-passrc."""

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from conformance.language import ORACLES, Language, Oracle, Reading, program
from conformance.packages import Debian, Project, run


def scan(files: Sequence[Path]) -> Iterator[Reading | None]:
    with tempfile.TemporaryDirectory() as scratch:
        run("fpc", f"-FE{scratch}", ORACLES / "scan.pas")
        yield from program([Path(scratch, "scan")], files)


CASTLE = Debian("castle-game-engine-src")

LANGUAGES = [Language(
    "pascal",
    oracle=Oracle("fcl-passrc 3.2", scan, tools=["fp-compiler", "fp-units-fcl"], is_large=True),
    projects=[
        Project(Debian("fp-units-math-3.2.2"), "*.pas", "*.pp"),
        Project(Debian("astap"), "*.pas"),
        Project(CASTLE, "*/base/castle*.pas"),
        # Another project's library, which the engine ships.
        Project(CASTLE, "*/vampyre_imaginglib/src/Source/Imaging*.pas"),
    ])]
