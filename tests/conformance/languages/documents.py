"""The languages of typeset documents, which have corpora and no oracle."""

from conformance.language import Language
from conformance.packages import Debian, Npm, Project

LANGUAGES = [
    Language("latex", projects=[
        Project(Debian("hevea"), "*.tex", "*.sty", "*.cls"),
        Project(Debian("cadabra"), "*.tex", "*.sty", "*.cls"),
        Project(Debian("texlive-latex-base"), "*.tex", "*.sty", "*.cls"),
    ]),
    Language("bibtex", projects=[
        Project(Debian("r-cran-bibtex"), "*.bib"),
        Project(Debian("r-cran-rbibutils"), "*.bib"),
        Project(Debian("abntex"), "*.bib"),
    ]),
    Language("rst", projects=[
        Project(Debian("cdist"), "*.rst"),
        Project(Debian("python3-pip"), "*.rst"),
        Project(Debian("cmake-data"), "*.rst"),
    ]),
    Language("typst", fewest_projects=1, projects=[
        Project(Npm("astro-typst@0.12.4"), "*.typ"),
    ]),
    Language("troff", projects=[
        Project(Debian("groff-base"), "*.tmac"),
        Project(Debian("9base"), "*/tmac/*"),
        Project(Npm("npm@10.9.2"), "man/*.1", "man/*.5", "man/*.7"),
    ]),
]
