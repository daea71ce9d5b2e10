"""Full results, ranges and deltas."""
import json
import random
import re
import subprocess
import os

from client import (ENCODINGS, LINE_END, SANITIZED, ServerTest, TOY, apply_delta, edit, frame, position,
                    width)

SNIPPETS = ['"', "`", "/*", "*/", "#", "(", "@", " ", "x", "if ", "12", "\n", "\r\n", "\r", "é", "漢", "😀",
            "\u2028", " " * 5000, "\n" * 300, "y" * 5000, "a + 1;\n" * 400]


def random_text(rng, snippets):
    return "".join(rng.choices(SNIPPETS, [30] * 18 + [1] * 4, k=snippets))


def random_edit(rng, text, encoding):
    start = rng.choice([0, len(text)] + [rng.randint(0, len(text))] * 12)
    end = min(len(text), start + rng.choice([0, 0, 0, 1, 2, 30, 3000]))
    start, end = (at - (text[at - 1:at + 1] == "\r\n") for at in (start, end))
    new = random_text(rng, rng.choice([0, 1, 1, 1, 20]))
    after = text[:start] + new + text[end:]
    if rng.random() < 0.05:
        return after, {"text": after}
    return after, edit(*position(text, start, encoding), *position(text, end, encoding), new)


class Pieces(ServerTest):
    def test_tokens_are_cut_at_each_kind_of_line_end(self):
        client = self.opened("if `a\r\n\r\nbc\rd\n` 1")
        self.assertEqual(client.tokens(self.URI), [
            (0, 0, 2, "keyword"), (0, 3, 2, "string"), (2, 0, 2, "string"), (3, 0, 1, "string"),
            (4, 0, 1, "string"), (4, 2, 1, "number")])

    def test_columns_count_in_the_agreed_encoding(self):
        for encoding, length in (("utf-8", 11), ("utf-16", 6), ("utf-32", 5)):
            client = self.opened('"é漢😀" 1', encoding=encoding)
            self.assertEqual(client.capabilities["positionEncoding"], encoding)
            self.assertEqual(client.tokens(self.URI),
                             [(0, 0, length, "string"), (0, length + 1, 1, "number")])

    def test_a_range_honours_columns_and_never_clips(self):
        client = self.opened('aaa "bbbbbb" ccc ddd\n`e\nfff\ng`')
        self.assertEqual(client.tokens(self.URI, 0, 6, 0, 14), [(0, 4, 8, "string"), (0, 13, 3, "variable")])
        self.assertEqual(client.tokens(self.URI, 2, 1, 2, 2), [(2, 0, 3, "string")])
        self.assertEqual(client.tokens(self.URI, 0, 5, 0, 5), [])
        self.assertEqual(client.tokens(self.URI, 3, 0, 2**31 - 1, 2**53), [(3, 0, 2, "string")])

    def test_a_screen_inside_a_huge_token(self):
        size = 300_000 if SANITIZED else 5_000_000
        client = self.opened(f'1 "{"é" * size}" 2\n`' + "line\n" * size + "`")
        self.assertEqual(client.tokens(self.URI, 0, 1000, 0, 1100), [(0, 2, size + 2, "string")])
        self.assertEqual(client.tokens(self.URI, 9000, 0, 9002, 0),
                         [(9000, 0, 4, "string"), (9001, 0, 4, "string")])

    def test_they_are_the_tokens_of_the_command_line(self):
        folder = self.folder()
        (folder / "toy.json").write_text(json.dumps(TOY))
        text = random_text(random.Random(7), 6000).replace("/*", "/**/")
        printed = subprocess.run(
            [os.environ["ROPELIGHT"], "tokens", "--format", "jsonl", "--grammar", folder / "toy.json", "-"],
            input=text.encode(), stdout=subprocess.PIPE, check=True).stdout
        records = [json.loads(line) for line in printed.splitlines()]
        lines = LINE_END.split(text)
        for encoding in ENCODINGS:
            expected = []
            for record in records:
                line, column = record["line"] - 1, record["column"] - 1
                # The line feed of a CRLF can open a token, and still belongs to the line before.
                for part in LINE_END.split(record["text"]):
                    if part and record["token"] not in ("punctuation", "error"):
                        expected.append((line, width(lines[line][:column], encoding), width(part, encoding),
                                         record["token"]))
                    line, column = line + 1, 0
            self.assertGreater(len(expected), 1000)
            self.assertEqual(self.opened(text, encoding=encoding).tokens(self.URI), expected)

    def test_the_longest_known_prefix_picks_the_style(self):
        styles = {"keyword.control.loop": "keyword", "string.key": "property",
                  "string.escape": "string.escape",
                  "comment.doc.tag": "comment.documentation", "type.builtin": "type.defaultLibrary",
                  "constant": "enumMember", "tag": "keyword", "attribute": "property", "modifier": "keyword",
                  "markup.heading": "keyword.bold", "punctuation.interpolation": "keyword",
                  "punctuation.bracket": None, "error": None, "stringy": "variable"}
        grammar = self.folder() / "names.json"
        grammar.write_text(json.dumps({"name": "names", "modes": {"main": {"rules": [
            {"match": re.escape(name) + ";", "token": name} for name in styles]}}}))
        client = self.client("--grammar", grammar)
        client.open(self.URI, "".join(name + ";" for name in styles))
        self.assertEqual(client.types(self.URI), list(filter(None, styles.values())))

    def test_token_at(self):
        client = self.opened("if /* a */ 12")

        def at(column):
            return client.request("ropelight/tokenAt", {"textDocument": {"uri": self.URI},
                                                        "position": {"line": 0, "character": column}})

        self.assertEqual(at(12), {"range": edit(0, 11, 0, 13, "")["range"], "token": "number",
                                  "rule": "[0-9]+", "mode": "main", "grammar": "toy"})
        self.assertEqual(at(6)["mode"], "comment")
        self.assertIsNone(at(2))
        self.assertIsNone(at(13))


