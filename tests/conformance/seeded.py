"""Puts one fault at a time into the corpora's files, and counts those that lint catches.

Places are chosen by patterns over the text and never by our tokens, so every build gets the same
faults. Each copy keeps its file's name, so that choosing its grammar is part of what is measured.
"""

import argparse
import json
import os
import random
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from conformance.command import run_and_exit
from conformance.language import Language
from conformance.languages import known_languages

FAULTS_OF_A_KIND = 200
MAX_FILE_BYTES = 60_000
# The least share that a quick run of every language may catch, with no other build to compare with.
QUICK_FLOOR = 0.87
KINDS = QUOTE, COMMENT = "deleted quote", "unclosed comment"

# The endings of the files to use, by what closes their block comments. Prose has no such faults.
SUFFIXES = {
    b"*/": ".c .h .cc .cpp .hpp .cs .css .go .java .js .jsx .kt .php .rs .sql .ts .tsx",
    b"-->": ".html .xml",
    b"-}": ".hs",
    b"": ".json .lua .py .rb .scm .sh .toml .yaml .yml .zsh",
}
CLOSERS = {suffix: closer for closer, suffixes in SUFFIXES.items() for suffix in suffixes.split()}
# The first literal of a line, if nothing that might begin a comment or another literal is before it.
LITERAL = re.compile(rb"""^(?![ \t]*\*)(?:(?!//|/\*|--)[^\n"'`#;])*(?<![\w\\])(["'])[^\n"'\\]+\1""", re.M)


class Fault(NamedTuple):
    file: Path
    kind: str
    start: int
    end: int

    def text(self) -> bytes:
        whole = self.file.read_bytes()
        return whole[:self.start] + whole[self.end:]

    def __str__(self) -> str:
        line = self.file.read_bytes().count(b"\n", 0, self.start) + 1
        return f"{self.file}:{line}: {self.kind}"


def faults_of(file: Path) -> Iterator[Fault]:
    text = file.read_bytes()
    for literal in LITERAL.finditer(text):
        yield Fault(file, QUOTE, literal.end() - 1, literal.end())
    # Any comment but the last would end at the next one's closer, which no lexer can tell from the truth.
    closer = CLOSERS.get(file.suffix)
    if closer and (start := text.rfind(closer)) >= 0:
        yield Fault(file, COMMENT, start, start + len(closer))


def suits(file: Path) -> bool:
    if file.stat().st_size > MAX_FILE_BYTES:
        return False
    return file.suffix in CLOSERS or file.read_bytes().startswith(b"#!")


def chosen(files: Sequence[Path], seed: int) -> list[Fault]:
    """Up to FAULTS_OF_A_KIND of each kind, spread over as many files as there are."""
    rng = random.Random(seed)
    ranked: dict[str, list[tuple[int, Fault]]] = {kind: [] for kind in KINDS}
    for file in rng.sample(files, min(len(files), 2 * FAULTS_OF_A_KIND)):
        faults = list(faults_of(file))
        rng.shuffle(faults)
        for kind in KINDS:
            ranked[kind] += enumerate(fault for fault in faults if fault.kind == kind)
    return [fault for each in ranked.values()
            for _, fault in sorted(each, key=lambda pair: pair[0])[:FAULTS_OF_A_KIND]]


def flagged(binary: str, texts: Sequence[tuple[str, bytes]]) -> set[int]:
    """Which of these named texts get a finding."""
    with tempfile.TemporaryDirectory() as scratch:
        for index, (name, text) in enumerate(texts):
            Path(scratch, str(index)).mkdir()
            Path(scratch, str(index), name).write_bytes(text)
        done = subprocess.run([binary, "lint", "--format", "json", "."], cwd=scratch, capture_output=True)
    if done.returncode not in (0, 1):
        sys.exit(f"{binary}: {done.stderr.decode(errors='replace')}")
    return {int(Path(finding["file"]).parts[0]) for finding in json.loads(done.stdout)["findings"]}


def sound_faults(language: Language, binaries: Sequence[str], quick: bool, seed: int) -> list[Fault]:
    """Faults in files that every build checks, and passes as they stand."""
    projects = language.projects[:1] if quick else language.projects
    faults = chosen([file for project in projects for file in project.files() if suits(file)], seed)
    files = sorted({fault.file for fault in faults})
    texts = [(file.name, file.read_bytes()) for file in files]
    marked = [(name, text + "\N{RIGHT-TO-LEFT OVERRIDE}".encode()) for name, text in texts]
    passed = [flagged(binary, marked) - flagged(binary, texts) for binary in binaries]
    sound = {files[index] for index in set.intersection(*passed)}
    return [fault for fault in faults if fault.file in sound]


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="scripts/seeded-faults", description="Count the seeded faults that lint catches in real code.",
        epilog="$ROPELIGHT names the binary to check.")
    parser.add_argument("languages", nargs="*", metavar="LANGUAGE", help="all of them by default")
    parser.add_argument("--against", metavar="BINARY", help="fail if this other build catches more")
    parser.add_argument("--quick", action="store_true", help="a few small corpora, for CI")
    parser.add_argument("--seed", type=int, default=1)
    arguments = parser.parse_args()
    binaries = [os.path.abspath(each) for each in (os.environ["ROPELIGHT"], arguments.against) if each]
    known = known_languages()
    names = arguments.languages or sorted(name for name in known if known[name].oracle or not arguments.quick)
    if unknown := set(names) - set(known):
        parser.error(f"no corpus for {', '.join(sorted(unknown))}; there are {', '.join(sorted(known))}")

    seeded: Counter[str] = Counter()
    caught: list[Counter[str]] = [Counter() for _ in binaries]
    for name in names:
        faults = sound_faults(known[name], binaries, arguments.quick, arguments.seed)
        texts = [(fault.file.name, fault.text()) for fault in faults]
        found = [flagged(binary, texts) for binary in binaries]
        for index, fault in enumerate(faults):
            rows = (name, fault.kind, "all")
            seeded.update(rows)
            for counts, indices in zip(caught, found):
                counts.update(rows if index in indices else ())
        for index in sorted(found[-1] - found[0]):
            print(f"no longer caught: {faults[index]}", file=sys.stderr)

    print("| | faults | caught |" + (" by the other build |" if arguments.against else ""))
    print("|---|--:|" + "--:|" * len(binaries))
    for row in filter(seeded.get, [*names, *KINDS, "all"]):
        shares = " | ".join(f"{counts[row] / seeded[row]:.1%}" for counts in caught)
        print(f"| {row} | {seeded[row]:,} | {shares} |")
    floor = QUICK_FLOOR if arguments.quick and not arguments.languages else 0
    least = caught[1]["all"] if arguments.against else floor * seeded["all"]
    if caught[0]["all"] < max(least, 1):
        print(f"FAILED: {caught[0]['all']:,} faults were caught, and not {least:,.0f}", file=sys.stderr)
        return 1
    return 0


if __name__ == "__main__":
    run_and_exit("seeded-faults", main)
