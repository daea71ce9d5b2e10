"""`grammar check`: what it reports, and what it leaves alone."""

import re

from grammar_case import GrammarCase, mode, rule


class CheckCase(GrammarCase):
    def warnings(self, *rules, **keys):
        done = self.tool("check", self.grammar(*rules, **keys))
        return re.findall(r"(?m)^\S+:\d+:\d+: warning: (.*)", done.stderr)

    def causes(self, *rules, **keys):
        """Why each dead rule is dead, without the winner's line."""
        return [re.sub(r".*can never win: | on line .*", "", each) for each in self.warnings(*rules, **keys)]


class Errors(CheckCase):
    def test_every_error_has_its_place_and_a_caret(self):
        self.write("g.json", '{"name": "g", "modes": {"main": {"rules": [\n'
                             '{"match": "\\\\d\\\\p{Nope}"},\n'
                             '{"match": "a", "tokn": "x"},\n'
                             '{"match": "b*"},\n'
                             '{"match": "c", "push": "mian"}]}}}')
        errors = self.tool("check", "g.json", status=2).stderr
        self.assertEqual(re.findall(r"g.json:(\d+:\d+): error", errors), ["2:15", "3:16", "4:11", "5:24"])
        self.assertEqual(errors.count(" ^"), 4)
        for words in ('did you mean "token"', 'rule "b*" can match the empty string', 'did you mean "main"'):
            self.assertIn(words, errors)

    def test_an_unknown_base_does_not_hide_other_errors(self):
        errors = self.tool("check", self.grammar(rule("a", tokn="x"), extends="jsn"), status=2).stderr
        self.assertRegex(errors, '(?s)unknown grammar "jsn".*unknown key "tokn"')

    def test_an_automaton_that_is_too_large_is_refused_by_its_rule(self):
        errors = self.tool("check", self.grammar(rule("x"), rule("[ab]*a[ab]{30}")), status=2).stderr
        self.assertIn('in the rule "[ab]*a[ab]{30}" of the mode "main", the automaton is too large', errors)

    def test_an_abstract_grammar_has_its_syntax_checked(self):
        file = self.grammar(rule("{heir}("), abstract=True, definitions={"d": "[b-a]"})
        self.assertEqual(self.tool("check", file, status=2).stderr.count(": error: "), 2)

    def test_a_broken_file_does_not_stop_the_others(self):
        self.write("a.json", "{")
        self.grammar(rule("x"))
        done = self.tool("check", ".", "missing.json", status=2)
        self.assertEqual(done.stdout, "./g.json: ok\n")
        self.assertRegex(done.stderr, r"(?s)a.json:1:\d+: error.*missing.json: error: cannot read")

    def test_nothing_to_check_is_an_error(self):
        self.assertIn("grammar new", self.tool("check", status=2).stderr)
        self.assertIn("no grammar in", self.tool("check", ".", status=2).stderr)


class DeadRules(CheckCase):
    def test_the_warning_gives_an_example_and_the_winner(self):
        self.assertEqual(
            self.warnings(rule("[a-z]+"), {"words": ["while", "if"]}),
            ['the rule "while if" can never win: "if" is taken by the rule "[a-z]+" on line 7'])

    def test_only_strict_fails_on_a_warning(self):
        file = self.grammar(rule("a"), rule("a"))
        self.assertEqual(self.tool("check", file).stdout, "g.json: 1 warning\n")
        self.tool("check", "--strict", file, status=1)

    def test_rules_may_hide_one_together(self):
        self.assertEqual(self.causes(rule("é"), rule("ü"), rule("[éü]")), ['"é" is taken by the rule "é"'])
        self.assertEqual(self.causes(rule("é"), rule("[éü]")), [])

    def test_lookahead(self):
        call, other = rule("f", followedBy=r"\("), rule("f", notFollowedBy=r"\(")
        self.assertEqual(self.causes(call, rule("f")), [])
        self.assertEqual(self.causes(call, other), [])
        self.assertEqual(self.causes(rule("f"), call), ['"f" before "(" is taken by the rule "f"'])
        self.assertEqual(self.causes(call, other, rule("f")), ['"f" is taken by the rule "f"'])
        self.assertEqual(self.causes(call, rule(r"f\(")), [r'"f" before "(" is taken by the rule "f\("'])
        self.assertEqual(self.causes(rule("f", followedBy="ab", notFollowedBy="a")), ["it matches no text"])

    def test_anchors(self):
        self.assertEqual(self.causes(rule("^#"), rule("#$"), rule("#")), [])
        self.assertEqual(self.causes(rule("#"), rule("^#")), ['"#" is taken by the rule "#"'])
        self.assertEqual(self.causes(rule("a^b")), ["it matches no text"])

    def test_within(self):
        hole = {"modes": {"hole": mode(fallthrough="main")}}
        enter, inside = rule("<", push="hole"), rule(">", within="hole")
        self.assertEqual(self.causes(enter, inside, rule(">"), **hole), [])
        self.assertEqual(self.causes(enter, inside, rule(">", within=["hole", "main"]), **hole), [])
        self.assertEqual(self.causes(enter, inside, inside, **hole), ['">" is taken by the rule ">"'])
        self.assertEqual(self.causes(rule("<", set="hole"), inside, **hole),
                         ['no rule pushes a mode that "within" names'])

    def test_recall(self):
        closer = rule("(?<w>=+)", recall="w")
        self.assertEqual(self.causes(closer, {**closer, "compare": "longer"}, rule("=+")), [])
        self.assertEqual(self.causes(closer, rule("=(?<w>=*)", recall="w")), [])
        self.assertEqual(self.causes(closer, closer), ['"=" is taken by the rule "(?<w>=+)"'])

    def test_an_included_rule_is_dead_only_if_it_wins_nowhere(self):
        shared = {"include": "shared"}

        def causes(*rules):
            modes = {"shared": mode(rule("a")), "other": mode(*rules, shared)}
            return self.causes(rule("[a-z]", push="other"), shared, modes=modes)

        self.assertEqual(causes(), [])
        self.assertEqual(causes(rule("a+")), ['"a" is taken by the rule "[a-z]"'])

    def test_a_search_that_is_too_long_ends_and_says_so(self):
        rivals = [rule("x", followedBy=f"[^{letter}]*{letter}") for letter in "abcdefghijklmnopqrstuv"]
        never = rule("x", followedBy="[a-z]*!", notFollowedBy="[a-z]*!")
        self.assertIn("too intricate", self.warnings(*rivals, never)[0])


