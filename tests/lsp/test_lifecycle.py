"""Starting, ending and sharing the server, over stdio and TCP."""
import json
import os
import pty
import signal
import socket
import subprocess
import unittest

from client import IN_NODE, PATIENCE, SANITIZED, Client, ServerTest, edit, eventually, message, span

LARGE = "a = 1 + b;\n" * (60_000 if SANITIZED else 1_000_000)


class Stdio(ServerTest):
    def test_the_order_of_a_session(self):
        server = self.server("--stdio")
        client = server.client()
        self.assertRefused(-32002, client.full, self.URI)
        client.open(self.URI, "dropped")
        client.initialize()
        self.assertRefused(-32602, client.full, self.URI)
        self.assertRefused(-32600, client.initialize)
        self.assertRefused(-32601, client.request, "textDocument/hover", {})
        self.assertRefused(-32601, client.request, "$/unknown")
        self.assertIsNone(client.request("shutdown"))
        self.assertRefused(-32600, client.request, "ropelight/languages")
        client.notify("exit")
        self.assertEqual(server.process.wait(PATIENCE), 0)

    def test_exit_without_shutdown(self):
        server = self.server()
        server.client().initialize().notify("exit")
        self.assertEqual(server.process.wait(PATIENCE), 1)

    def test_a_client_that_offers_nothing_gets_utf_16(self):
        client = self.server().client()
        client.write(message("initialize", {"capabilities": {}}, id="first"))
        self.assertEqual(client.result("first")["capabilities"]["positionEncoding"], "utf-16")

    def test_input_and_output_may_be_files(self):
        document = {"uri": "x:a", "languageId": "json", "version": 0, "text": "1 " * 100_000}
        folder = self.folder()
        (folder / "in").write_bytes(
            message("initialize", {}, id=1) + message("textDocument/didOpen", {"textDocument": document}) +
            message("textDocument/semanticTokens/full", {"textDocument": {"uri": "x:a"}}, id=2) +
            message("shutdown", id=3) + message("exit"))
        with open(folder / "in") as source, open(folder / "out", "w") as sink:
            self.assertEqual(self.server(stdin=source, stdout=sink).process.wait(PATIENCE), 0)
        with open(folder / "out") as written:
            self.assertEqual(len(Client(written.fileno(), None).result(2)["data"]), 500_000)

    def test_it_leaves_its_streams_blocking(self):
        reading, writing = os.pipe()
        self.addCleanup(os.close, reading)
        server = self.server(stdin=reading)
        os.close(writing)
        server.process.wait(PATIENCE)
        self.assertTrue(os.get_blocking(reading))

    def test_it_ends_with_its_input_even_if_nobody_reads(self):
        server = self.server()
        client = server.client().initialize()
        client.open(self.URI, LARGE)
        client.ask_tokens(self.URI)
        server.process.stdin.close()
        self.assertEqual(server.process.wait(PATIENCE), 1)

    def test_it_ends_when_its_output_is_closed(self):
        server = self.server()
        client = server.client().initialize()
        server.process.stdout.close()
        client.ask("ropelight/languages")
        self.assertEqual(server.process.wait(PATIENCE), 1)

    def test_a_hang_up_leaves_its_streams_blocking(self):
        reading, writing = os.pipe()
        for end in (reading, writing):
            self.addCleanup(os.close, end)
        server = self.server(stdin=reading)
        Client(server.process.stdout.fileno(), writing).initialize()
        server.process.send_signal(signal.SIGHUP)
        self.assertEqual(server.process.wait(PATIENCE), 0)
        self.assertTrue(os.get_blocking(reading))

    @unittest.skipIf(IN_NODE, "Node forgets which signals were ignored")
    def test_it_outlives_a_hang_up_under_nohup(self):
        self.addCleanup(signal.signal, signal.SIGHUP, signal.signal(signal.SIGHUP, signal.SIG_IGN))
        server = self.server()
        client = server.client().initialize()
        server.process.send_signal(signal.SIGHUP)
        for _ in range(3):
            self.assertTrue(client.request("ropelight/languages"))

    def test_a_terminal_is_never_made_non_blocking(self):
        """So it cannot be left so, whichever signal stops or ends the server."""
        try:
            keyboard, terminal = pty.openpty()
        except OSError:
            raise unittest.SkipTest("this system has no terminals, as in a bare chroot")
        for end in (keyboard, terminal):
            self.addCleanup(os.close, end)
        self.server(stdin=terminal, stdout=terminal)
        os.write(keyboard, b"Content-Length: 2\n\n{}\n")
        shown = bytearray()
        eventually(lambda: shown.extend(os.read(keyboard, 4096)) or b"-32600" in shown)
        self.assertTrue(os.get_blocking(terminal))

    def test_it_ends_with_the_process_of_its_client_and_one_status_however_that_is_named(self):
        servers = []
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            for last, status in (("ropelight/languages", 1), ("shutdown", 0)):
                by_flag, by_message = self.server(f"--clientProcessId={editor.pid}"), self.server()
                by_flag.client().initialize().request(last)
                by_message.client().initialize(processId=editor.pid).request(last)
                servers += [(by_flag, status), (by_message, status)]
        for server, status in servers:
            self.assertEqual(server.process.wait(PATIENCE), status)

    def test_the_log_goes_to_a_file(self):
        log = self.folder() / "log"
        server = self.server("--log-file", log, "--log-level", "debug")
        self.assertRefused(-32601, server.client().initialize().request, "odd\n\x1b[2J")
        self.assertIn(r'received "odd\u000a\u001b[2J"', log.read_text())
        self.assertEqual(server.logged(), "")

    def test_bad_usage(self):
        for arguments in (["--listen", "127.0.0.1:http"], ["--listen", "127.0.0.1:70000"],
                          ["--grammars", "absent"],
                          ["--grammar", "absent.json"], ["--language", "absent"]):
            server = self.server(*arguments)
            self.assertEqual(server.process.wait(PATIENCE), 2)
            self.assertIn(arguments[1], server.logged())


