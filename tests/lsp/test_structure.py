"""Brackets, comments, folds and selections, as they cross the wire."""
from client import ENCODINGS, ServerTest, edit, span, width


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


class Folds(Structure):
    TEXT = "/* a\n b */\nf() {\n  if (a) {\n    g('{');\n  }\n}\nh() {\n  i();\n}\n"

    def folds(self, **params):
        found = self.ask("textDocument/foldingRange", **params)
        return [(fold["startLine"], fold["endLine"]) for fold in found]

    def test_whole_lines_in_order(self):
        self.holding(self.TEXT)
        self.assertIs(self.editor.capabilities["foldingRangeProvider"], True)
        self.assertEqual(self.ask("textDocument/foldingRange"),
                         [{"startLine": 0, "endLine": 1, "kind": "comment"}, {"startLine": 2, "endLine": 5},
                          {"startLine": 3, "endLine": 4}, {"startLine": 7, "endLine": 8}])

    def test_a_limit_keeps_the_outermost(self):
        self.holding(self.TEXT, capabilities={"textDocument": {"foldingRange": {"rangeLimit": 3}}})
        self.assertEqual(self.folds(), [(0, 1), (2, 5), (7, 8)])
        self.assertEqual([len(self.folds(rangeLimit=limit)) for limit in (0, 9)], [0, 4])

    def test_those_of_a_range_may_end_far_away(self):
        self.holding("[\n" + "[\n1\n],\n" * 100_000 + "1\n]", "json")
        self.assertEqual(self.folds(range=span(0, 0, 1, 1)), [(0, 300_001), (1, 2)])
        self.assertEqual(self.folds(range=span(150_001, 0, 150_003, 0)), [(150_001, 150_002)])
        self.assertEqual(len(self.folds()), 50_000)

    def test_with_no_grammar(self):
        self.holding("{\n\n}", "plaintext")
        self.assertEqual(self.folds(), [])


class Selections(Structure):
    def selections(self, *places):
        positions = [{"line": line, "character": column} for line, column in places]
        chains = []
        for level in self.ask("textDocument/selectionRange", positions=positions):
            chains.append([])
            while level:
                chains[-1].append(corners(level["range"]))
                level = level.get("parent")
        return chains

    def test_each_position_gets_ever_larger_ranges(self):
        self.holding('f("😀 ab", c);\n')
        word, other = self.selections((0, 7), (0, 11))
        outer = [(0, 2, 0, 12), (0, 1, 0, 13), (0, 0, 1, 0)]
        self.assertEqual((word, other), ([(0, 6, 0, 8), (0, 2, 0, 9), *outer], [(0, 11, 0, 12), *outer]))

    def test_an_empty_text_has_one(self):
        self.holding("")
        self.assertEqual(self.selections((0, 0)), [[(0, 0, 0, 0)]])

    def test_limits(self):
        self.holding("[" * 5000 + "]" * 5000, "json")
        chain = self.selections((0, 5000))[0]
        self.assertEqual((len(chain), chain[-1]), (100, (0, 0, 0, 10_000)))
        self.assertRefused(-32803, self.selections, *[(0, 0)] * 10_001)
