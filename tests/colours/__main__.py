"""Compares the colours of `highlight --theme` with those of vscode-textmate, on real code."""

import argparse
import os
import sys
from collections import Counter
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from statistics import mean
from typing import NamedTuple

from colours import corpus, textmate
from colours.classes import Agreement
from colours.measure import Difference, Ropelight, Tally, compare
from conformance.command import run_and_exit
from conformance.languages import known_languages

LEAST_SAME = 94
MOST_LOST = 2
SIZE = 120_000
QUICK_SIZE = 30_000
QUICK_LANGUAGES = ("c", "go", "java", "json", "markdown", "php", "python", "ruby", "typescript", "yaml")
# These are held to the targets. Of the others, many have a TextMate grammar that leaves most text plain,
# or reads another dialect, so their figures are only reported.
FITTED_LANGUAGES = """c cpp csharp css diff go haskell html ini java javascript json jsonc kotlin lua makefile
    markdown objc php python ruby rust scheme shell sql toml tsx typescript xml yaml zsh""".split()


class Result(NamedTuple):
    language: str
    files: int
    classes: Agreement
    tallies: list[Tally]
    examples: dict[Difference, str]


def check(ropelight: Ropelight, chosen_set: str, quick: bool, language: str) -> Result:
    projects = known_languages()[language].projects
    samples = corpus.samples(projects[:1] if quick else projects, chosen_set, QUICK_SIZE if quick else SIZE)
    if not samples:
        raise FileNotFoundError(f"the {chosen_set} set has no file of {language}")
    texts = [sample.text for sample in samples]
    tallies = [Tally(textmate.plain_colour(theme)) for theme in textmate.THEME_NAMES]
    classes = Agreement()
    examples: dict[Difference, str] = {}
    themes = [textmate.theme_file(theme) for theme in textmate.THEME_NAMES]
    verdicts = textmate.verdicts(textmate.GRAMMAR_NAMES[language], texts)
    for text, theirs in zip(texts, verdicts, strict=True):
        ours = [ropelight.colours(text, language, theme) for theme in themes]
        names = ropelight.names(text, language)
        classes.add(text, names, theirs)
        examples |= compare(text, names, ours, theirs, tallies)
    return Result(language, len(samples), classes, tallies, examples)


def print_differences(result: Result, count: int) -> None:
    print(f"\n{result.language}: share that differs under {', '.join(textmate.THEME_NAMES)}; name; scope")
    for difference, _ in sum((tally.differences for tally in result.tallies), Counter()).most_common(count):
        shares = "".join(f"{each.share(each.differences[difference]):5.1f}" for each in result.tallies)
        print(f"{shares}  {difference.name}  {difference.scope}    {result.examples[difference]}")


def print_table(results: Sequence[Result]) -> bool:
    """Returns whether the mean of the languages meets the targets under every theme."""
    print("| language | files | characters | classes |", " | ".join(textmate.THEME_NAMES), "|")
    print("|---|--:|--:|--:|" + "--:|" * len(textmate.THEME_NAMES))
    for result in results:
        cells = " | ".join(f"{tally.same_share:.1f} / {tally.lost_share:.1f}" for tally in result.tallies)
        print(f"| {result.language} | {result.files} | {result.tallies[0].judged:,}",
              f"| {result.classes.share:.1f} | {cells} |")
    means = [(mean(tally.same_share for tally in column), mean(tally.lost_share for tally in column))
             for column in zip(*(result.tallies for result in results))]
    print(f"| mean | | | {mean(result.classes.share for result in results):.1f} |",
          " | ".join(f"{same:.1f} / {lost:.1f}" for same, lost in means), "|")
    return all(same >= LEAST_SAME and lost <= MOST_LOST for same, lost in means)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/colours", description=__doc__,
                                     epilog="Set ROPELIGHT to check a binary that is already built.")
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help="all of them by default")
    parser.add_argument("--quick", action="store_true", help="a few files of ten languages")
    parser.add_argument("--tuning", action="store_true", help="the files to tune on, and their differences")
    parser.add_argument("--show", type=int, default=15, metavar="N", help="differences to print a language")
    parser.add_argument("--grammars", action="append", default=[], metavar="DIR", help="override grammars")
    parser.add_argument("--jobs", type=int, metavar="N", help="languages to check at once")
    arguments = parser.parse_intermixed_args()
    known = sorted(textmate.GRAMMAR_NAMES)
    languages = arguments.languages or (QUICK_LANGUAGES if arguments.quick else known)
    if unknown := set(languages) - set(known):
        parser.error(f"cannot check {', '.join(sorted(unknown))}; there are {', '.join(known)}")

    for package in textmate.PACKAGES:
        package.folder()
    # Languages share packages, which must not be fetched twice at once.
    for language in languages:
        for project in known_languages()[language].projects[:1 if arguments.quick else None]:
            project.package.folder()
    ropelight = Ropelight(os.environ["ROPELIGHT"], [f"--grammars={folder}" for folder in arguments.grammars])
    chosen_set = corpus.SETS[0 if arguments.tuning else 1]
    with ProcessPoolExecutor(arguments.jobs) as pool:
        results = list(pool.map(partial(check, ropelight, chosen_set, arguments.quick), languages))

    print("Percent of characters that have TextMate's class; that have its colour / that lose it\n")
    fitted = [result for result in results if result.language in FITTED_LANGUAGES]
    is_met = not fitted or print_table(fitted)
    if others := [result for result in results if result.language not in FITTED_LANGUAGES]:
        print("\nWith no target:\n")
        print_table(others)
    if arguments.tuning:
        for result in results:
            print_differences(result, arguments.show)
    if not is_met:
        print(f"FAILED: the targets are at least {LEAST_SAME} / at most {MOST_LOST}", file=sys.stderr)
    return 0 if is_met else 1


if __name__ == "__main__":
    run_and_exit("colours", main)
