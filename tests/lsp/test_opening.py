"""`ropelight/open`, which takes a document's text from disk."""
import hashlib
import os

from client import ServerTest, edit, message, span

MARK = b"\xef\xbb\xbf"


class FromDisk(ServerTest):
    def setUp(self):
        self.file = self.folder() / "a.toy"
        self.uri = self.file.as_uri()

    def params(self, buffer=b"", uri=None, **more):
        proof = more or {"length": len(buffer), "sha1": hashlib.sha1(buffer).hexdigest()}
        return {"textDocument": {"uri": uri or self.uri, "languageId": "toy", "version": 0}, **proof}

    def test_every_way_that_an_editor_holds_a_file_opens_as_that_buffer(self):
        client = self.client(encoding="utf-8")
        self.assertEqual(client.capabilities["experimental"]["ropelight"]["open"], ["sha1", "copy"])
        forms = [(mark, end, last) for mark in (b"", MARK) for end in (b"\n", b"\r\n") for last in (0, 1)]

        def text(mark, end, last):
            return mark + end.join([b"if `", "é` 1".encode(), b"", b"a"]) + end * last

        for saved in forms:
            self.file.write_bytes(text(*saved))
            for held in forms:
                possible = held[0] in (b"", saved[0]) and held[1] in (b"\n", saved[1])
                buffer = text(*held)
                self.assertIs(client.request("ropelight/open", self.params(buffer)), possible, (saved, held))
                if possible:
                    client.open("x:sent", buffer.decode())
                    for uri in (self.uri, "x:sent"):
                        client.change(uri, edit(9, 0, 9, 0, "(2"))
                    self.assertEqual(client.tokens(self.uri), client.tokens("x:sent"), (saved, held))

    def test_any_other_text_is_refused_and_changes_nothing(self):
        client = self.client()
        client.open(self.uri, "1")
        for saved, buffer in ((b"if a\n", b"if b\n"), (b"if ab", b"if a"), (b"if", b"if a"), (b"a", b""),
                              (b"\xe9", "é".encode()), (b"a\rb", b"a\rb")):
            self.file.write_bytes(saved)
            self.assertIs(client.request("ropelight/open", self.params(buffer)), False, saved)
        os.mkfifo(pipe := self.file.with_name("pipe"))
        for uri in (pipe.as_uri(), pipe.parent.as_uri(), pipe.with_name("absent").as_uri()):
            self.assertIs(client.request("ropelight/open", self.params(uri=uri)), False, uri)
        self.file.write_bytes(b"if")
        self.assertIs(client.request("ropelight/open", self.params(b"if", "git" + self.uri[4:])), False)
        self.assertIs(client.request("ropelight/open", self.params(copy=str(pipe))), False)
        self.assertRefused(-32602, client.request, "ropelight/open", self.params(length=2))
        self.assertEqual(client.types(self.uri), ["number"])

    def test_a_client_may_refuse_any_carriage_return(self):
        self.file.write_bytes(b"a\r\n")
        client = self.client()
        for buffer, expected in ((b"a\r\n", False), (b"a\n", True)):
            params = {**self.params(buffer), "noCarriageReturn": True}
            self.assertIs(client.request("ropelight/open", params), expected)

    def test_an_empty_file(self):
        self.file.write_bytes(b"")
        client = self.client()
        for buffer in (b"", b"\n"):
            self.assertIs(client.request("ropelight/open", self.params(buffer)), True)

    def test_a_copy_may_be_deleted_once_it_is_answered(self):
        self.file.write_bytes(MARK + b"if\r\n1" * 50_000)
        client = self.client()
        self.assertIs(client.request("ropelight/open", self.params(uri="x:a", copy=str(self.file))), True)
        self.file.unlink()
        self.assertEqual(client.tokens("x:a", 0, 0, 1, 1), [(0, 0, 2, "keyword"), (1, 0, 1, "number")])

    def test_what_follows_it_waits_for_it(self):
        self.file.write_bytes(buffer := b"a\n" * 200_000)
        client, document = self.client(), {"textDocument": {"uri": self.uri}}
        client.write(
            message("ropelight/open", self.params(buffer), id="open") +
            message("textDocument/didChange", {**document, "contentChanges": [edit(0, 0, 0, 1, "1")]}) +
            message("textDocument/semanticTokens/range", {**document, "range": span(0, 0, 1, 0)}, id="top"))
        self.assertEqual(client.decode(client.result("top")["data"]), [(0, 0, 1, "number")])

    def test_a_client_over_tcp_cannot_have_files_read(self):
        self.file.write_bytes(b"if")
        client = self.connect(self.server("--listen", "0")).initialize()
        self.assertNotIn("open", client.capabilities["experimental"]["ropelight"])
        for params in (self.params(b"if"), self.params(copy=str(self.file))):
            self.assertIs(client.request("ropelight/open", params), False)
        self.assertRefused(-32602, client.full, self.uri)
