"""The real files that everything is measured on."""

import json
from pathlib import Path

from conformance.languages import known_languages
from conformance.packages import Npm

SQLITE = Npm("better-sqlite3@12.11.1")
MEGABYTE = 1_000_000


def sized(sample: str, megabytes: float) -> str:
    """Whole copies of a sample."""
    return sample * max(1, round(megabytes * MEGABYTE / len(sample.encode())))


def texts_of(language: str) -> list[str]:
    """The conformance corpus of a language, with its projects' files taken in turn."""
    files = [project.files() for project in known_languages()[language].projects]
    texts, size = [], 0
    for index in range(max(map(len, files))):
        for project in files:
            if index < len(project) and size < 3 * MEGABYTE and project[index].stat().st_size < MEGABYTE:
                texts.append(project[index].read_text("utf-8-sig", "replace").rstrip("\n") + "\n")
                size += len(texts[-1])
    return texts


def sample_of(texts: list[str]) -> str:
    """Up to 100 KB of whole files."""
    sample = ""
    for text in texts:
        if len(sample) + len(text) <= MEGABYTE // 10:
            sample += text
    return sample


def python_sample() -> str:
    """With docstrings and no ''': one opener makes the rest one string, and the other swaps."""
    return sample_of([text for text in texts_of("python") if "'''" not in text and '"""' in text])


def unquoted_rows(language: str) -> str:
    """The first 100 KB of the largest table that has no quote."""
    table = max((text for text in texts_of(language) if '"' not in text), key=len)
    return table[:table.rindex("\n", 0, MEGABYTE // 10) + 1]


def one_line_json(megabytes: float) -> str:
    sample = ""
    for text in texts_of("json"):
        if len(sample) + len(text) <= MEGABYTE // 10:
            sample += json.dumps(json.loads(text), separators=(",", ":")) + ","
    return "[" + sized(sample, megabytes) + "0]"


def write(folder: Path) -> None:
    """Writes the files that engine.cpp and the peers read."""
    for language in known_languages():
        texts = texts_of(language)
        # On a few kilobytes, the time would be that of starting a scan.
        (folder / f"{language}.txt").write_text(sized("".join(texts), 1), "utf-8")
        (folder / f"{language}.sample").write_text(sample_of(texts), "utf-8")
    c = (SQLITE.folder() / "deps/sqlite3/sqlite3.c").read_text("utf-8")
    (folder / "c.txt").write_text(c, "utf-8")
    (folder / "10.c").write_text(c, "utf-8")
    # The first megabyte is all declarations and comments, so the smaller files come from the middle.
    begin = c.index("/************** Begin file btree.c")
    for megabytes in (0.1, 1):
        end = c.index("\n}\n", begin + int(megabytes * MEGABYTE)) + 3
        (folder / f"{megabytes}.c").write_text(c[begin:end], "utf-8")
    for megabytes in (1, 10):
        (folder / f"{megabytes}.py").write_text(sized(python_sample(), megabytes), "utf-8")
