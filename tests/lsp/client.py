"""A client for the tests: it starts the real server and talks to it over pipes or a socket."""
import json
import os
import re
import resource
import select
import socket
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

SANITIZED = bool(os.environ.get("ROPELIGHT_SANITIZE"))
IN_NODE = bool(os.environ.get("ROPELIGHT_IN_NODE"))
# Only a hang takes this long.
PATIENCE = 120
LINE_END = re.compile(r"\r\n|\r|\n")
ENCODINGS = ("utf-8", "utf-16", "utf-32")

# The tests bring a grammar, so that they do not change with the bundled ones.
TOY = {
    "name": "toy", "aliases": ["plaything"], "files": ["*.toy"], "firstLine": "#!.*toy",
    "modes": {
        "main": {"rules": [
            {"match": r"\s+"},
            {"words": ["if", "else"], "token": "keyword"},
            {"match": r"[\p{L}_]+", "followedBy": r" *\(", "token": "function"},
            {"match": r"[\p{L}_]+", "token": "variable"},
            {"match": "[0-9]+", "token": "number"},
            {"match": "[-+*/=]", "token": "operator"},
            {"match": "[(),;]", "token": "punctuation"},
            {"match": "#.*", "token": "comment"},
            {"match": r'"[^"\r\n]*"', "token": "string"},
            {"match": r'"[^"\r\n]*', "token": "string", "unterminated": "string"},
            {"match": "`[^`]*`", "token": "string"},
            {"match": r"/\*", "token": "comment", "push": "comment"},
        ]},
        "comment": {"default": "comment", "unterminated": "comment", "rules": [
            {"match": r"/\*", "token": "comment", "push": "comment"},
            {"match": r"\*/", "token": "comment", "pop": True},
        ]},
    },
}


class Refused(Exception):
    """An error response."""

    def __init__(self, error):
        super().__init__(error["message"])
        self.code = error["code"]


def frame(body):
    return b"Content-Length: %d\r\n\r\n%s" % (len(body), body)


def message(method, params=None, **more):
    return frame(json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode())


def width(text, encoding):
    if encoding == "utf-32":
        return len(text)
    if encoding == "utf-8":
        return len(text.encode("utf-8", "surrogatepass"))
    return len(text.encode("utf-16-le", "surrogatepass")) // 2


def position(text, offset, encoding):
    lines = LINE_END.split(text[:offset])
    return len(lines) - 1, width(lines[-1], encoding)


def span(line, column, end_line, end_column):
    return {"start": {"line": line, "character": column}, "end": {"line": end_line, "character": end_column}}


def edit(line, column, end_line, end_column, text):
    return {"range": span(line, column, end_line, end_column), "text": text}


def apply_delta(data, edits):
    """Holds the server to what the strictest editors need: ascending edits of whole tokens."""
    end = len(data) + 1
    for change in reversed(edits):
        start, count = change["start"], change["deleteCount"]
        assert start % 5 == count % 5 == len(change["data"]) % 5 == 0 and start + count < end, edits
        data[start:start + count] = change["data"]
        end = start


