"""Brackets, comments, folds and selections, as they cross the wire."""
from client import ENCODINGS, ServerTest, edit, width


def corners(where):
    return tuple(where[end][part] for end in ("start", "end") for part in ("line", "character"))


class Structure(ServerTest):
    def holding(self, text, language="c", **settings):
        self.editor = self.client(**settings)
        self.editor.open("x:a", text, language)

    def ask(self, method, **params):
        return self.editor.request(method, {"textDocument": {"uri": "x:a"}, **params})

    def at(self, method, line, column, **params):
        return self.ask(method, position={"line": line, "character": column}, **params)


class Brackets(Structure):
    def match(self, line, column, **params):
        pair = self.at("ropelight/matchingBracket", line, column, **params)
        return pair and (corners(pair["open"]), corners(pair["close"]))

    def test_from_either_end_past_strings_and_comments(self):
        for encoding in ENCODINGS:
            self.holding('f("} ) 😀" /* ) */,\r\n"é") ]', encoding=encoding)
            column = width('"é"', encoding)
            pair = (0, 1, 0, 2), (1, column, 1, column + 1)
            self.assertEqual([self.match(0, 1), self.match(1, column)], [pair, pair])
            for nothing in ((0, 0), (0, 5), (1, column + 1), (1, column + 2), (9, 9)):
                self.assertIsNone(self.match(*nothing), nothing)
            self.assertEqual(self.match(0, 5, around=True), pair)
            self.assertIsNone(self.match(0, 0, around=True))

    def test_far_apart_and_after_edits(self):
        self.holding("[\n" + '{"a": "]"},\n' * 200_000 + "1]", "json")
        self.assertEqual(self.match(0, 0), ((0, 0, 0, 1), (200_001, 1, 200_001, 2)))
        self.editor.change("x:a", edit(100_000, 0, 100_000, 0, "["))
        self.assertIsNone(self.match(0, 0))
        self.assertEqual(self.match(200_001, 1)[0], (100_000, 0, 100_000, 1))

    def test_with_no_grammar(self):
        self.holding("()", "plaintext")
        self.assertIsNone(self.match(0, 0))


class Comments(Structure):
    def test_they_are_those_of_the_language_at_the_place(self):
        self.holding("<p>\n<script>\n\n  f()\n</script>\n<style>\na {}\n</style>\ntext", "html")
        html, block = {"block": ["<!--", "-->"]}, {"block": ["/*", "*/"]}
        script = {"line": "//", **block}
        for place, expected in (((0, 0), html), ((1, 0), html), ((2, 0), script), ((3, 0), script),
                                ((3, 5), script), ((4, 0), html), ((6, 0), block), ((8, 0), html)):
            self.assertEqual(self.at("ropelight/comments", *place), expected, place)

    def test_with_no_text_no_comments_or_no_grammar(self):
        for language, expected in (("python", {"line": "#"}), ("toy", {}), ("plaintext", None)):
            self.holding("", language)
            self.assertEqual(self.at("ropelight/comments", 0, 0), expected)

    def test_the_grammar_in_use_says_what_it_has(self):
        self.holding("", "json")
        found = self.ask("ropelight/grammar")
        self.assertEqual((found["name"], found["origin"]), ("json", ""))
        self.assertCountEqual(found["brackets"], [["[", "]"], ["{", "}"]])
