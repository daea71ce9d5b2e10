"""`highlight --theme FILE`, and the palettes."""

import json
import re

from cli.scratch_project import TOY, ProjectCase
from colours.measure import colours_in

COLOURS = {"editor.foreground": "#aaaaaa", "editor.background": "#000000"}


def rule(scope, foreground=None, font=None):
    settings = {"foreground": foreground, "fontStyle": font}
    return {"scope": scope, "settings": {key: value for key, value in settings.items() if value is not None}}


class Themes(ProjectCase):
    def theme(self, *rules, **scopes):
        self.write("theme.json", json.dumps({"colors": COLOURS, "tokenColors": rules}))
        if scopes:
            self.write(".ropelight/grammars/toy.json",
                       TOY.read_text().replace("{", '{"scopes": ' + json.dumps(scopes) + ",", 1))

    def highlight(self, text, *options, theme="theme.json", **settings):
        self.write("a.toy", text)
        return self.ropelight("highlight", "a.toy", "--theme", theme, *options, **settings)

    def ansi(self, text, palette="truecolor", **settings):
        return self.highlight(text, "--format=ansi", "--palette", palette, **settings).stdout

    def colour_of_keyword(self, scope, *rules):
        self.theme(*rules, keyword=scope)
        return colours_in(self.ansi("let"))[0]

    def test_exact_colours_and_font_styles(self):
        self.theme(rule("keyword", "#010203", "bold italic"), rule(["constant.numeric"], "#F00"),
                   rule("string, comment", font="underline strikethrough"))
        self.assertEqual(self.ansi('let x 1"a"'),
                         '\x1b[1;3;38;2;1;2;3mlet\x1b[0m\x1b[38;2;170;170;170m x \x1b[0m'
                         '\x1b[38;2;255;0;0m1\x1b[0m\x1b[4;9;38;2;170;170;170m"a"\x1b[0m\n')
        self.assertIn("\x1b[38;5;196m1", self.ansi("1", "256"))
        self.assertEqual(self.highlight("let").stdout, "let\n")

    def test_html_carries_the_colours_and_nothing_else_of_the_theme(self):
        self.theme(rule("keyword", "#010203", "bold"), rule("constant", '#f00"><script>', "</style>"))
        page = self.highlight("let 1 #<b>", "--format=html", "--fragment", "--no-style").stdout
        self.assertEqual(page, '<pre class="ropelight" style="color:#aaaaaa;background:#000000"><code>'
                               '<span style="color:#010203;font-weight:bold">let</span> 1 #&lt;b&gt;\n'
                               "</code></pre>\n")

    def test_which_rule_wins(self):
        for scope, winner, loser in [
            ("a.b.c", "a.b", "a"),
            ("a.bc", "a", "a.b"),
            ("outer a.b", "a", "outer"),
            ("outer a.b", "outer", "other"),
            ("outer a.b", "outer a", "a"),
            ("outer a.b", "a.b", "outer a"),
            ("outer middle a", "outer > middle > a", "middle a"),
            ("outer middle a", "a", "outer > a"),
            ("outer middle a", "a", "middle outer a"),
            ("a", "source.toy a", "a"),
            ("a", "a", "source.js a"),
        ]:
            with self.subTest(scope=scope, winner=winner, loser=loser):
                self.assertEqual(
                    self.colour_of_keyword(scope, rule(winner, "#111111"), rule(loser, "#222222")), "#111111")
        self.assertEqual(self.colour_of_keyword("a", rule("a", "#111111"), rule("a", "#222222")), "#222222")

    def test_a_rule_may_set_or_clear_the_font_alone(self):
        self.theme(rule("a", "#010203", "bold"), rule("a.b", font=""), keyword="a.b")
        self.assertEqual(self.ansi("let"), "\x1b[38;2;1;2;3mlet\x1b[0m\n")

    def test_a_colour_that_is_not_opaque_is_mixed_with_the_ground(self):
        self.assertEqual(self.colour_of_keyword("a", rule("a", "#ff000080")), "#800000")

    def test_a_theme_as_people_save_it(self):
        self.write("themes/base/base.json", json.dumps(
            {"colors": COLOURS, "tokenColors": [rule("keyword", "#111111"), rule("constant", "#222222")]}))
        text = ('// Thème\r\n{"include": "./base/base.json", "name": "a,}", "name": "b", "tokenColors": [\r\n'
                '  3, {}, {"scope": 4},'
                '  {"scope": "keyword", "settings": {"foreground": "#333333",},}, /**/],}')
        forms = [text.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252")]
        for form in (*forms, forms[1].replace(b'"b"', b'"\x81"')):
            self.write("themes/top.json", form)
            self.assertEqual(colours_in(self.ansi("let 1", theme="themes/top.json")),
                             ["#333333"] * 3 + ["#aaaaaa", "#222222"])

    def test_a_bad_theme_is_named_with_its_fault(self):
        for text, cause in [
            ('{\n"colors" 1}', "theme.json:2:10: error: invalid JSON"),
            ("", "invalid JSON"),
            ("[" * 50_000 + "]" * 50_000, "not a VS Code theme"),
            ('{"name": "package"}', "not a VS Code theme"),
            ('{"include": "theme.json"}', "includes itself"),
            ('{"include": "gone.json"}', "gone.json: error: cannot read the theme"),
            ('{"tokenColors": "x.tmTheme"}', "names another file"),
            ('<?xml version="1.0"?>', "only themes in JSON"),
        ]:
            self.write("theme.json", text)
            done = self.highlight("let", status=2)
            self.assertIn(cause, done.stderr)
            self.assertEqual(done.stdout, "")
        self.assertIn("auto, light, dark or", self.highlight("let", theme="drak", status=2).stderr)

    def test_sixteen_colours_are_the_terminals_own(self):
        text = 'let x 1 "a" # b'
        listing = self.ansi(text, "16", theme="auto")
        self.assertEqual(re.findall(r"\x1b\[([\d;]+)m[^\x1b]+\x1b\[0m", listing), ["35", "31", "32", "3;90"])
        self.assertEqual(self.ansi(text, "16", theme="light"), listing)
        self.assertEqual(self.ansi(text, "auto", theme="auto", TERM="linux"), listing)
        self.theme(rule("keyword", "#569cd6"), rule("string", "#98c379"), rule("comment", "#555555"))
        self.assertEqual(self.ansi(text, "16"),
                         '\x1b[34mlet\x1b[0m x 1 \x1b[32m"a"\x1b[0m \x1b[90m# b\x1b[0m\n')

    def test_a_grammars_scope_also_picks_the_built_in_colour(self):
        self.theme(keyword="entity.name.function.toy", number="unheard.of")
        self.assertIn('<span class="rl-function">let</span> <span class="rl-number">1</span>',
                      self.highlight("let 1", "--format=html", theme="dark").stdout)
