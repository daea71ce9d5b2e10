"""Bad messages, and the limits. None may end the server or change a document."""
import json
import random
import time
import unittest

from client import IN_NODE, PATIENCE, SANITIZED, ServerTest, edit, eventually, frame, message

TOKENS = [(0, 0, 2, "keyword"), (0, 3, 1, "variable")]


class Faults(ServerTest):
    def setUp(self):
        self.running = self.server(memory=1 << 30)
        self.editor = self.running.client().initialize()
        self.editor.open(self.URI, "if a")

    def refuses(self, data, code, request_id=None):
        self.editor.write(data)
        cause = self.assertRefused(code, self.editor.result, request_id)
        self.assertEqual(self.editor.tokens(self.URI), TOKENS)
        return cause

    def test_a_message_split_at_every_byte(self):
        for byte in message("ropelight/language", {"textDocument": {"uri": self.URI}}, id="é"):
            self.editor.write(bytes([byte]))
            time.sleep(0.001)
        self.assertEqual(self.editor.result("é"), "toy")

    def test_headers_as_clients_write_them(self):
        body = b'{"id":"x","method":"ropelight/languages"}'
        for header in (b"content-length:%d\r\n\r\n", b"\r\nContent-Length: %d \n\n",
                       b"Content-Type: application/vscode-jsonrpc; charset=utf-8\r\n"
                       b"Content-Length: %d\r\n\r\n"):
            self.editor.write(header % len(body) + body)
            self.assertIn("toy", [language["name"] for language in self.editor.result("x")])

    def test_bad_headers(self):
        for data in (b"Content-Length: -1\r\n\r\n", b"Content-Length: 1x\r\n\r\n{}",
                     b"Content-Type: a\r\n\r\n{}",
                     b"hello\r\n", b"x" * 200_000):
            self.refuses(data, -32700)

    def test_a_body_longer_than_its_header_says(self):
        self.refuses(b'Content-Length: 5\r\n\r\n{"method":"exit"}', -32700)

    def test_an_oversized_frame_is_refused_before_its_body(self):
        for length in (b"2147483648", b"9" * 40):
            self.assertIn("too large", self.refuses(b"Content-Length: %s\r\n\r\n" % length, -32600))

    @unittest.skipIf(SANITIZED or IN_NODE, "needs a cap on memory")
    def test_a_frame_that_memory_cannot_hold(self):
        self.assertIn("too large", self.refuses(b'Content-Length: 2000000000\r\n\r\n{"text":"', -32600))

    def test_a_truncated_last_frame(self):
        self.editor.write(b'Content-Length: 100\r\n\r\n{"method":')
        self.running.process.stdin.close()
        self.assertEqual(self.running.process.wait(PATIENCE), 1)

    def test_what_is_not_json(self):
        for body in (b"", b"{", b"}", b'{"a":"\\x"}', b'{"text":"\\ud83"}', b'{"text":"a\nb"}', b'"', b'"\\',
                     b"{}\0", b"\xff", b"[" * 1_000_000, b'{"id":1e999}'):
            self.refuses(frame(body), -32700)
        self.assertIn("Reopen", self.editor.notification("window/showMessage")["message"])

    def test_what_is_not_a_message(self):
        for body in (b"[]", b"1", b"null", b"{}", b'{"method":1}', b'{"id":[],"method":"shutdown"}'):
            self.refuses(frame(body), -32600)
        self.refuses(frame(b'{"id":"x"}'), -32600, "x")

    def test_limits_on_json(self):
        for params, cause in ((b"[" * 1_000_000 + b"]" * 1_000_000, "nested"),
                              (b"[" + b"0," * 4_100_000 + b"0]", "values"),
                              (b'["' + b"a" * 64_000_001 + b'"]', "bytes")):
            body = b'{"params":%s,"more":{"a":[]},"id":"x","method":"shutdown"}' % params
            self.assertIn(cause, self.refuses(frame(body), -32600, "x"))
        self.editor.write(frame(b'{"id":"x","method":"shutdown","params":%s}' % (b"[" * 127 + b"]" * 127)))
        self.assertIsNone(self.editor.result("x"))

    def test_wrong_types_in_a_request(self):
        document = {"uri": self.URI}
        for params in (None, [], {"textDocument": 1}, {"textDocument": {"uri": 1}},
                       {"textDocument": document},
                       {"textDocument": document, "range": edit(-1, 0, 0, 0, "")["range"]},
                       {"textDocument": document, "range": edit(0, 0.5, 0, "1", "")["range"]}):
            self.refuses(message("textDocument/semanticTokens/range", params, id="x"), -32602, "x")

    def test_a_malformed_change_is_refused_whole_and_the_user_is_told(self):
        for bad in ({"text": 1}, {"range": "all", "text": ""}, edit(0, -1, 0, 0, ""), None):
            self.editor.change(self.URI, edit(0, 0, 0, 2, "12"), bad)
            self.assertEqual(self.editor.tokens(self.URI), TOKENS)
            self.assertIn("a.toy", self.editor.notification("window/showMessage")["message"])
            self.editor.wait_for(lambda received: "out-of-step" in json.dumps(received))
            self.editor.change(self.URI, {"text": "if a"})
            self.assertEqual(self.editor.diagnostics(self.URI), [])

    def test_ranges_reversed_or_past_the_end(self):
        self.editor.change(self.URI, edit(0, 2, 0, 0, "1"), edit(0, 99, 0, 99, "b\n"),
                           edit(7, 0, 2**40, 0, "2"))
        self.assertEqual(self.editor.tokens(self.URI, 9, 0, 0, 0),
                         [(0, 0, 1, "number"), (0, 2, 2, "variable"), (1, 0, 1, "number")])

    def test_a_change_to_a_document_that_is_not_open(self):
        self.editor.change("x:other", {"text": "a"})
        self.assertIn("x:other", self.editor.notification("window/logMessage")["message"])
        self.assertRefused(-32602, self.editor.full, "x:other")

    def test_mangled_messages(self):
        rng = random.Random(1)
        document = {"uri": "x:b", "version": 1, "languageId": "toy", "text": 'a "é\n/* 😀'}
        params = {"textDocument": document, "contentChanges": [edit(0, 1, 1, 4, "\r")],
                  "previousResultId": "1",
                  **edit(0, 3, 1, 1, "")}
        for _ in range(1500):
            method = rng.choice(["didOpen", "didChange", "semanticTokens/range", "semanticTokens/full/delta"])
            sent = {"method": "textDocument/" + method, "params": params,
                    **({"id": "x"} if "/" in method else {})}
            body = bytearray(json.dumps(sent).encode())
            for _ in range(rng.randrange(3)):
                body[rng.randrange(len(body))] = rng.choice(b'0919-e"\\{}[],:\xf0\x80')
            self.editor.write(frame(body))
            self.assertEqual(self.editor.tokens(self.URI), TOKENS)
            self.editor.unclaimed.clear()


@unittest.skipIf(SANITIZED or IN_NODE, "measures and caps memory")
class Memory(ServerTest):
    TEXT = "alpha = beta(12) + gamma; # a remark\n" * 1_000_000

    def test_a_document_takes_under_twice_its_size_and_gives_it_back(self):
        server = self.server()
        client = server.client().initialize()
        client.open(self.URI, self.TEXT)
        client.diagnostics(self.URI)
        self.assertLess(server.resident_bytes(), 2 * len(self.TEXT))
        client.close(self.URI)
        eventually(lambda: server.resident_bytes() < len(self.TEXT) / 2)

    def test_a_document_that_memory_cannot_hold_is_refused_aloud(self):
        client = self.server(memory=500 << 20).client().initialize()
        client.open("x:small", "if a")
        client.open(self.URI, "")
        for _ in range(16):
            client.change(self.URI, edit(0, 0, 0, 0, self.TEXT))
        self.assertIn("Ropelight", client.notification("window/showMessage")["message"])
        self.assertEqual(client.tokens("x:small"), TOKENS)
        client.change(self.URI, {"text": "if a"})
        self.assertEqual(client.tokens(self.URI), TOKENS)
