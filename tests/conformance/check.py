"""Checks one language: lexes and lints its files, and compares them with its oracle's reading."""

import codecs
import json
import re
import subprocess
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from itertools import product
from pathlib import Path

from conformance.compare import describe, differences
from conformance.language import Language, Oracle, Reading, Span

MIN_TOKENS = 100_000
QUICK_BYTES = 600_000
LINT_BATCH = 500

# Most records are code, and picking out the others is several times faster than parsing them all.
SPAN_RECORD = re.compile(rb'\{"start":(\d+),"end":(\d+),"line":\d+,"column":\d+,'
                         rb'"token":"(comment|string|number|regexp|markup\.column\.\d)[."]')


@dataclass
class Result:
    language: Language
    projects: int = 0
    files: int = 0
    rejected: int = 0
    tokens: int = 0
    spans: int = 0
    differences: list[str] = field(default_factory=list)
    # The first fault of each file that has an error token, is left open or has a false finding.
    faults: dict[Path, str] = field(default_factory=dict)

    def failures(self, quick: bool) -> Iterator[str]:
        oracle = self.language.oracle
        if self.faults:
            yield f"{len(self.faults)} files have faults"
        if oracle and len(self.differences) * oracle.one_in > self.tokens:
            yield f"{len(self.differences)} of {self.tokens:,} tokens differ, over 1 in {oracle.one_in:,}"
        if self.tokens < (MIN_TOKENS if oracle and not quick else 1):
            yield f"{self.tokens:,} tokens are too few"
        if not quick and self.projects < self.language.fewest_projects:
            yield f"{self.projects} projects are too few"


@dataclass(frozen=True)
class Ropelight:
    binary: str
    options: Sequence[str]

    def run(self, command: str, language: str | None, *arguments: str | Path) -> tuple[bytes, bool]:
        """The output, and whether the command found nothing wrong. With no language, it chooses one."""
        named = ["--language", language] if language else []
        done = subprocess.run([self.binary, command, *named, *self.options, *arguments], capture_output=True)
        if done.returncode not in (0, 1):
            done.check_returncode()
        return done.stdout, done.returncode == 0


def quick_slice(files: Sequence[Path]) -> list[Path]:
    """Files from all over the list, of about QUICK_BYTES together."""
    return list(files[::1 + sum(path.stat().st_size for path in files) // QUICK_BYTES])


def readings(oracle: Oracle, files: Sequence[Path]) -> Iterator[tuple[Path, bytes, Reading]]:
    """The files that the oracle accepts. Our offsets count UTF-8 after any byte-order mark, so its must."""
    with tempfile.TemporaryDirectory() as scratch:
        shown: dict[Path, Path] = {}
        for index, path in enumerate(files):
            text = path.read_bytes()
            if text.decode(errors="ignore").encode() != text:
                continue
            shown[path] = path
            if text.startswith(codecs.BOM_UTF8):
                shown[path] = Path(scratch, f"{index}-{path.name}")
                shown[path].write_bytes(text.removeprefix(codecs.BOM_UTF8))
        for path, reading in zip(shown, oracle.read(list(shown.values())), strict=True):
            if reading is not None:
                yield path, shown[path].read_bytes(), reading


def false_findings(ropelight: Ropelight, language: Language,
                   files: Sequence[Path]) -> Iterator[tuple[Path, str]]:
    names = [language.name, None] if language.by_content else [language.name]
    for name, first in product(names, range(0, len(files), LINT_BATCH)):
        output, _ = ropelight.run("lint", name, "--format", "json", *files[first:first + LINT_BATCH])
        for finding in json.loads(output)["findings"]:
            if not any(fnmatchcase(finding["file"], glob) and finding["rule"] == rule
                       for glob, rule in language.true_findings.items()):
                yield Path(finding["file"]), "{line}:{column}: {message} [{rule}]".format(**finding)


def check(ropelight: Ropelight, language: Language, projects: Sequence[Sequence[Path]]) -> Result:
    result = Result(language, projects=len(projects))
    files = [path for project in projects for path in project]
    left_open: list[Path] = []

    def lex(path: Path, form: str) -> bytes:
        output, closed = ropelight.run("tokens", language.name, "--format", form, "--check-closed", path)
        if not closed:
            left_open.append(path)
        return output

    if language.oracle:
        accepted = []
        for path, text, reading in readings(language.oracle, files):
            ours = [Span(int(start), int(end), kind.decode())
                    for start, end, kind in SPAN_RECORD.findall(lex(path, "jsonl"))]
            result.differences += [f"{path}:{describe(text, difference)}"
                                   for difference in differences(reading.spans, ours)]
            result.tokens += reading.tokens
            result.spans += sum(span.kind != "unknown" for span in reading.spans)
            accepted.append(path)
        result.rejected = len(files) - len(accepted)
        files = accepted
    else:
        result.tokens = sum(int(lex(path, "count")) for path in files)

    result.files = len(files)
    for path, finding in false_findings(ropelight, language, files):
        result.faults.setdefault(path, f"{path}:{finding}")
    for path in left_open:
        result.faults.setdefault(path, f"{path}: ends with a mode still open")
    return result
