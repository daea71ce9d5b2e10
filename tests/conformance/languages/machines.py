"""Fortran, Verilog and assembly, which have corpora and no oracle."""

from conformance.language import Language
from conformance.packages import Debian, Project

LANGUAGES = [
    Language("fortran", projects=[
        Project(Debian("liblbfgsb-examples"), "*.f", "*.f90"),
        Project(Debian("libslicot-doc"), "*.f"),
        Project(Debian("plplot-examples"), "*.f90"),
        Project(Debian("libeccodes-dev"), "*.f90"),
        Project(Debian("gftl-dev"), "*.F90"),
    ]),
    Language("verilog", projects=[
        Project(Debian("python-pyparsing-doc"), "*.v"),
        Project(Debian("yosys"), "*.v", keep=lambda path: path.stat().st_size < 30_000),
        Project(Debian("tkgate-data"), "*/vpd/*.v", "*/libs/*.v", "*/examples/*.v",
                keep=lambda path: path.stat().st_size < 10_000),
    ]),
    Language("asm", projects=[
        Project(Debian("librust-psm-dev"), "*.s", "*.asm"),
        Project(Debian("librust-blake3-dev"), "*sse41*.S", "*sse41*.asm"),
        Project(Debian("librust-rav1e-dev"), "*.S", "*.asm", keep=lambda path: path.stat().st_size < 40_000),
        Project(Debian("fasm"), "*.asm"),
    ]),
]