class Deltas(ServerTest):
    def test_random_edits_equal_a_fresh_lex(self):
        for seed, encoding in enumerate(ENCODINGS):
            rng, client = random.Random(seed), self.client(encoding=encoding)
            text = random_text(rng, 600 * seed)
            client.open(self.URI, text)
            result = client.full(self.URI)
            data = result["data"]
            for step in range(60 if SANITIZED else 250):
                changes = []
                for _ in range(rng.choice([1, 1, 5])):
                    text, change = random_edit(rng, text, encoding)
                    changes.append(change)
                client.change(self.URI, *changes)
                result = client.delta(self.URI, result)
                apply_delta(data, result["edits"])
                client.open("untitled:fresh", text)
                self.assertEqual(data, client.full("untitled:fresh")["data"], (encoding, step))
                start, end = sorted(position(text, rng.randint(0, len(text)), encoding) for _ in range(2))
                self.assertEqual(
                    client.tokens(self.URI, *start, *end),
                    [t for t in client.decode(data)
                     if start < end and start < (t[0], t[1] + t[2]) and t[:2] < end],
                    (encoding, step))

    def test_edits_far_apart_stay_small(self):
        client = self.opened("a = 1;\n" * 50_000)
        before = client.full(self.URI)
        client.change(self.URI, edit(40_000, 0, 40_000, 1, "if"), edit(10, 4, 10, 5, "123"))
        edits = client.delta(self.URI, before)["edits"]
        self.assertEqual([(e["start"] // 5, e["deleteCount"] // 5) for e in edits], [(32, 1), (120_000, 2)])

    def test_a_whole_text_gives_only_its_difference(self):
        client = self.opened("a = 1;\n" * 50_000)
        before = client.full(self.URI)
        client.change(self.URI, {"text": "a = 1;\n" * 25_000 + "a = 12;\n" + "a = 1;\n" * 24_999})
        self.assertEqual([len(e["data"]) for e in client.delta(self.URI, before)["edits"]], [5])

    def test_a_neighbour_beyond_a_long_gap_moves(self):
        client = self.opened("a" + "\n" * 200_000 + "b")
        result = client.full(self.URI)
        client.change(self.URI, edit(100_000, 0, 100_000, 0, "\n"))
        apply_delta(result["data"], client.delta(self.URI, result)["edits"])
        self.assertEqual(client.decode(result["data"]), [(0, 0, 1, "variable"), (200_001, 0, 1, "variable")])

    def test_an_edit_that_changes_everything(self):
        client = self.opened("a = 1;\n" * 40_000)
        result = client.full(self.URI)
        data = result["data"]
        for change in (edit(1, 0, 1, 0, "/*"), edit(1, 0, 1, 2, ""), {"text": ""}, {"text": "if"}):
            client.change(self.URI, change)
            result = client.delta(self.URI, result)
            apply_delta(data, result["edits"])
            self.assertTrue(data == client.full(self.URI)["data"], change)

    def test_a_result_stays_usable_while_later_ones_are_dropped(self):
        client = self.opened("a")
        first = client.full(self.URI)
        self.assertEqual(client.delta(self.URI, first)["edits"], [])
        for count in range(2, 8):
            client.change(self.URI, edit(0, 0, 0, 0, "a"))
            self.assertEqual(client.delta(self.URI, first)["edits"][0]["data"][2], count)

    def test_a_stale_result_id_gets_a_full_result(self):
        client = self.opened("a")
        before = client.full(self.URI)
        client.close(self.URI)
        client.open(self.URI, "12")
        client.full(self.URI)
        for previous in (before, {"resultId": "unheard of"}):
            self.assertEqual(client.decode(client.delta(self.URI, previous)["data"]), [(0, 0, 2, "number")])


class DamagedText(ServerTest):
    def test_a_lone_surrogate_keeps_its_width(self):
        for encoding, length in (("utf-8", 8), ("utf-16", 4), ("utf-32", 4)):
            client = self.opened('"\udc00\ud83d" a', encoding=encoding)
            client.change(self.URI, edit(0, length + 1, 0, length + 2, "1"))
            self.assertEqual(client.tokens(self.URI),
                             [(0, 0, length, "string"), (0, length + 1, 1, "number")])

    def test_an_invalid_byte_is_one_column(self):
        for encoding in ENCODINGS:
            client = self.client(encoding=encoding)
            client.write(frame(b'{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"x:a",'
                               b'"languageId":"toy","version":0,"text":"`\xe9\xff\x80\xc3` a"}}}'))
            client.change("x:a", edit(0, 7, 0, 8, "1"))
            self.assertEqual(client.tokens("x:a"), [(0, 0, 6, "string"), (0, 7, 1, "number")])

    def test_an_edit_inside_a_character_stays_in_step(self):
        for encoding, units in (("utf-16", 2), ("utf-8", 4)):
            for change, growth in ((edit(0, 2, 0, 2, "x"), 1), (edit(0, 1, 0, 2, ""), -1),
                                   (edit(0, 2, 0, units + 2, ""), -units)):
                client = self.opened('"😀😀" 1', encoding=encoding)
                client.change(self.URI, change)
                length = 2 + 2 * units + growth
                self.assertEqual(client.tokens(self.URI),
                                 [(0, 0, length, "string"), (0, length + 1, 1, "number")])

    def test_every_escape_in_a_message(self):
        client = self.client(encoding="utf-8")
        for pad in range(20):
            client.write(frame(b'{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"x:a",'
                               b'"languageId":"toy","te\\u0078t" : "`' + b"." * pad +
                               rb'\"\\\/\b\f\t\u0000\u00E9\ud83d\ude00 long enough\r\n`"}}}'))
            self.assertEqual(client.tokens("x:a"), [(0, 0, pad + 26, "string"), (1, 0, 1, "string")])


class LargeFileOptions(ServerTest):
    def test_range_only(self):
        provider = self.client(options={"rangeOnly": True}).capabilities["semanticTokensProvider"]
        self.assertIs(provider["range"], True)
        self.assertNotIn("full", provider)

    def test_full_limit(self):
        client = self.opened("1234", options={"fullLimit": 4})
        before = client.full(self.URI)
        client.change(self.URI, edit(0, 0, 0, 0, "5"))
        self.assertRefused(-32803, client.full, self.URI)
        self.assertRefused(-32803, client.delta, self.URI, before)
        self.assertEqual(client.tokens(self.URI, 0, 0, 1, 0), [(0, 0, 5, "number")])
