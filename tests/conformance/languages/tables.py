"""Tables against Python's csv, and logs, which have no oracle."""

import csv
import io
from collections.abc import Iterator, Sequence
from pathlib import Path

from conformance.language import Language, Oracle, Reading, Span, byte_offsets
from conformance.packages import Debian, Npm, Project

COLOURS = 8


def written_width(field: str, text: str, at: int) -> int:
    """The reader gives no places, but a field that it read strictly has only one spelling at each."""
    return len(field) + field.count('"') + 2 if text.startswith('"', at) else len(field)


def read_table(text: str, delimiters: str) -> Reading | None:
    """Each cell, with the delimiter after it. The delimiter is the one that the first line has most of."""
    delimiter = max(delimiters, key=text.partition("\n")[0].count)
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True))
    except csv.Error:
        return None
    offsets = byte_offsets(text.encode(), "code points")
    spans = []
    at = 0
    for row in rows:
        for column, field in enumerate(row):
            start, at = at, at + written_width(field, text, at) + (column + 1 < len(row))
            spans.append(Span(offsets[start], offsets[at], f"markup.column.{column % COLOURS + 1}"))
        at += 2 if text.startswith("\r\n", at) else 1
    return Reading(len(spans), spans)


def pythons_csv(delimiters: str) -> Oracle:
    def read(files: Sequence[Path]) -> Iterator[Reading | None]:
        return (read_table(path.read_bytes().decode(), delimiters) for path in files)

    return Oracle("Python's csv", read)


def is_small(path: Path) -> bool:
    return path.stat().st_size < 700_000


LANGUAGES = [
    Language("csv", oracle=pythons_csv(",;\t|"), projects=[
        Project(Debian("python3-vega-datasets"), "*.csv"),
        Project(Debian("ieee-data"), "*.csv", keep=is_small),
        Project(Debian("r-cran-readr"), "*.csv"),
        Project(Debian("distro-info-data"), "*.csv"),
    ]),
    Language("tsv", oracle=pythons_csv("\t"), projects=[
        Project(Debian("q2-types"), "*.tsv"),
        Project(Debian("python3-bioframe"), "*.tsv"),
        Project(Debian("r-cran-vroom"), "*.tsv"),
        Project(Npm("vega-datasets@2.8.1"), "*.tsv"),
        Project(Npm("world-atlas@1.1.4"), "*.tsv"),
        Project(Debian("changeo"), "*.tsv"),
        Project(Debian("q2-dada2"), "*.tsv", keep=is_small),
    ]),
    Language("log", projects=[
        Project(Debian("fail2ban"), "*.log", "*/tests/files/logs/*"),
        Project(Debian("crmsh"), "*.log"),
        Project(Debian("python3-haproxy-log-analysis"), "*.log"),
        Project(Debian("python3-stetl"), "*.log"),
    ]),
]
