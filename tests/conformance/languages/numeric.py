"""R, against its parser, and Julia and MATLAB, which have corpora and no oracle."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

RSCRIPT = ["Rscript", "--vanilla", ORACLES / "scan.R"]

LANGUAGES = [
    Language(
        "r",
        oracle=Oracle("getParseData", partial(program, RSCRIPT, unit="code points"), tools=["r-base-core"],
                      is_large=True),
        projects=[Project(Debian(package), "*.R") for package in (
            "r-cran-pracma", "r-cran-plumber", "r-cran-matrixstats", "r-cran-cli", "r-cran-shiny",
            "r-cran-rcpp", "r-cran-survival", "r-cran-zoo")]),
    Language("julia", projects=[
        Project(Debian(package), "*.jl")
        for package in ("vim-julia", "faust-common", "gmsh-doc", "elpa-ess")]),
    Language("matlab", by_content=True, projects=[
        Project(Debian(package), "*.m") for package in (
            "matlab2tikz", "octave-signal", "octave-stk", "octave-matgeom", "octave-io")]),
]