class Client:
    def __init__(self, reading, writing):
        self.reading, self.writing = reading, writing
        self.buffer = bytearray()
        self.serial = 0
        self.unclaimed = []
        self.versions = {}
        self.capabilities = None

    def write(self, data):
        view = memoryview(data)
        while view:
            view = view[os.write(self.writing, view):]

    def read(self):
        """The next message, or None at the end of the stream."""
        while True:
            header = re.match(rb"Content-Length: (\d+)\r\n\r\n", bytes(self.buffer[:64]))
            if header and len(self.buffer) >= (end := header.end() + int(header[1])):
                body = self.buffer[header.end():end].decode()
                del self.buffer[:end]
                return json.loads(body)
            if not select.select([self.reading], [], [], PATIENCE)[0]:
                raise TimeoutError(f"the server is silent; it last said {self.unclaimed[-3:]}")
            if not (more := os.read(self.reading, 1 << 18)):
                return None
            self.buffer += more

    def wait_for(self, wanted):
        """Claims the first message, come or to come, that is wanted."""
        for index, known in enumerate(self.unclaimed):
            if wanted(known):
                return self.unclaimed.pop(index)
        while (received := self.read()) is not None:
            if wanted(received):
                return received
            self.unclaimed.append(received)
        raise EOFError("the server hung up")

    def notification(self, method):
        return self.wait_for(lambda received: received.get("method") == method).get("params")

    def result(self, request_id):
        response = self.wait_for(lambda received: "method" not in received and received["id"] == request_id)
        if "error" in response:
            raise Refused(response["error"])
        return response["result"]

    def notify(self, method, params=None):
        self.write(message(method, params))

    def ask(self, method, params=None):
        self.serial += 1
        self.write(message(method, params, id=self.serial))
        return self.serial

    def request(self, method, params=None):
        return self.result(self.ask(method, params))

    def initialize(self, encoding="utf-16", root=None, options=None, wait=True, **more):
        self.capabilities = self.request("initialize", {
            "processId": None, "rootUri": root and root.as_uri(), "initializationOptions": options,
            "capabilities": {"general": {"positionEncodings": [encoding]},
                             "workspace": {"semanticTokens": {"refreshSupport": True}}},
            **more})["capabilities"]
        self.notify("initialized", {})
        # On a slow machine the server stops waiting for its grammars, and answers without them.
        if wait:
            eventually(lambda: any(language["origin"] for language in self.request("ropelight/languages")))
            self.unclaimed = [known for known in self.unclaimed if "grammarsChanged" not in known["method"]]
        return self

    def open(self, uri, text, language="toy"):
        self.versions[uri] = 0
        self.notify("textDocument/didOpen",
                    {"textDocument": {"uri": uri, "languageId": language, "version": 0, "text": text}})

    def change(self, uri, *changes):
        self.versions[uri] = self.versions.get(uri, 0) + 1
        self.notify("textDocument/didChange",
                    {"textDocument": {"uri": uri, "version": self.versions[uri]}, "contentChanges": changes})

    def close(self, uri):
        del self.versions[uri]
        self.notify("textDocument/didClose", {"textDocument": {"uri": uri}})

    def ask_tokens(self, uri, kind="full", **params):
        return self.ask("textDocument/semanticTokens/" + kind, {"textDocument": {"uri": uri}, **params})

    def full(self, uri):
        return self.result(self.ask_tokens(uri))

    def delta(self, uri, previous):
        return self.result(self.ask_tokens(uri, "full/delta", previousResultId=previous["resultId"]))

    def decode(self, data):
        """As (line, column, length, type and modifiers with dots between)."""
        legend = self.capabilities["semanticTokensProvider"]["legend"]
        tokens, line, column = [], 0, 0
        for lines, columns, length, kind, bits in zip(*[iter(data)] * 5):
            line, column = line + lines, columns + (0 if lines else column)
            name = legend["tokenTypes"][kind]
            if bits:
                name += "".join(f".{m}" for bit, m in enumerate(legend["tokenModifiers"]) if bits >> bit & 1)
            tokens.append((line, column, length, name))
        return tokens

    def tokens(self, uri, *corners):
        """Of the whole document, or of a range."""
        asked = self.ask_tokens(uri, "range", range=span(*corners)) if corners else self.ask_tokens(uri)
        return self.decode(self.result(asked)["data"])

    def types(self, uri):
        return [token[3] for token in self.tokens(uri)]

    def language(self, uri):
        return self.request("ropelight/language", {"textDocument": {"uri": uri}})

    def diagnostics(self, uri, wanted=lambda diagnostics: True):
        """The next that are published for the document as it is now, and are wanted."""
        return self.wait_for(lambda received: received.get("method") == "textDocument/publishDiagnostics"
                             and received["params"]["uri"] == uri
                             and received["params"].get("version") == self.versions.get(uri)
                             and wanted(received["params"]["diagnostics"]))["params"]["diagnostics"]


class Server:
    """A process whose user has the toy grammar and no other."""

    def __init__(self, home, *arguments, memory=None, **streams):
        grammars = home / "ropelight" / "grammars"
        grammars.mkdir(parents=True, exist_ok=True)
        (grammars / "toy.json").write_text(json.dumps(TOY))

        def cap():
            if memory and not SANITIZED and not IN_NODE:
                resource.setrlimit(resource.RLIMIT_AS, (memory, memory))

        self.log = tempfile.NamedTemporaryFile("r", dir=home)
        self.process = subprocess.Popen(
            [os.environ["ROPELIGHT"], "serve", *map(str, arguments)], preexec_fn=cap, cwd=home,
            env={**os.environ, "XDG_CONFIG_HOME": str(home)},
            **{"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": self.log, **streams})

    def client(self):
        return Client(self.process.stdout.fileno(), self.process.stdin.fileno())

    def logged(self):
        return Path(self.log.name).read_text()

    def address(self):
        found = eventually(lambda: re.search(r"listening on ([\d.]+):(\d+)", self.logged()))
        return found[1], int(found[2])

    def resident_bytes(self):
        if not Path("/proc/self").exists():
            raise unittest.SkipTest("this system has no /proc, as in a bare chroot")
        return int(re.search(r"VmRSS:\s*(\d+)",
                             Path(f"/proc/{self.process.pid}/status").read_text())[1]) << 10

    def stop(self):
        """Fails if it crashed, or if a sanitizer has anything to say."""
        try:
            self.process.terminate()
            status = self.process.wait(PATIENCE)
            assert status in (0, 1, 2) and not re.search("Sanitizer|runtime error|unexpected",
                                                         self.logged()), \
                f"status {status}\n{self.logged()}"
        finally:
            self.process.kill()
            for stream in filter(None, (self.process.stdin, self.process.stdout, self.log)):
                stream.close()


def eventually(condition):
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return value


class ServerTest(unittest.TestCase):
    URI = "file:///nowhere/a.toy"

    def folder(self):
        folder = tempfile.TemporaryDirectory(prefix="ropelight é ")
        self.addCleanup(folder.cleanup)
        return Path(folder.name).resolve()

    def server(self, *arguments, **more):
        server = Server(self.folder(), *arguments, **more)
        self.addCleanup(server.stop)
        return server

    def client(self, *arguments, **settings):
        return self.server(*arguments).client().initialize(**settings)

    def opened(self, text, **settings):
        client = self.client(**settings)
        client.open(self.URI, text)
        return client

    def connect(self, server):
        """A client over TCP, which keeps its socket as `link`."""
        link = socket.create_connection(server.address())
        self.addCleanup(link.close)
        client = Client(link.fileno(), link.fileno())
        client.link = link
        return client

    def assertRefused(self, code, call, *arguments):
        with self.assertRaises(Refused) as caught:
            call(*arguments)
        self.assertEqual(caught.exception.code, code, caught.exception)
        return str(caught.exception)
