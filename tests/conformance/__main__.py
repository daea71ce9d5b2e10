"""The command: fetches what is missing, checks each language, and prints the table."""

import argparse
import os
import shutil
import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial

from conformance.check import Result, Ropelight, check, quick_slice
from conformance.command import run_and_exit
from conformance.language import Language
from conformance.languages import known_languages
from conformance.packages import Npm, Project, install


def projects_of(language: Language, quick: bool) -> Sequence[Project]:
    return language.projects[:1] if quick else language.projects


def fetch(chosen: Sequence[Language], quick: bool) -> None:
    oracles = [language.oracle for language in chosen if language.oracle]
    tools = {tool for oracle in oracles for tool in oracle.tools}
    packages = {project.package for language in chosen for project in projects_of(language, quick)}
    packages.update(library for oracle in oracles for library in oracle.libraries)
    if any(isinstance(package, Npm) for package in packages) and not shutil.which("npm"):
        tools.add("npm")
    install(sorted(tools))
    with ThreadPoolExecutor(4) as pool:
        for download in [pool.submit(package.folder) for package in packages]:
            download.result()


def row(result: Result) -> str:
    oracle = result.language.oracle
    compared = [f"{count:,}" if oracle else "" for count in
                (result.rejected, result.spans, len(result.differences))]
    cells = [result.language.name, oracle.name if oracle else "", str(result.projects), f"{result.files:,}",
             compared[0], f"{result.tokens:,}", *compared[1:], str(len(result.faults))]
    return f"| {' | '.join(cells)} |"


def report(ropelight: Ropelight, quick: bool, show: int, name: str) -> tuple[str, list[str]]:
    """Checks a language, prints its first troubles, and gives its row and its failures."""
    language = known_languages()[name]
    projects = [project.files() for project in projects_of(language, quick)]
    result = check(ropelight, language, [quick_slice(files) if quick else files for files in projects])
    troubles = result.differences[:show] + list(result.faults.values())[:show]
    print("\n  ".join([f"{name}: {result.files:,} files", *troubles]), file=sys.stderr, flush=True)
    return row(result), [f"{name}: {failure}" for failure in result.failures(quick)]


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/conformance", allow_abbrev=False,
        description="Check the bundled grammars against real code and the languages' own tokenizers.",
        epilog="Options of the form --name=value go to ropelight. $ROPELIGHT names the binary to check.")
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help="all of them by default")
    parser.add_argument("--quick", action="store_true",
                        help="a slice of each template, dialect and language with an oracle")
    parser.add_argument("--show", type=int, default=10, metavar="N", help="differences to print a language")
    parser.add_argument("--grammars", action="append", default=[], metavar="DIR", help="override grammars")
    arguments, options = parser.parse_known_intermixed_args()
    options += [f"--grammars={folder}" for folder in arguments.grammars]

    known = known_languages()
    usual = (name for name, language in known.items() if language.is_quick or not arguments.quick)
    names = arguments.languages or sorted(usual)
    if unknown := set(names) - set(known):
        parser.error(f"no corpus for {', '.join(sorted(unknown))}; there are {', '.join(sorted(known))}")

    fetch([known[name] for name in names], arguments.quick)
    ropelight = Ropelight(os.environ["ROPELIGHT"], options)
    with ProcessPoolExecutor() as pool:
        reports = list(pool.map(partial(report, ropelight, arguments.quick, arguments.show), names))

    print("| language | oracle | projects | files | files the oracle rejects | tokens"
          " | comments and literals | differing | files with errors or left open |")
    print("|---|---|" + "--:|" * 7)
    print("\n".join(line for line, _ in reports), flush=True)
    failures = [failure for _, failed in reports for failure in failed]
    for failure in failures:
        print(f"FAILED {failure}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    run_and_exit("conformance", main)
