"""The JSON Schema agrees with the loader."""

import json
import re
import subprocess
import sys

from grammar_case import ROOT, GrammarCase, mode, rule

SCHEMA = json.loads((ROOT / "grammars/schema/grammar.schema.json").read_bytes())
VALIDATE = """
import json, sys, jsonschema
schema, grammars = json.load(sys.stdin)
jsonschema.Draft7Validator.check_schema(schema)
validator = jsonschema.Draft7Validator(schema)
json.dump([[error.message for error in validator.iter_errors(each)] for each in grammars], sys.stdout)
"""


def schema_errors(grammars):
    """Debian's package serves only Debian's interpreter, which need not be the one that runs the tests."""
    for python in (sys.executable, "/usr/bin/python3"):
        done = subprocess.run([python, "-c", VALIDATE], input=json.dumps([SCHEMA, grammars]), text=True,
                              capture_output=True)
        if done.returncode == 0:
            return json.loads(done.stdout)
    raise AssertionError("cannot validate; is python3-jsonschema installed?\n" + done.stderr)


def without_comments(text):
    return re.sub(r'(?s)("(?:[^"\\]|\\.)*")|//[^\n]*|/\*.*?\*/', lambda found: found[1] or "", text)


def with_top(**keys):
    return {"name": "g", "modes": {"main": {}}, **keys}


def with_mode(**keys):
    return with_top(modes={"main": mode(rule("a", push="m")), "m": keys})


def with_rule(**keys):
    return with_mode(rules=[keys])


def with_definition(**keys):
    return with_top(definitions={"d": keys})


def with_sign(**keys):
    return with_top(signs=[keys])


def with_comments(**keys):
    return with_top(comments=keys)


BAD = [
    with_sign(match="a"), with_sign(over="c"), with_sign(over="c", match="a", words=["b"]),
    with_sign(over="c", match="a", weight=101), with_sign(over="c", match="a", weight=0.5),
    with_sign(over="c", match="a", weight="1"), with_top(signs=[{"over": "c", "match": "a"}] * 65),
    with_top(guests=["c"]), with_top(guests={"*": 1}), with_top(refines=[1]),
    with_comments(line=""), with_comments(line="# "), with_comments(line="a\nb"), with_comments(block="/*"),
    with_comments(block=["/*"]), with_top(comments="#"), with_top(brackets=["()"]),
    with_top(brackets=[["(", 1]]), with_top(brackets=[["(", ")"]] * 257), with_top(foldByIndentation=1),
    with_top(scopes={"a": ""}), with_top(scopes={"a": "<b>"}), with_top(scopes={"a b": "c"}),
    [], {"name": "g"}, {"modes": {"main": {}}}, with_top(name=""), with_top(name="a/b"), with_top(file="*.g"),
    with_top(aliases=["a:b"]), with_top(files=[1]), with_top(abstract="yes"), with_top(modes=[]),
    with_top(modes={"main": {}, "a:b": {}}), with_top(definitions={"d": 1}),
    with_definition(), with_definition(match="a", words=["b"]), with_definition(match="a", **{"not": "b"}),
    with_definition(match="a", token="string"),
    with_mode(rules={}), with_mode(rules=["a"]), with_mode(fallthrough=1), with_mode(default="a b"),
    with_mode(fallthrough=True, default=""), with_mode(fallthrough="main", embed="json"),
    with_mode(default="", embed="json"),
    with_rule(token="string"), with_rule(match=1), with_rule(match="a", words=["b"]),
    with_rule(include="main", token="string"), with_rule(match="a", pop=0), with_rule(match="a", pop=1.5),
    with_rule(match="a", pop=1025), with_rule(match="a", pop="yes"), with_rule(match="a", set=["main"]),
    with_rule(match="a", token="<b>"), with_rule(match="a", compare="equal"),
    with_rule(match="(?<x>a)", recall="x", compare="less"), with_rule(match="(?<x>a)", captures={"x": 1}),
    with_rule(match="a", unterminated="string"), with_rule(match="a", token="", unterminated="string"),
    with_top(firstWins=1), with_mode(byLine="yes"), with_mode(**{"while": []}), with_mode(**{"while": 1}),
    with_mode(**{"while": {"match": "a", "pop": True}}), with_rule(match="(?<x>a)", captures={"x": {}}),
    with_rule(match="a", token="*", unterminated="string"),
]
GOOD = [
    with_top(firstWins=True, byLine=True), with_mode(default="*", **{"while": [">", {"match": " "}]}),
    with_rule(match="(?<x>a)(?<y>b)", token="*", captures={"x": {"mode": "m", "token": "string"}, "y": "*"}),
    with_sign(over="c", words=["a"], weight=-100), with_sign(files=["*.g"], match="a", ignoreCase=True),
    with_top(guests={"*.g": "c", "*": ""}, refines="c"), with_comments(), with_comments(line="REM x"),
    with_top(brackets=[["if", "end"], ["do", "end"]], scopes={"string": "a.b c.d"}),
    with_top(name="c++ é", aliases="h", files="*.g", description="", **{"$schema": "x"}),
    with_mode(fallthrough=False, default=""), with_definition(**{"not": "a", "and": "b", "except": "c"}),
    with_rule(words="a", pop=False), with_rule(match="a", pop=1024, push=["m", "m"], within="m"),
    *(with_rule(match="(?<x>a)", recall="x", compare=how)
      for how in SCHEMA["definitions"]["rule"]["properties"]["compare"]["enum"]),
]


