"""What TextMate's rules mean, once they are imported."""

from import_case import ImportCase, include, rule, scopes, span


class Scopes(ImportCase):
    def test_the_first_rule_wins_and_other_text_has_no_token(self):
        self.imported(rule("in"), rule(r"\w+", "variable"))
        self.expect("int ? x", "keyword in", "variable t", "variable x")

    def test_tokens_have_our_names_and_keep_their_scopes(self):
        self.imported(rule("a", "entity.name.function.call.t"), rule("b", "storage.modifier.t"),
                      rule("c", "meta.x constant.numeric.hex.$1.t"), rule("d", "entity.name.function.call"))
        self.assertEqual(self.parsed()["scopes"], {
            "function.call": "entity.name.function.call.t", "function.call.2": "entity.name.function.call",
            "keyword.modifier": "storage.modifier.t", "number.hex": "constant.numeric.hex.t"})

    def test_a_scope_that_only_says_where_is_looked_through(self):
        group = span(r"\(", r"\)", rule("x", "meta.x"), name="meta.group")
        self.imported(span('"', '"', include("#group"), name="string"), include("#group"),
                      repository={"group": group})
        self.expect('(x) "a(x)"', 'string "a(x)"')

    def test_code_in_a_string_starts_afresh(self):
        self.imported(rule("if"), span('"', '"', span("{", "}", include("$self"), name="meta.embedded"),
                                       name="string"))
        self.expect('"a{if b}c"', 'string "a', "keyword if", 'string c"')

    def test_content_name_leaves_out_the_delimiters(self):
        self.imported(span("<", ">", contentName="string"),
                      span("#", "$", span("<", ">", contentName="string"), name="comment"))
        self.expect("<a> # <b>", "string a", "comment # <", "string b", "comment >")

    def test_a_quote_is_part_of_its_string(self):
        self.imported(span("(')", "(')", name="string.quoted.single",
                           captures=scopes("punctuation.definition.string")))
        self.expect("'a'", "string.single.quote '", "string.single a", "string.single.quote '")

    def test_captures_nest_and_may_have_patterns(self):
        lexed = {"2": {"name": "string", "patterns": [rule(r"\d", "constant.numeric")]}}
        self.imported(rule(r"(a(b))c", captures=scopes("variable", "comment")),
                      rule(r"(=)(\S+)", "meta.x", captures=lexed))
        self.expect("abc =x1y 2", "variable a", "comment b", "keyword c", "string x", "number 1", "string y")


class Spans(ImportCase):
    def test_the_end_comes_first_unless_it_is_asked_to_come_last(self):
        twice = rule("''", "constant.character.escape")
        self.imported(span("a'", "'", twice, name="string"),
                      span("b'", "'", twice, name="string", applyEndPatternLast=1))
        self.expect("a'x''y b'x''y'", "string a'x'", "string b'x", "string.escape ''", "string y'")

    def test_an_inner_span_hides_the_end(self):
        self.imported(include("#c"), repository={"c": span("<", ">", include("#c"), name="comment")})
        self.expect("<a<b>\nc> d", "comment <a<b>\nc>")

    def test_empty_delimiters_and_the_anchor(self):
        self.imported(span(r"(?=#)", r"(?!\G)", rule(r"\G#\w+", "comment")))
        self.expect("#a#b c", "comment #a#b")

    def test_while(self):
        self.imported({"begin": "^>", "while": "^>", "name": "markup.quote",
                       "patterns": [span('"', '"', name="string")]})
        self.expect('> a "b\nc "d"', "markup.quote > a", 'string "b')

    def test_an_end_recalls_its_begin(self):
        self.assertEqual(self.imported(span(r"<<(\w+)", r"^\1$|!", name="string")), [])
        self.expect("<<A\nB\nAA\nA\nx <<B ! y", "string <<A\nB\nAA\nA", "string <<B !")

    def test_an_end_may_use_several_groups_with_few_texts(self):
        self.assertEqual(self.imported(span(r"(#+)(['\"])(r)?", r"\3\2\1", name="string")), [])
        self.expect("""##'a'#"##'## b #"r"#r"# c""", """string ##'a'#"##'##""", 'string #"r"#r"#')

    def test_groups_that_exclude_each_other_share_what_is_remembered(self):
        self.assertEqual(self.imported(span(r"<(?:(\d+)|([a-z]+))", r"\1\2>", name="string")), [])
        self.expect("<12 3> 12> x <ab c> ab> y", "string <12 3> 12>", "string <ab c> ab>")

    def test_an_end_may_compare_indents(self):
        self.assertEqual(self.imported(span(r"^( *)\|", r"^(?!\1 |$)", name="string")), [])
        self.expect("  |\n   a\n\n    b\n  c\n |\n  d\ne", "string |\n   a\n\n    b", "string |\n  d")

    def test_a_while_may_recall_its_begin(self):
        self.imported({"begin": r"^( +)-", "while": r"^\1 ", "name": "string"},
                      {"begin": r"<<(\w+)", "while": r"^(?!\1$)", "name": "comment"})
        self.expect("  -\n   a\n  b\n<<E\nx\nE\ny", "string -\n   a", "comment <<E\nx")

    def test_line_ends_of_any_kind(self):
        self.imported(span("#", r"\n", name="comment"), rule(r"a$"))
        self.expect("#x\r\na\r#y\ra", "comment #x", "keyword a", "comment #y", "keyword a")


