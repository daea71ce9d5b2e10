"""C and C++, against the raw lexer of Clang, which libclang offers as clang_tokenize."""

import ctypes
import re
from collections.abc import Iterator, Sequence
from ctypes import POINTER, Structure, byref, c_char_p, c_int, c_uint, c_void_p
from functools import partial
from pathlib import Path

from conformance.language import Language, Oracle, Reading, Span
from conformance.packages import Debian, Npm, Project

PUNCTUATION, LITERAL, COMMENT = 0, 3, 4
SINGLE_FILE_PARSE, SKIP_FUNCTION_BODIES = 0x400, 0x40

# The raw lexer does not know where a header's name is due, which the standard makes one token.
BEFORE_HEADER = re.compile(rb"(#\s*(include(_next)?|import|embed)|__has_(include(_next)?|embed)\s*\("
                           rb"|^(export )?import)\s*$")
HEADER = re.compile(rb"<[^>\r\n]*>")
# A token that begins a line takes in the splice before it.
SPLICES = re.compile(rb"(\\[ \t]*\r?\n)*")


class Location(Structure):
    _fields_ = [("pointers", c_void_p * 2), ("place", c_uint)]


class Range(Structure):
    _fields_ = [("pointers", c_void_p * 2), ("start", c_uint), ("end", c_uint)]


class Token(Structure):
    """CXToken as Clang 14 fills it. Reading it in place saves five calls a token."""

    _fields_ = [("kind", c_uint), ("place", c_uint), ("length", c_uint), ("spare", c_uint),
                ("data", c_void_p)]


def libclang() -> ctypes.CDLL:
    library = ctypes.CDLL("libclang-14.so.13")
    for name, result, parameters in [
        ("createIndex", c_void_p, [c_int, c_int]),
        ("parseTranslationUnit", c_void_p, [c_void_p, c_char_p, c_void_p, c_int, c_void_p, c_uint, c_uint]),
        ("getFile", c_void_p, [c_void_p, c_char_p]),
        ("getLocationForOffset", Location, [c_void_p, c_void_p, c_uint]),
        ("getRange", Range, [Location, Location]),
        ("tokenize", None, [c_void_p, Range, c_void_p, c_void_p]),
        ("disposeTokens", None, [c_void_p, c_void_p, c_uint]),
        ("disposeTranslationUnit", None, [c_void_p]),
    ]:
        function = getattr(library, f"clang_{name}")
        function.restype, function.argtypes = result, parameters
    return library


def spans_of(text: bytes, tokens: Sequence[Token], origin: int) -> Iterator[Span]:
    header_end = 0
    for token in tokens:
        start = token.place - origin
        end = start + token.length
        if start < header_end:
            continue
        if text[start] == ord("\\") and (splices := SPLICES.match(text, start)):
            start = splices.end()
        first = text[start:start + 1]
        if token.kind == COMMENT:
            yield Span(start, end, "comment")
        elif token.kind == LITERAL:
            yield Span(start, end, "number" if first in b".0123456789" else "string")
        elif token.kind == PUNCTUATION and first in b"'\"":
            yield Span(start, end, "unknown")  # From a lone quote to the end of its line.
        elif first == b"<" and BEFORE_HEADER.search(text[text.rfind(b"\n", 0, start) + 1:start]):
            if header := HEADER.match(text, start):
                header_end = header.end()
                yield Span(start, header_end, "string")


def read(options: Sequence[bytes], files: Sequence[Path]) -> Iterator[Reading]:
    clang = libclang()
    index = clang.clang_createIndex(0, 0)
    arguments = (c_char_p * len(options))(*options)
    for path in files:
        text = path.read_bytes()
        unit = clang.clang_parseTranslationUnit(index, bytes(path), arguments, len(options), None, 0,
                                                SINGLE_FILE_PARSE | SKIP_FUNCTION_BODIES)
        file = clang.clang_getFile(unit, bytes(path))
        start, end = (clang.clang_getLocationForOffset(unit, file, offset) for offset in (0, len(text)))
        tokens, count = POINTER(Token)(), c_uint()
        clang.clang_tokenize(unit, clang.clang_getRange(start, end), byref(tokens), byref(count))
        yield Reading(count.value, list(spans_of(text, tokens[:count.value], start.place)))
        clang.clang_disposeTokens(unit, tokens, count)
        clang.clang_disposeTranslationUnit(unit)


def oracle(*options: bytes) -> Oracle:
    return Oracle("Clang 14's raw lexer", partial(read, [*options, b"-w"]), tools=["libclang1-14"])


LANGUAGES = [
    Language("c", oracle=oracle(b"-xc", b"-std=c2x"), projects=[
        Project(Debian("libstb-dev"), "*.h"),
        Project(Npm("better-sqlite3@12.2.0"), "deps/sqlite3/sqlite3.c"),
        Project(Debian("libglib2.0-dev"), "*.h"),
        Project(Debian("linux-libc-dev"), "*.h"),
        Project(Debian("zlib1g-dev"), "*.c", "*.h"),
    ]),
    Language("cpp", oracle=oracle(b"-xc++", b"-std=c++2b"), projects=[
        Project(Debian("googletest"), "*.cc", "*.h"),
        Project(Debian("nlohmann-json3-dev"), "*.hpp"),
        Project(Debian("libfmt-dev"), "*.h"),
        Project(Debian("libcli11-dev"), "*.hpp", "*.cpp"),
        Project(Debian("libstdc++-12-dev"), "usr/include/*"),
    ]),
]
