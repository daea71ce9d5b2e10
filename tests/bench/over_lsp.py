"""The measurements taken from outside a server, over its standard input and output."""

import re
import statistics
import time
from collections.abc import Sequence
from pathlib import Path

from .wire import Wire, frame, result_of

SCREEN_LINES = 60
SCREEN_COLUMNS = 4000
RANGE = "textDocument/semanticTokens/range"
Span = dict[str, dict[str, int]]


def span(line: int, column: int, end_line: int, end_column: int) -> Span:
    return {"start": {"line": line, "character": column}, "end": {"line": end_line, "character": end_column}}


class Session(Wire):
    """A server with one document. Its `opening` is the time from didOpen to the last screen."""

    def __init__(self, command: Sequence[str | Path], language: str, text: str, ranges: bool = True) -> None:
        super().__init__(*command)
        self.lines, self.length = text.count("\n"), len(text)
        self.document = {"uri": f"file:///benchmark/text.{language}"}
        self.version = 0
        self.ask("initialize", {"processId": None, "rootUri": None, "capabilities": {"textDocument": {
            "publishDiagnostics": {},
            "semanticTokens": {"requests": {"range": True, "full": {"delta": True}}}}}})
        self.send(frame("initialized", {}))
        time.sleep(0.1)
        did_open = frame("textDocument/didOpen", {"textDocument": {
            **self.document, "languageId": language, "version": 0, "text": text}})
        if ranges:
            self.opening, self.last = self.screen(self.lines - SCREEN_LINES, did_open)
        else:
            self.send(did_open)

    def __enter__(self) -> "Session":
        return self

    def change(self, where: Span, text: str) -> bytes:
        self.version += 1
        document = {"uri": self.document["uri"], "version": self.version}
        return frame("textDocument/didChange", {"textDocument": document,
                                                "contentChanges": [{"range": where, "text": text}]})

    def screen(self, line: int, before: bytes, column: int = 0) -> tuple[float, bytes]:
        where = (span(line, 0, line + SCREEN_LINES, 0) if self.lines
                 else span(0, column, 0, column + SCREEN_COLUMNS))
        return self.ask(RANGE, {"textDocument": self.document, "range": where}, before)

    def keystroke(self, key: int) -> tuple[int, int, bytes]:
        """Types and removes a letter at each of twenty places."""
        place = 1 + key // 2 % 20
        line, column = (self.lines // 21 * place, 0) if self.lines else (0, self.length // 21 * place)
        return line, column, self.change(span(line, column, line, column + key % 2), "" if key % 2 else "x")

    def keystrokes_with_screens(self, count: int = 2000) -> list[float]:
        keys = map(self.keystroke, range(count))
        return [self.screen(line, change, column)[0] for line, column, change in keys]

    def keystrokes_with_outermost_match(self, count: int = 400) -> list[float]:
        """For a text of one line that is one pair of brackets."""
        times = []
        for key in range(count):
            seconds, reply = self.ask("ropelight/matchingBracket", {
                "textDocument": self.document, "position": {"line": 0, "character": 0}},
                self.keystroke(key)[2])
            assert key % 2 == 0 or result_of(reply)["close"]["end"]["character"] >= self.length
            times.append(seconds)
        return times

    def keystroke_with_delta(self, count: int = 200) -> float:
        reply = self.ask("textDocument/semanticTokens/full", {"textDocument": self.document})[1]
        self.wait_until_idle()
        times = []
        for key in range(count):
            previous = re.search(rb'"resultId": ?"([^"]*)"', reply[:200] + reply[-200:])
            assert previous, reply[:200]
            seconds, reply = self.ask("textDocument/semanticTokens/full/delta", {
                "textDocument": self.document, "previousResultId": previous[1].decode()},
                self.keystroke(key)[2])
            assert "edits" in result_of(reply)
            times.append(seconds)
        return statistics.median(times)

    def keystrokes_beside(self, language: str, text: str) -> dict[str, tuple[float, list[float]]]:
        """Types here while the server works on another text. Gives each job's seconds, and the keys'."""
        other = {"uri": f"file:///benchmark/other.{language}"}
        did_open = frame("textDocument/didOpen", {"textDocument": {
            **other, "languageId": language, "version": 0, "text": text}})
        self.ask("ropelight/language", {"textDocument": other}, did_open)
        # Its diagnostics come when its maps are full.
        fill = self._keystrokes_until(other["uri"].encode())
        self.wait_until_idle()
        self.send(frame("textDocument/semanticTokens/full", {"textDocument": other}, id="whole"))
        return {"the background fill": fill, "the full result": self._keystrokes_until(b'"whole"')}

    def _keystrokes_until(self, mark: bytes) -> tuple[float, list[float]]:
        start, times = time.perf_counter(), []
        self.passed_over.clear()
        while not any(mark in ends for ends in self.passed_over):
            times += self.keystrokes_with_screens(2)
        return time.perf_counter() - start, times

    def far_edit(self, opener: str) -> float:
        """Types an opener at the top, asks for the last screen, and takes the opener away."""
        # An idle virtual machine takes up to milliseconds to wake. These requests touch no text.
        for _ in range(20):
            self.ask("ropelight/language", {"textDocument": self.document})
        seconds, reply = self.screen(self.lines - SCREEN_LINES, self.change(span(0, 0, 0, 0), opener))
        assert result_of(reply) != result_of(self.last), "the opener did not reach the last screen"
        self.screen(0, self.change(span(0, 0, 0, len(opener)), ""))
        return seconds


def bare_round_trip() -> float:
    """The same client's time for one small message through `cat`."""
    with Wire("cat") as echo:
        return statistics.median(echo.ask("echo", {})[0] for _ in range(5000))
