"""A client that costs as little as Python allows: messages are encoded before the clock starts, and
replies are decoded after it stops."""

import json
import os
import re
import subprocess
import time
from pathlib import Path
from typing import Any

HEADER = re.compile(rb"Content-Length: (\d+)\r\n\r\n")
# A reply names its id before its result or, failing that, after it.
ID = re.compile(rb'"id": ?(\d+)')


def frame(method: str, params: object, **more: object) -> bytes:
    message = {"jsonrpc": "2.0", **more, "method": method, "params": params}
    body = json.dumps(message, ensure_ascii=False).encode()
    return b"Content-Length: %d\r\n\r\n" % len(body) + body


class Wire:
    def __init__(self, *command: str | Path) -> None:
        self._process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                         stderr=subprocess.DEVNULL, bufsize=0)
        assert self._process.stdin and self._process.stdout
        self._in, self._out = self._process.stdin.fileno(), self._process.stdout.fileno()
        self._unread = bytearray()
        self._serial = 0
        self.passed_over: list[bytes] = []  # The two ends of each message that was no awaited reply.

    def __enter__(self) -> "Wire":
        return self

    def __exit__(self, *_: object) -> None:
        self._process.kill()
        self._process.communicate()

    def send(self, data: bytes) -> None:
        view = memoryview(data)
        while view:
            view = view[os.write(self._in, view):]

    def ask(self, method: str, params: object, before: bytes = b"") -> tuple[float, bytes]:
        """Sends `before` and a request, and gives the seconds until its reply was read, and that reply."""
        self._serial += 1
        data = before + frame(method, params, id=self._serial)
        start = time.perf_counter()
        self.send(data)
        while True:
            body = self._next()
            seconds = time.perf_counter() - start
            found = ID.search(body[:64] + body[-64:])
            if found and int(found[1]) == self._serial:
                return seconds, body
            self.passed_over.append(body[:200] + body[-200:])

    def _next(self) -> bytes:
        while not (header := HEADER.match(self._unread)) or len(self._unread) < header.end() + int(header[1]):
            if not (data := os.read(self._out, 1 << 16)):
                raise EOFError("the server ended")
            self._unread += data
        begin, end = header.end(), header.end() + int(header[1])
        body = bytes(self._unread[begin:end])
        del self._unread[:end]
        return body

    def resident_bytes(self) -> int:
        return int(self._stat()[21]) * os.sysconf("SC_PAGE_SIZE")

    def wait_until_idle(self) -> float:
        """Returns the seconds for which the server went on working."""
        start, busy_until, used = time.perf_counter(), time.perf_counter(), None
        while time.perf_counter() - busy_until < 0.5:
            if used != (used := self._stat()[11:13]):
                busy_until = time.perf_counter()
            time.sleep(0.05)
        return busy_until - start

    def _stat(self) -> list[str]:
        return Path(f"/proc/{self._process.pid}/stat").read_text().rpartition(") ")[2].split()


def result_of(reply: bytes) -> Any:
    return json.loads(reply)["result"]
