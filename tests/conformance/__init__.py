"""Checks the bundled grammars against real code and the languages' own tokenizers.

A language plugs in as a module in languages/ that sets LANGUAGES:

    from conformance.language import Language, Oracle, program
    from conformance.packages import Debian, Npm, Project

    LANGUAGES = [Language(
        "tiny",
        projects=[Project(Debian("tiny-examples"), "*.tiny"), Project(Npm("tiny-lib@1.2.3"), "lib/*.tiny")],
        oracle=Oracle("tiny's scanner", lambda files: program(["tiny", ORACLES / "scan.tiny"], files),
                      tools=["tiny"]))]

language.py says what an oracle answers, and packages.py where the code comes from.
"""