class LargeWork(ServerTest):
    def test_a_full_result_does_not_hold_up_a_keystroke_in_another_document(self):
        client, small = self.opened(LARGE), {"textDocument": {"uri": "x:small"}}
        client.open("x:small", "a")
        # A document that is still being opened answers from a worker, in a race with the large result.
        for uri in (self.URI, "x:small"):
            client.tokens(uri, 0, 0, 1, 0)
        typed = {**small, "contentChanges": [edit(0, 0, 0, 1, "1")]}
        client.write(
            message("textDocument/semanticTokens/full", {"textDocument": {"uri": self.URI}}, id="large") +
            message("textDocument/didChange", typed) +
            message("textDocument/semanticTokens/range", {**small, "range": span(0, 0, 1, 0)}, id="range") +
            message("textDocument/semanticTokens/full", small, id="full"))
        answers = [client.wait_for(lambda received: "result" in received) for _ in range(3)]
        self.assertEqual([answer["id"] for answer in answers], ["range", "full", "large"])
        for answer in answers[:2]:
            self.assertEqual(client.decode(answer["result"]["data"]), [(0, 0, 1, "number")])

    def test_a_result_is_of_the_text_that_it_was_asked_of(self):
        client = self.opened("1 " * 100_000)
        asked = client.ask_tokens(self.URI)
        client.change(self.URI, {"text": "a"})
        client.close(self.URI)
        self.assertEqual(len(client.result(asked)["data"]), 500_000)

    def test_cancellation(self):
        client = self.opened(LARGE)
        params = {"textDocument": {"uri": self.URI}}
        client.write(b"".join(message("textDocument/semanticTokens/full", params, id=n) for n in "ab") +
                     b"".join(message("$/cancelRequest", {"id": n}) for n in "baac"))
        for cancelled in "ab":
            self.assertRefused(-32800, client.result, cancelled)
        self.assertEqual(len(client.tokens(self.URI, 0, 0, 1, 0)), 5)
        self.assertEqual([received for received in client.unclaimed if "id" in received], [])

    def test_more_requests_than_it_queues_are_all_answered(self):
        client = self.opened(" " * 70_000 + "1")
        request = {"textDocument": {"uri": self.URI}}
        client.write(b"".join(message("textDocument/semanticTokens/full", request, id=-n)
                              for n in range(1, 1100)))
        for n in range(1, 1100):
            self.assertEqual(client.result(-n)["data"][:3], [0, 70_000, 1])