class Schema(GrammarCase):
    def load(self, grammar, status):
        return self.tool("check", "-", stdin=json.dumps(grammar).encode(), status=status).stderr

    def test_every_grammar_of_the_project_is_valid(self):
        files = [*ROOT.glob("grammars/*.json"), *ROOT.glob("docs/tutorial/[0-9]*.json")]
        self.assertIn(ROOT / "grammars/json.json", files)
        self.tool("new", "starter", "-o", ".")
        files.append(self.root / "starter.json")
        errors = schema_errors([json.loads(without_comments(file.read_bytes().decode())) for file in files])
        self.assertEqual({file.name: found for file, found in zip(files, errors) if found}, {})

    def test_it_refuses_and_accepts_what_the_loader_does(self):
        for grammar, errors in zip(BAD + GOOD, schema_errors(BAD + GOOD)):
            with self.subTest(grammar):
                self.assertEqual(bool(errors), grammar in BAD, errors)
                self.load(grammar, 2 if errors else 0)

    def test_it_knows_exactly_the_keys_of_the_loader(self):
        """The loader is offered every word that its source or the schema quotes, and names those it lacks."""
        parts = SCHEMA["definitions"]
        places = ((with_top, SCHEMA), (with_mode, parts["mode"]), (with_rule, parts["rule"]),
                  (with_definition, parts["definition"]), (with_sign, parts["sign"]),
                  (with_comments, SCHEMA["properties"]["comments"]))
        source = "".join((ROOT / "lexer-core/src/grammar" / name).read_bytes().decode()
                         for name in ("source.cpp", "conventions.cpp"))
        words = set(re.findall(r'"(\$?\w+)"', source)).union(*(schema["properties"] for _, schema in places))
        for place, schema in places:
            # Beside "include" a rule knows no other key.
            offers = [words - {"include"}, {"include"}]
            known = set()
            for offer in offers:
                errors = self.load(place(**dict.fromkeys(offer, "x")), 2)
                known |= offer - set(re.findall(r'error: unknown key "(.*?)"', errors))
            self.assertEqual(known, set(schema["properties"]), place.__name__)

    def test_it_offers_the_token_names_of_the_reference_and_check_knows_them(self):
        names = SCHEMA["definitions"]["tokenName"]["examples"]
        section = (ROOT / "docs/grammars.md").read_bytes().decode().split("## Token names")[1]
        first_cells = "".join(re.findall(r"(?m)^\|[^|]*", section.split("\n## ")[0]))
        self.assertEqual({name.split(".")[0] for name in names}, set(re.findall(r"`(\w+)`", first_cells)))
        self.tool("check", "--strict", self.grammar(*(rule(f"<{i}>", name) for i, name in enumerate(names))))