class Names(CheckCase):
    def test_unreachable_modes_and_unused_definitions(self):
        modes = {"island": mode(rule("a", push="shore")), "shore": mode(rule("b", push="island"))}
        definitions = {"outer": "{inner}", "inner": "a", "no": "b"}
        found = self.warnings(rule("{outer}"), modes=modes, definitions=definitions)
        self.assertEqual([each.split(":")[0] for each in found], [
            'the mode "island" is unreachable', 'the mode "shore" is unreachable',
            'the definition "no" is unused'])

    def test_token_names_are_known_by_their_first_part(self):
        found = self.warnings(rule("a", "keyword.mine", push="m"), rule("b", "keywrd.x"),
                              rule("(?<x>c)(?<y>d)", "", captures={"x": "strin", "y": ""}),
                              modes={"m": mode(default="entity")})
        self.assertEqual(found[:2], ['unknown token name "keywrd.x"; did you mean "keyword"?',
                                     'unknown token name "strin"; did you mean "string"?'])
        self.assertRegex("".join(found[2:]), '^unknown token name "entity"; start it with a known one[^;]*$')

    def test_a_named_language_needs_a_mode_that_takes_it(self):
        opener = rule("<(?<name>[a-z]+)", language="name", push="m")
        self.assertIn("the language goes unused", self.warnings(opener, modes={"m": mode(rule("a"))})[0])
        self.assertEqual(self.warnings(opener, modes={"m": mode(embed="?")}), [])

    def test_an_embedded_language_must_exist(self):
        host = {"modes": {"m": mode(embed="guest")}}
        self.assertIn('unknown embedded language "guest"', self.warnings(rule("<", push="m"), **host)[0])
        self.grammar(rule("a"), name="guest")
        self.assertEqual(self.warnings(rule("<", push="m"), **host), [])


class Inheritance(CheckCase):
    def test_what_an_heir_does_not_use_is_no_warning(self):
        self.grammar(rule("if"), name="base", modes={"spare": mode()}, definitions={"spare": "x"})
        self.assertEqual(self.warnings(rule("[a-z]+"), {"include": "base:main"}, extends="base"), [])

    def test_an_inherited_winner_is_named_with_its_file(self):
        self.grammar(rule("[a-z]+"), name="base")
        found = self.warnings({"include": "base:main"}, rule("if"), extends="base")
        self.assertRegex(found[0], "of base.json$")

    def test_an_abstract_grammar_leaves_much_to_its_heirs(self):
        self.assertEqual(self.warnings(rule("{theirs}", push="theirs"), rule("a"), abstract=True,
                                       modes={"spare": mode()}, definitions={"spare": "x"}), [])

    def test_only_the_neighbours_that_matter_can_stop_a_check(self):
        self.write("broken.json", "{")
        self.write("package.json", '{"name": "json", "version": "1"}')
        self.assertEqual(self.warnings(rule("a"), {"include": "json:main"}, extends="json"), [])
        heir = self.grammar(rule("a"), extends="broken")
        self.assertIn("broken.json:1", self.tool("check", heir, status=2).stderr)

    def test_a_grammar_may_extend_the_one_that_it_overrides(self):
        file = self.grammar(rule("@"), {"include": "json:main"}, name="json", extends="json")
        self.write(".ropelight/grammars/json.json", (self.root / file).read_bytes())
        self.assertEqual(self.tool("check", "--grammars", ".ropelight/grammars").stderr, "")

    def test_standard_input(self):
        text = (self.root / self.grammar(rule("a"), rule("a"))).read_bytes()
        self.assertEqual(self.tool("check", "-", stdin=text).stdout, "-: 1 warning\n")
