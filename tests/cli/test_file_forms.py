"""A source, a grammar or a configuration gives the same result however it was saved."""

import codecs

from scratch_project import TOY, ProjectCase

SOURCE = 'let café = "“€5”"; # déjà vu\n/* one\n   two */ $\n'


def forms(text):
    """The same text as each editor and system would save it."""
    yield "mark", codecs.BOM_UTF8 + text.encode()
    for encoding in ("utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"):
        yield encoding, text.encode(encoding)
        yield encoding + " with a mark", ("\ufeff" + text).encode(encoding)
    yield "windows-1252", text.encode("cp1252")
    yield "CRLF", text.replace("\n", "\r\n").encode()
    yield "CR", text.replace("\n", "\r").encode()
    yield "no last newline", text.rstrip("\n").encode()


class FileForms(ProjectCase):
    def results(self, name="a.toy"):
        return (
            self.ropelight("highlight", "--format", "html", "--fragment", "-n", name).stdout,
            self.ropelight("lint", name, status=1).stdout.replace(name, "FILE"),
        )

    def check_forms(self, name, text):
        self.write(name, text)
        clean = self.results()
        for form, content in forms(text):
            with self.subTest(form):
                self.write(name, content)
                self.assertEqual(self.results(), clean)
        return clean

    def test_sources(self):
        self.assertIn("FILE:3:11:", self.check_forms("a.toy", SOURCE)[1])

    def test_grammars(self):
        self.write("a.toy", SOURCE)
        page, _ = self.check_forms(".ropelight/grammars/TOY.JSON", TOY.read_text().replace('"let"', '"café"'))
        self.assertIn('<span class="rl-keyword">café', page)

    def test_configuration(self):
        self.write("a.toy", SOURCE)
        text = (
            '// Règles\n{"rules": [\n{"id": "x", "forbid": "déjà", "in": "comment", "message": "“Non”"}]}\n'
        )
        self.assertIn("“Non”", self.check_forms(".ropelight/config.json", text)[1])

    def test_names(self):
        self.write("a.toy", SOURCE)
        self.write("mes données/Été 1.TOY", SOURCE)
        self.assertEqual(self.results("mes données/Été 1.TOY"), self.results())

    def test_offsets_are_into_utf8_without_a_mark(self):
        self.write("a.toy", "é '😀' x")
        self.write("b.toy", "é '😀' x".encode("utf-16"))
        self.assertEqual(self.tokens("b.toy"), self.tokens("a.toy"))

    def test_a_large_file_is_validated_on_both_sides_of_its_middle(self):
        half = b"#" + b"x" * 2_200_000
        for content, middle, last in [(half + "€".encode() + half, "€", "x"), (half * 2 + b"\xe9", "#", "é")]:
            self.write("a.toy", content)
            text = self.tokens("a.toy")[0]["text"]
            self.assertEqual((text[len(half)], text[-1]), (middle, last))

    def test_an_empty_file(self):
        for content in (b"", codecs.BOM_UTF8, codecs.BOM_UTF16_LE):
            self.assertEqual(self.findings(content), [])
            self.assertEqual(self.tokens("a.toy"), [])
            self.assertEqual(self.ropelight("highlight", "-n", "a.toy").stdout, "")

    def test_western_text_is_not_taken_for_damage(self):
        for text in (
            "é",
            "SÃO PAULO",
            "Âge",
            "“café”",
            "L'Haÿ-les-Roses",
            "À\xa0bientôt",
            "© 1999 ± 5 °C",
            "grâce…",
            "“CAFÉ” à côté, déjà très tôt",
        ):
            self.write("a.toy", ("# " + text).encode("cp1252"))
            self.assertEqual(self.tokens("a.toy")[0]["text"], "# " + text)

    def test_the_encoding_can_be_given(self):
        for encoding, text in [
            ("Shift_JIS", "# 日本語"),
            ("koi8-r", "# язык"),
            ("latin1", "# Ã©"),
            ("UTF-16BE", "語"),
        ]:
            self.write("a.toy", text.encode(encoding))
            self.assertEqual(self.tokens("--encoding", encoding, "a.toy")[0]["text"], text)
        self.write("a.toy", "\ufeffé")
        self.assertEqual(self.tokens("--encoding", "koi8-r", "a.toy")[0]["text"], "é")
        for encoding in ("utf-8", "ascii"):
            self.write("a.toy", b"# caf\xe9")
            self.assertEqual(
                self.report("--encoding", encoding, "a.toy")["findings"][0]["rule"], "invalid-encoding"
            )
        self.assertIn(
            "unknown encoding", self.ropelight("lint", "--encoding", "klingon", ".", status=2).stderr
        )

    def test_a_file_that_cannot_be_decoded_says_why(self):
        self.assertEqual(self.findings("let".encode("utf-16")[:-1]), [("invalid-encoding", 1, 1)])
        self.assertRegex(self.ropelight("tokens", "a.toy", status=2).stderr, "a.toy: .*UTF-16.*--encoding")
