"""Perl, against PPI. Only Perl can parse Perl, and both sides guess, so more tokens may differ."""

from functools import partial

from conformance.language import ORACLES, Language, Oracle, program
from conformance.packages import Debian, Project

LANGUAGES = [Language(
    "perl",
    oracle=Oracle("PPI", partial(program, ["perl", ORACLES / "scan.pl"]), tools=["libppi-perl"],
                  one_in=20_000, is_large=True),
    projects=[Project(Debian(package), "*.pm", "*.pl") for package in (
        "libwww-perl", "libdpkg-perl", "libtemplate-perl", "libtext-markdown-perl")])]
