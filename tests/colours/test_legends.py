"""What each of the two legends makes of refined names."""

import json

from lsp.client import ServerTest


class Legends(ServerTest):
    def types(self, text, language, **settings):
        client = self.client(**settings)
        client.open("untitled:a", text, language)
        return [name for *_, name in client.tokens("untitled:a")]

    def test_plain_clients_keep_the_standard_types(self):
        self.assertEqual(self.types("def f(a): return a", "python"),
                         ["keyword", "function", "variable", "keyword", "variable"])

    def test_plugins_get_rows_with_their_variants_and_vagueness(self):
        types = self.types("def f(a): return a", "python", options={"tokenNames": True})
        self.assertEqual(types[:4], ["keyword.declaration", "function.declaration",
                                     "variable.parameter@python", "keyword.control"])
        self.assertRegex(types[4], r"^variable@\w+\.vague$")

    def test_a_grammars_own_scope_is_sent_as_the_nearest_row(self):
        root = self.folder()
        words = [{"words": [word], "token": f"variable.{word}"} for word in "abcd"]
        grammar = {"name": "own", "modes": {"main": {"rules": words}}, "scopes": {
            "variable.a": "keyword.control.own", "variable.b": "string entity.name.tag.own",
            "variable.c": "unheard.of"}}
        (root / ".ropelight/grammars").mkdir(parents=True)
        (root / ".ropelight/grammars/own.json").write_text(json.dumps(grammar))
        self.assertEqual(self.types("abcd", "own", root=root, options={"tokenNames": True}),
                         ["keyword.control", "tag", "variable", "variable.vague"])
