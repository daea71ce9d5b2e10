"""`tokens`, `highlight` and `languages`."""

import html.parser
import re
import subprocess

from scratch_project import BINARY, TOY, ProjectCase


def without_colour(text):
    return re.sub(r"\x1b\[[0-9;]*m", "", text)


class Page(html.parser.HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags, self.text, self.inside = [], {}, []
        self.feed(source)

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag != "meta":
            self.inside.append(tag)

    def handle_endtag(self, tag):
        assert self.inside.pop() == tag

    def handle_data(self, data):
        for tag in set(self.inside):
            self.text[tag] = self.text.get(tag, "") + data


class Tokens(ProjectCase):
    def test_records_count_bytes_and_code_points(self):
        self.write("a.toy", 'é "😀"\r\n/*\r*/ $')
        records = self.tokens("a.toy")
        self.assertEqual(
            records[0], {"start": 0, "end": 2, "line": 1, "column": 1, "token": "variable", "text": "é"}
        )
        self.assertEqual(
            records[3], {"start": 8, "end": 9, "line": 1, "column": 5, "token": "string", "text": '"'}
        )
        self.assertEqual(
            records[-1], {"start": 17, "end": 18, "line": 3, "column": 4, "token": "error", "text": "$"}
        )

    def test_table_and_count(self):
        self.write("a.toy", "let x\n")
        rows = [row.split() for row in self.ropelight("tokens", "a.toy").stdout.splitlines()]
        self.assertEqual(rows, [["1:1", "keyword", '"let"'], ["1:5", "variable", '"x"']])
        self.assertEqual(self.ropelight("tokens", "--format", "count", "a.toy").stdout, "2\n")

    def test_a_large_file_counts_the_same_however_it_is_read(self):
        text = b"let x = 1;\n" * 200_000
        self.write("a.toy", text)
        for arguments in (["a.toy"], ["--threads", "1", "a.toy"], ["--language", "toy", "-"]):
            self.assertEqual(
                self.ropelight("tokens", "--format", "count", *arguments, stdin=text).stdout, "1000000\n"
            )

    def test_a_run_of_unmatched_text_is_one_token(self):
        self.write("a.toy", "/*" + "* @ " * 50_000 + "*/ $/$")
        self.assertEqual([len(each["text"]) for each in self.tokens("a.toy")], [2, 200_000, 2, 3])
        self.assertEqual(self.ropelight("tokens", "--format", "count", "a.toy").stdout, "4\n")

    def test_check_closed(self):
        for text, status in [("/* a */", 0), ("/* a", 1)]:
            self.write("a.toy", text)
            self.ropelight("tokens", "a.toy")
            for format in ("count", "jsonl"):
                self.ropelight("tokens", "--check-closed", "--format", format, "a.toy", status=status)

    def test_any_bytes_give_valid_json(self):
        self.write("a.toy", b'#\x00\x1b"\\\x7f\xc2\x9b\xe2\x80\xa8\xff')
        self.assertEqual(self.tokens("a.toy")[0]["text"], '#\x00\x1b"\\\x7f\x9b\u2028\ufffd')
        self.assertTrue(self.ropelight("tokens", "a.toy").stdout.strip().isprintable())


class ChoosingGrammars(ProjectCase):
    def grammar(self, path, token):
        rules = '{"main": {"rules": [{"match": "x", "token": "%s"}]}}' % token
        self.write(path, '{"name": "toy", "files": ["*.toy"], "modes": %s}' % rules)

    def test_nearer_grammars_override(self):
        self.write("src/a.toy", "x")
        self.assertEqual(self.tokens("src/a.toy")[0]["token"], "variable")
        self.grammar("../xdg/ropelight/grammars/toy.json", "label")
        self.assertEqual(
            self.tokens("src/a.toy", XDG_CONFIG_HOME=str(self.home / "xdg"))[0]["token"], "label"
        )
        self.grammar(".ropelight/grammars/toy.json", "type")
        self.assertEqual(self.tokens("project/src/a.toy", cwd="..")[0]["token"], "type")
        self.assertEqual(self.tokens("--language", "toy", "-", stdin=b"x", cwd="src")[0]["token"], "type")
        self.grammar("more/toy.json", "macro")
        self.assertEqual(self.tokens("--grammars", "more", "src/a.toy")[0]["token"], "macro")
        self.assertEqual(
            self.tokens("--grammars", "more", "--grammar", TOY, "src/a.toy")[0]["token"], "variable"
        )

    def test_a_grammar_that_is_found_and_also_named_is_added_once(self):
        heir = '{"name": "toy", "extends": "toy", "modes": {"main": {"rules": [{"include": "toy:main"}]}}}'
        self.write(".ropelight/grammars/toy.json", heir)
        self.write("a.toy", "let")
        for named in (["--grammar", ".ropelight/grammars/toy.json"], ["--grammars", ".ropelight/grammars"]):
            self.assertEqual(self.tokens(*named, "a.toy")[0]["token"], "keyword")

    def test_first_line_and_mapping(self):
        self.write("script", "#!/usr/bin/toy\n")
        self.assertEqual(self.tokens("script")[0]["token"], "comment")
        self.write("a.json", "let")
        self.configure(languages={"a.*": "toy"})
        self.assertEqual(self.tokens("a.json")[0]["token"], "keyword")

    def test_what_cannot_be_lexed_says_why(self):
        self.write("a.unheard", "x")
        for arguments, cause in [
            (["a.unheard"], "--language"),
            (["--language", "jsno", "-"], '"json"'),
            (["missing.toy"], "No such file"),
            (["."], "Is a directory"),
            (["--grammars", "nowhere", "-"], "not a folder"),
            (["--grammar", "none.json", "-"], "none.json"),
        ]:
            self.assertIn(cause, self.ropelight("tokens", *arguments, status=2).stderr)

    def test_a_bad_grammar_gets_a_caret(self):
        self.write("bad.json", '{"name": "bad",\n "mdoes": {}}')
        shown = self.ropelight("tokens", "--grammar", "bad.json", "-", status=2).stderr
        self.assertRegex(shown, r'bad.json:2:2: error: .*\n    2 \|  "mdoes": \{\}\}\n      \|  \^~~~~~~\n')

    def test_languages(self):
        names = [line.split()[0] for line in self.ropelight("languages").stdout.splitlines()]
        self.assertEqual(names, sorted(names))
        self.assertLessEqual({"json", "toy"}, set(names))


class Highlight(ProjectCase):
    TEXT = 'let x = 1\n/* one\ntwo */ "three"\n'

    def setUp(self):
        super().setUp()
        self.write("a.toy", self.TEXT)

    def highlight(self, *arguments, **options):
        return self.ropelight("highlight", "a.toy", *arguments, **options).stdout

    def test_several_files_follow_one_another(self):
        self.write("b.toy", "let y = 2\n")
        self.assertEqual(self.highlight("b.toy"), self.TEXT + "let y = 2\n")
        result = self.ropelight("highlight", "missing.toy", "b.toy", status=2)
        self.assertEqual(result.stdout, "let y = 2\n")
        self.assertIn("missing.toy", result.stderr)

    def test_several_files_share_a_page(self):
        page = self.highlight("a.toy", "--format", "html")
        self.assertEqual([page.count(tag) for tag in ("<html>", "<style>", "<pre", "</pre>", "</html>")],
                         [1, 1, 2, 2, 1])
        self.assertEqual(self.highlight("missing.toy", "--format", "html", status=2), "")

    def test_a_file_with_no_grammar_can_pass_through(self):
        self.write("notes.unheard", "it's \x1b[1m 12\n")
        self.ropelight("highlight", "notes.unheard", status=2)
        coloured = self.highlight("--format", "ansi")
        both = self.highlight("notes.unheard", "--format", "ansi", "--pass-through")
        self.assertTrue(both.startswith(coloured + "it's "), both)
        self.assertIn("<U+001B>", both)

    def test_a_fence_finds_a_grammar_of_the_project(self):
        self.write("a.md", "```toy\nlet x = 1\n```\n")
        self.assertIn(("keyword", "let"), [(each["token"], each["text"]) for each in self.tokens("a.md")])

    def test_colour_follows_the_terminal(self):
        self.assertEqual(self.highlight(), self.TEXT)
        self.assertIn("\x1b[38;5;", self.on_terminal("highlight", "a.toy"))
        self.assertIn("\x1b[38;2;", self.on_terminal("highlight", "a.toy", COLORTERM="truecolor"))
        self.assertNotIn("\x1b", self.on_terminal("highlight", "a.toy", NO_COLOR="1"))
        self.assertNotIn("\x1b", self.on_terminal("highlight", "a.toy", TERM="dumb"))
        self.assertNotIn("\x1b", self.on_terminal("highlight", "a.toy", "--color", "never"))

    def test_colour_can_be_asked_for_in_a_pipe(self):
        coloured = self.highlight("--format", "ansi")
        self.assertRegex(coloured, r"^\x1b\[38;5;\d+mlet\x1b\[0m x")
        self.assertEqual(without_colour(coloured), self.TEXT)
        self.assertEqual(self.highlight("--format", "ansi", NO_COLOR="1"), self.TEXT)
        self.assertEqual(self.highlight("--color", "always", NO_COLOR="1"), coloured)
        light = self.highlight("--format", "ansi", "--theme", "light")
        self.assertNotEqual(light, coloured)
        self.assertEqual(self.highlight("--format", "ansi", COLORFGBG="0;15"), light)

    def test_lines_keep_the_colours_of_the_whole_file(self):
        whole = self.highlight("--format", "ansi").splitlines(keepends=True)
        for lines, part in [
            ("3:3", whole[2:]),
            ("2:", whole[1:]),
            (":2", whole[:2]),
            ("2", whole[1:2]),
            ("7:9", []),
        ]:
            self.assertEqual(self.highlight("--format", "ansi", "--lines", lines), "".join(part))
        self.assertEqual(self.highlight("-n", "--lines", "2:2"), "2  /* one\n")
        for lines in ("0:1", "3:2", "a:b", "1:2:3", "99999999999:"):
            self.highlight("--lines", lines, status=2)

    def test_a_closed_pager_is_no_error(self):
        self.write("a.toy", self.TEXT * 20_000)
        for command in ("highlight", "tokens"):
            with subprocess.Popen(
                [BINARY, command, "a.toy"],
                cwd=self.root,
                env=self.environment,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
            ) as process:
                process.stdout.read(10)
                process.stdout.close()
                self.assertEqual((process.stderr.read(), process.wait()), (b"", 0))

    def test_a_full_disk_is_an_error(self):
        with open("/dev/full", "wb") as full:
            done = subprocess.run(
                [BINARY, "highlight", "a.toy"],
                cwd=self.root,
                env=self.environment,
                stdout=full,
                stderr=subprocess.PIPE,
            )
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"No space left", done.stderr)

    def test_source_cannot_drive_the_terminal(self):
        self.write("a.toy", "#\x1b]0;title\x07\x9b2J\u202e\n")
        self.assertEqual(self.highlight(), "#<U+001B>]0;title<U+0007><U+009B>2J<U+202E>\n")

    def test_page_fragment_and_themes(self):
        source = self.highlight("--format", "html", "-n")
        page = Page(source)
        self.assertEqual((page.text["title"], page.text["code"], page.inside), ("a.toy", self.TEXT, []))
        self.assertIn('<span class="rl-keyword">let</span>', source)
        self.assertEqual([each["data-line"] for _, each in page.tags if "data-line" in each], ["1", "2", "3"])
        self.assertIn("prefers-color-scheme", page.text["style"])
        self.assertNotIn("prefers-color-scheme", self.highlight("--format", "html", "--theme", "dark"))
        self.assertEqual(Page(self.highlight("--format", "html", "--fragment")).tags[0][0], "style")
        bare = Page(self.highlight("--format", "html", "--fragment", "--no-style"))
        self.assertEqual({tag for tag, _ in bare.tags}, {"pre", "code", "span"})

    def test_source_and_names_stay_text_in_html(self):
        name, text = '<img src=x>&".toy', "# </code></pre><script>alert('&amp;')</script>\n<b>\n"
        self.write(name, text)
        page = Page(self.ropelight("highlight", "--format", "html", name).stdout)
        self.assertEqual((page.text["title"], page.text["code"]), (name, text))
        self.assertFalse({"img", "script", "b"} & {tag for tag, _ in page.tags})
