"""Oniguruma's syntax. Each case gives a pattern, and a text with what it must match between « and »."""

from import_case import ImportCase, marked, unmarked

EXACT = {
    "extended": (r"(?x) a \ b  # comment" "\n" r" [ #]c (?#gone)+", "«a b#cc» ab#c"),
    "hexadecimal": (r"0x\h+\H", "«0x1Fg» 0xg"),
    "posix": (r"[[:upper:]][[:^alpha:]][[:punct:]]", "«É1$» é1$"),
    "intersection": (r"[a-z&&[^aeiou]]+", "«b»a«cd»e"),
    "nesting": (r"[^[a-c][x-z]\s]+", "a«de»x «f»"),
    "bracket first": (r"[]a]+|[^]\s]!", "«]a» «b!»"),
    "hyphen after a class": (r"[\d-x]+", "«1-x»y"),
    "unicode words": (r"\b\w+\b", "«café», «Ωμέγα»"),
    "unicode boundary": (r"\bif\b", "«if» éif ifé"),
    "no boundary": (r"\Bb", "é«b» b"),
    "unicode digits and spaces": (r"\d\s\d", "«٣\u00a0٤»"),
    "properties": (r"\p{Greek}\P{L}\p{^Lu}\p{alnum}", "«α-a1» a-a1"),
    "escapes": (r"\x41\x{1F600}\u00e9\101\t\e", "«A😀éA\t\x1b»"),
    "any case": (r"(?i:select)\s+X", "«SeLeCt X» select x"),
    "a flag takes later alternatives": (r"a(?i)b|c", "«aC» c"),
    "negated class in any case": (r"(?i)[^a-y\s]", "aA«Z»"),
    "braces that are no count": (r"a{b}|{,}", "«a{b}» «{,}»"),
    "counts": (r"a{,2}b{2}?c", "a«aac» «bbc»"),
    "first alternative": (r"a|ab", "«a»b"),
    "lazy": (r"<.+?>", "«<a>» «<b>»"),
    "lookaround": (r"(?<=\.)(?!x)\w(?=;)", ".«a»; .x; b;"),
    "start of the text": (r"\Aa", "«a»a\na"),
    "end of the line": (r"a\Z|^b", "«b»ba«a»\n«b»"),
    "possessive": (r"a++a|b?+b|c*+d", "aaa «bb» b «ccd»"),
    "possessive group": (r"<(?:[^>a]|a>)*+a?>", "«<ba>c>» <a>"),
    "atomic choice": (r"(?>a|ab)c", "«ac» abc"),
    "call": (r"(?<pair>[a-z]\d)-\g<pair>-\g<1>", "«a1-b2-c3» a1-b-c"),
    "back-reference to few texts": (r"""(['"]).*?\1""", """«'a"b'» «"c'"»"""),
    "named back-reference": (r"(?<q>ab|c)?x\k<q>", "«abxab» abxc x"),
}

LOOSE = {
    "recursion stops at a depth of 4": (r"\((?:[^()]|\g<0>)*\)", "«(a(b(c)))» («(((())))»)"),
    "a back-reference matches any text that its group could": (r"(\w+)=\1", "«a=a» «a=b»"),
    "a run that is referred back to can have only 4 lengths": (r"(`+)[^`]+\1", "«``a``» «`b`»"),
    "a character that is referred back to can only be ASCII punctuation": (r"s(\W).*?\1", "«s|a/b|» s a "),
    "an atomic group or a possessive repetition may give text back": (r"(?>.*b?)c", "«abc»"),
    "a conditional group may take either branch": (r"(a)?(?(1)b|c)", "«ab» «c»"),
    "left out, since its pattern has a ( that is never closed": (r"(a", "(a"),
    "left out, since its pattern has the unknown property Nonsense": (r"\p{Nonsense}", "a"),
    "left out, since its pattern has a reference to a group that is not there": (r"a\g<b>", "a"),
    "left out, since it takes no text and begins nothing": (r"(?=a)", "a"),
}


class Patterns(ImportCase):
    def matches_of(self, pattern, text):
        warnings = self.imported({"match": pattern, "name": "keyword"})
        return marked(unmarked(text), self.lexed(unmarked(text))), warnings

    def test_what_carries_over_exactly(self):
        for name, (pattern, text) in EXACT.items():
            with self.subTest(name):
                self.assertEqual(self.matches_of(pattern, text), (text, []))

    def test_what_does_not_is_named_in_a_warning_and_a_comment(self):
        for note, (pattern, text) in LOOSE.items():
            with self.subTest(note):
                self.assertEqual(self.matches_of(pattern, text), (text, [f'the rule "keyword": {note}']))
                self.assertIn(f'// Not as in TextMate: the rule "keyword": {note}\n', self.output())
