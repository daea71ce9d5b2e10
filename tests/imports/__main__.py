"""Imports the grammars of tm-grammars, and compares the results with vscode-textmate on real files."""

import argparse
import os
import sys
import tempfile
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

from colours import textmate
from conformance.command import run_and_exit
from conformance.packages import Project
from imports import corpus
from imports.measure import Comparison, Workshop

LEAST_AGREEMENT = 98
LEAST_SHARE_AGREEING = 0.9
LEAST_MEDIAN_SPEED = 50
MOST_MEDIAN_SECONDS = 2
SIZE = 40_000
QUICK_SIZE = 20_000
# Their files are among those of `scripts/colours --quick`.
QUICK_GRAMMARS = ("go", "java", "json", "markdown", "php", "python", "ruby", "yaml")


class Result(NamedTuple):
    name: str
    files: int
    comparison: Comparison
    speed: float | None


def check(workshop: Workshop, arguments: argparse.Namespace, name: str) -> Result | None:
    size = QUICK_SIZE if arguments.quick else SIZE
    samples = corpus.samples(projects_of(name, arguments.quick), arguments.tuning, size)
    if not samples:
        return None
    comparison = workshop.compare(name, [sample.text for sample in samples])
    speed = None if arguments.no_speed or arguments.quick else workshop.speed_ratio(name, samples)
    return Result(name, len(samples), comparison, speed)


def projects_of(name: str, is_quick: bool) -> list[Project]:
    return corpus.projects_by_grammar().get(name, [])[:1 if is_quick else None]


def print_results(results: Sequence[Result], differences: int) -> None:
    print("| grammar | files | characters | agreement | times as fast |\n|---|--:|--:|--:|--:|")
    for name, files, comparison, speed in results:
        print(f"| {name} | {files} | {comparison.classes.judged:,} | {comparison.classes.share:.1f} |",
              f"{speed:.0f} |" if speed else "|")
    for name, _, comparison, _ in results:
        for (token, scopes), count in comparison.differences.most_common(differences):
            print(f"{name}: {count} times {token} for {scopes}\n    {comparison.examples[token, scopes]}")


def verdict(is_met: bool, figure: str, target: str) -> bool:
    print(f"{'ok    ' if is_met else 'FAILED'} {figure} (target: {target})")
    return is_met


def judge(seconds: dict[str, float | None], results: Sequence[Result], is_quick: bool) -> bool:
    loaded = [each for each in seconds.values() if each is not None]
    broken = "".join(f", not {name}" for name, each in seconds.items() if each is None)
    short = [result.name for result in results if result.comparison.classes.share < LEAST_AGREEMENT]
    agreeing = len(results) - len(short)
    counts = [verdict(not broken, f"{len(loaded)} of {len(seconds)} import and load{broken}", "all"),
              verdict(agreeing >= LEAST_SHARE_AGREEING * len(results),
                      f"{agreeing} of {len(results)} agree on {LEAST_AGREEMENT}%" +
                      "".join(f", not {name}" for name in short), "9 in 10")]
    times = []
    if speeds := sorted((result.speed, result.name) for result in results if result.speed):
        middle = median(speed for speed, _ in speeds)
        times.append(verdict(middle >= LEAST_MEDIAN_SPEED and speeds[0][0] >= 1,
                             f"the median is {middle:.0f} times as fast, and the least {speeds[0][0]:.1f} "
                             f"({speeds[0][1]})", f"{LEAST_MEDIAN_SPEED} and 1"))
    if loaded and not is_quick:
        times.append(verdict(median(loaded) < MOST_MEDIAN_SECONDS,
                             f"importing and compiling take a median of {median(loaded):.2f} s, and at most "
                             f"{max(loaded):.1f} s", f"a median under {MOST_MEDIAN_SECONDS} s"))
    return all(counts) and all(times)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/imports", description=__doc__,
                                     epilog="Set ROPELIGHT to check a binary that is already built.")
    parser.add_argument("grammars", nargs="*", metavar="GRAMMAR", help="only these, imported together")
    parser.add_argument("--quick", action="store_true", help="a few files of eight grammars")
    parser.add_argument("--tuning", action="store_true", help="the files to tune on")
    parser.add_argument("--no-speed", action="store_true", help="do not time vscode-textmate")
    parser.add_argument("--show", type=int, default=0, metavar="N", help="differences to print a grammar")
    parser.add_argument("--jobs", type=int, metavar="N", help="grammars to check at once")
    arguments = parser.parse_intermixed_args()
    for package in textmate.PACKAGES:
        package.folder()
    known = {file.stem: file for file in textmate.grammar_files()}
    names = arguments.grammars or (QUICK_GRAMMARS if arguments.quick else list(known))
    if unknown := set(names) - set(known):
        parser.error(f"tm-grammars has no {', '.join(sorted(unknown))}")
    # Grammars share packages, which must not be fetched twice at once.
    for name in names:
        for project in projects_of(name, arguments.quick):
            project.package.folder()

    with tempfile.TemporaryDirectory() as folder, ProcessPoolExecutor(arguments.jobs) as pool:
        workshop = Workshop(os.environ["ROPELIGHT"], Path(folder))
        files = [known[name] for name in names]
        print(f"Importing {len(files)} grammars together", file=sys.stderr)
        workshop.import_all(files)
        seconds = dict(zip(names, pool.map(workshop.seconds_to_load, files)))
        loaded = [name for name in names if seconds[name] is not None]
        results = [result for result in pool.map(partial(check, workshop, arguments), loaded) if result]
    print_results(results, arguments.show)
    return 0 if judge(seconds, results, arguments.quick) else 1


if __name__ == "__main__":
    run_and_exit("imports", main)