class ListeningClient(ServerTest):
    """As the specification has it, the client listens and the server connects."""

    def converse(self, listener, *arguments):
        listener.settimeout(PATIENCE)
        server = self.server(*arguments, stdin=subprocess.DEVNULL)
        with listener.accept()[0] as link:
            link.setblocking(True)
            client = Client(link.fileno(), link.fileno()).initialize()
            self.assertNotIn("open", client.capabilities["experimental"]["ropelight"])
            client.open(self.URI, "if")
            self.assertEqual(client.types(self.URI), ["keyword"])
            client.request("shutdown")
            client.notify("exit")
            self.assertEqual(server.process.wait(PATIENCE), 0)

    def test_every_spelling_of_a_port(self):
        with socket.create_server(("127.0.0.1", 0)) as listener:
            for spelling in ("--socket={}", "--socket {}", "--socket --port={}", "--port {}"):
                self.converse(listener, *spelling.format(listener.getsockname()[1]).split())

    def test_a_socket_file(self):
        file = str(self.folder() / "s")
        with socket.create_server(file, family=socket.AF_UNIX) as listener:
            self.converse(listener, f"--pipe={file}")
            self.converse(listener, "--pipe", file, f"--clientProcessId={os.getpid()}")

    def test_bad_usage(self):
        with socket.socket() as deaf:
            deaf.bind(("127.0.0.1", 0))
            port = deaf.getsockname()[1]
            for arguments, said in ((["--socket", port], "cannot connect"), (["--pipe", "absent"], "absent"),
                                    (["--pipe", "a" * 200], "too long"), (["--socket"], "needs a port"),
                                    (["--port", "70000"], "not a port"), (["--socket=x"], "not a port"),
                                    (["--stdio", "--port", port], "--stdio")):
                server = self.server(*arguments)
                self.assertEqual(server.process.wait(PATIENCE), 2, arguments)
                self.assertIn(said, server.logged())


class Tcp(ServerTest):
    def test_it_binds_to_loopback(self):
        for address in ("0", ":0", "localhost:0"):
            self.assertEqual(self.server("--listen", address).address()[0], "127.0.0.1")

    def test_a_port_in_use(self):
        port = self.server("--listen", "0").address()[1]
        second = self.server("--listen", port)
        self.assertEqual(second.process.wait(PATIENCE), 2)
        self.assertIn("in use", second.logged())

    def test_clients_are_kept_apart(self):
        server = self.server("--listen", "127.0.0.1:0")
        one, two = self.connect(server).initialize("utf-8"), self.connect(server).initialize("utf-32")
        one.open(self.URI, "é")
        self.assertRefused(-32602, two.full, self.URI)
        two.open(self.URI, '"é"')
        self.assertEqual(one.tokens(self.URI), [(0, 0, 2, "variable")])
        one.request("shutdown")
        one.notify("exit")
        with self.assertRaises(EOFError):
            one.result("nothing")
        self.assertEqual(two.tokens(self.URI), [(0, 0, 3, "string")])

    def test_a_client_that_stops_reading_or_vanishes_harms_no_other(self):
        server = self.server("--listen", "0", memory=1 << 30)
        deaf, other = self.connect(server).initialize(), self.connect(server).initialize()
        deaf.open(self.URI, LARGE)
        for _ in range(200):
            deaf.ask_tokens(self.URI)
        other.open(self.URI, "1 " * 100_000)
        self.assertEqual(len(other.tokens(self.URI)), 100_000)
        deaf.link.close()
        self.assertEqual(len(other.tokens(self.URI)), 100_000)

    def test_an_http_request_is_dropped(self):
        server = self.server("--listen", "0")
        body = json.dumps({"jsonrpc": "2.0", "id": 1, "method": "initialize", "params": {}}).encode()
        for path in (b"/", b"/a:b", b"/" + b"a" * 20_000):
            client = self.connect(server)
            client.write(b"POST %s HTTP/1.1\r\nHost: localhost\r\nContent-Length: %d\r\n\r\n%s"
                         % (path, len(body), body))
            try:
                self.assertIsNone(client.read())
            except ConnectionResetError:
                pass
        self.assertIn("semanticTokensProvider", self.connect(server).initialize().capabilities)
