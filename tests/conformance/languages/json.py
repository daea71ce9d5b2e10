"""JSON against Python's decoder, and JSON with comments, which has no oracle."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path

from conformance.language import Language, Oracle, Reading, Span, byte_offsets
from conformance.packages import Debian, Npm, Project

DECODER = json.JSONDecoder()


def read_text(text: str) -> Reading | None:
    """The decoder has no tokenizer, but it can read one scalar and say where that ends."""
    try:
        DECODER.decode(text)
    except ValueError:
        return None
    offsets = byte_offsets(text.encode(), "code points")
    spans = []
    tokens = at = 0
    while at < len(text):
        end = at + 1
        if text[at] not in "[]{},: \t\r\n":
            value, end = DECODER.raw_decode(text, at)
            if value is not None and not isinstance(value, bool):
                kind = "string" if isinstance(value, str) else "number"
                spans.append(Span(offsets[at], offsets[end], kind))
        tokens += not text[at].isspace()
        at = end
    return Reading(tokens, spans)


def read(files: Sequence[Path]) -> Iterator[Reading | None]:
    return (read_text(path.read_bytes().decode()) for path in files)


LANGUAGES = [
    Language("json", oracle=Oracle("Python's json", read), projects=[
        Project(Npm("mime-db@1.54.0"), "*.json"),
        Project(Debian("iso-codes"), "*.json"),
        Project(Npm("typescript@5.9.3"), "*.json"),
        Project(Npm("world-atlas@2.0.2"), "*-110m.json"),
    ]),
    Language("jsonc", projects=[
        Project(Npm("rxjs@7.8.2"), "*tsconfig*.json"),
        Project(Npm("@microsoft/api-extractor@7.52.8"), "lib/schemas/*.json"),
        Project(Npm("@vue/tsconfig@0.7.0"), "*.json"),
    ]),
]