class Includes(ImportCase):
    def test_repositories_nest_and_may_go_in_circles(self):
        inner = {"patterns": [include("#word"), include("#outer")], "repository": {"word": rule("b")}}
        self.imported(include("#outer"), repository={"outer": {"patterns": [include("#inner"), rule("c")]},
                                                     "inner": inner, "word": rule("a")})
        self.expect("a b c", "keyword b", "keyword c")
        self.assertEqual(list(self.parsed()["modes"]), ["main", "outer", "inner", "word"])

    def test_a_rule_that_includes_only_what_is_missing_is_dropped(self):
        warnings = self.imported(span("<", ">", include("source.nowhere"), name="string"), include("#gone"),
                                 rule("a"))
        self.expect("<a>", "keyword a")
        self.assertEqual(warnings, ['the rule "string": left out, since all that it includes is missing',
                                    'the include of "#gone": left out, since there is no such entry'])

    def test_another_grammar_that_is_given_is_copied(self):
        other = self.source(span(r"\(", r"\)", include("$self")), span(r"\[", r"\]", include("$base")),
                            rule("o", "variable"), stem="other",
                            repository={"n": rule("1", "constant.numeric")})
        self.imported(span("{", "}", include("source.other")), rule("t"), include("source.other#n"),
                      others=[other])
        (self.root / "out/other.json").unlink()
        self.expect("o 1 {o (t o) [t o]}", "number 1", "variable o", "variable o", "keyword t")

    def test_a_bundled_language_is_embedded(self):
        self.imported(span("<js>", "</js>", rule("@@", "constant"), include("source.js"), name="source"))
        self.expect("1 <js>/* a */ @@ 2</js> 3", "comment /* a */", "constant @@", "number 2")

    def test_a_template_embeds_the_language_under_it(self):
        self.imported(*(rule(f"@{letter}") for letter in "abcdefghij"), include("source.json"))
        self.expect("1 @j", "number 1", "keyword @j")

    def test_a_comment_keeps_its_token_around_another_language(self):
        other = self.source(rule("o"), rule("x" * 7000), stem="other")
        lines = {"begin": "^#", "while": "^#", "name": "comment", "patterns": [include("source.other")]}
        self.imported(lines, others=[other])
        self.expect("# a o\n# b", "comment # a", "keyword o", "comment # b")

    def test_injections_follow_their_selectors(self):
        self.imported(span('"', '"', span("{", "}", name="meta.hole"), rule("%", "variable"), name="string"),
                      injections={"L:string - meta.hole": rule("%"), "R:string": rule("[%!]", "comment")})
        self.expect('% "%{%}"', 'string "', "keyword %", "string {", "comment %", 'string }"')

    def test_a_selector_sees_a_scope_that_the_text_fills_in(self):
        self.imported(span(r"<(\w+)", ">", name="meta.lang.$1"), injections={"meta.lang.js": rule("x")})
        self.expect("<json x> <js x> <c x>", "keyword x")
