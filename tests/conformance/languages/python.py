"""Python, against the tokenize module of the interpreter that runs the check.

Before 3.12 an f-string is one token, so the inside of its fields is not compared, only where they lie.
"""

import ast
import io
import re
import tokenize
import warnings
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from conformance.language import Language, Oracle, Reading, Span, byte_offsets
from conformance.packages import Debian, Project

KINDS = {"COMMENT": "comment", "NUMBER": "number", "STRING": "string"}
FORMAT_PREFIX = re.compile(r"r?[ft]r?(?=['\"])", re.IGNORECASE)
FIELD_OR_TEXT = r"(?P<field>\{(?!\{))|\{\{|\\\\"
# Strings and comments are matched only so that the braces in them are passed over.
IN_FIELD = re.compile(r"""[{}]|'''.*?'''|\"\"\".*?\"\"\"|'[^'\n]*'|"[^"\n]*"|\s# [^\n]*\n""", re.DOTALL)


def field_end(text: str, start: int, limit: int) -> int:
    depth = 0
    for found in IN_FIELD.finditer(text, start, limit):
        depth += {"{": 1, "}": -1}.get(found[0], 0)
        if depth == 0:
            return found.end()
    return limit


def string_spans(text: str, start: int, end: int) -> Iterator[Span]:
    """A string, cut at its fields if it has any."""
    if prefix := FORMAT_PREFIX.match(text, start):
        pattern = re.compile(FIELD_OR_TEXT + ("" if "r" in prefix[0].lower() else r"|\\N\{"))
        at = start
        while found := pattern.search(text, at, end):
            at = found.end()
            if found["field"]:
                yield Span(start, found.start(), "string")
                start = at = field_end(text, found.start(), end - 1)
                yield Span(found.start(), at, "unknown")
    yield Span(start, end, "string")


def spans_of(text: str, tokens: Sequence[tokenize.TokenInfo]) -> Iterator[Span]:
    lines = list(accumulate(map(len, io.StringIO(text, newline="")), initial=0))
    openers: list[int] = []
    for token in tokens:
        name = tokenize.tok_name[token.type]
        start, end = (lines[line - 1] + column for line, column in (token.start, token.end))
        if name.endswith("STRING_START"):
            openers.append(start)
        elif name.endswith("STRING_END"):
            start, name = openers.pop(), "STRING"
        if name == "STRING" and not openers:
            yield from string_spans(text, start, end)
        elif name in KINDS and not openers:
            yield Span(start, end, KINDS[name])


def reading(source: bytes) -> Reading | None:
    text = source.decode()
    try:
        # The tokenizer alone lets through what is not Python, as error tokens.
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            ast.parse(text)
        lines = io.StringIO(text, newline="")
        tokens = [token for token in tokenize.generate_tokens(lines.readline) if token.string.strip()]
    except (SyntaxError, ValueError, tokenize.TokenError):
        return None
    at = byte_offsets(source, "code points")
    spans = [Span(at[start], at[end], kind) for start, end, kind in spans_of(text, tokens)]
    return Reading(len(tokens), spans)


def read(files: Sequence[Path]) -> Iterator[Reading | None]:
    return (reading(path.read_bytes()) for path in files)


LANGUAGES = [Language("python", oracle=Oracle("tokenize", read), projects=[
    Project(Debian("python3-rich"), "*.py"),
    Project(Debian("python3-docutils"), "*.py"),
    Project(Debian("python3-pygments"), "*.py"),
    # The tests of Python's own syntax, which hold its oddest literals.
    Project(Debian("libpython3.11-testsuite"), *(f"*/test/test_{topic}.py" for topic in (
        "ast", "bytes", "complex", "float", "fstring", "grammar", "patma", "re", "string_literals", "syntax",
        "tokenize", "unicode", "unicode_identifiers", "unparse"))),
], true_findings={"*/test_unicode_identifiers.py": "invisible-character"})]
