"""`ropelight regex`, and Dubé and Kadiri's use for it: the value of a Scheme number from its tree."""

import cmath
import json
import math
from fractions import Fraction

from cli.scratch_project import ProjectCase


class RegexCase(ProjectCase):
    def tree(self, *arguments):
        answer = json.loads(self.ropelight("regex", *arguments).stdout)
        self.assertIs(answer["match"], True)
        return answer["tree"]


class Trees(RegexCase):
    def test_the_output(self):
        self.assertEqual(self.ropelight("regex", "a*ab", "aaab").stdout,
                         '{"match":true,"tree":[["a","a"],"a","b"]}\n')
        self.assertEqual(self.ropelight("regex", "a*ab", "aaabc", status=1).stdout, '{"match":false}\n')

    def test_shapes(self):
        for pattern, text, tree in (
            ("((a))", "a", "a"),
            ("a*", "", []),
            ("a?b{2}", "bb", [[], ["b", "b"]]),
            ("(?<n>a|bc)+", "bca", [{"alt": 1, "tree": ["b", "c"]}, {"alt": 0, "tree": "a"}]),
            ("a|.", "a", {"alt": 0, "tree": "a"}),
            ("a*a*", "aa", [["a", "a"], []]),
            ("(?s).*", '"\\\n\x1b😀', list('"\\\n\x1b😀')),
        ):
            self.assertEqual(self.tree(pattern, text), tree, pattern)

    def test_operands_may_look_like_options(self):
        for text in ("-i", "--help", "--", "++", "[a,b]", "tokens"):
            self.assertEqual(self.tree(".*", text), list(text))
        for text in ("-1", "-a", "1"):
            self.assertEqual(self.tree("-?.", text), [list(text[:-1]), text[-1]])
        self.assertEqual(self.tree("--", "-h", "-h"), ["-", "h"])
        for operands in ([], ["a"], ["a", "a", "a"]):
            self.ropelight("regex", *operands, status=2)

    def test_a_bad_pattern_gets_a_caret(self):
        errors = self.ropelight("regex", "é(b", "x", status=2).stderr
        self.assertRegex(errors, r"<pattern>:1:2: error.*\n.*\n.* \^")


# Each part of the pattern stands with the function that reads its tree. None looks at the lexeme.
SIGN = "[-+]?"
EXPONENT = rf"([esfdl]{SIGN}\d+)?"
UNSIGNED = rf"(\d+/\d+|\d+\.\d*{EXPONENT}|\.\d+{EXPONENT}|\d+{EXPONENT})"
REAL = f"({SIGN}{UNSIGNED})"
NUMBER = f"{REAL}|{REAL}@{REAL}|{REAL}?[-+]{UNSIGNED}?i"


def sign(tree):
    return -1 if tree == ["-"] else 1


def integer(digits):
    return sum("0123456789".index(digit) * 10**place for place, digit in enumerate(reversed(digits)))


def decimal(whole, fraction, exponent):
    power = sum(sign(signs) * integer(digits) for _, signs, digits in exponent)
    return integer(whole + fraction) * Fraction(10) ** (power - len(fraction))


def unsigned(tree):
    return (
        lambda above, _, below: Fraction(integer(above), integer(below)),
        lambda whole, _, fraction, exponent: decimal(whole, fraction, exponent),
        lambda _, fraction, exponent: decimal([], fraction, exponent),
        lambda whole, exponent: decimal(whole, [], exponent),
    )[tree["alt"]](*tree["tree"])


def real(signs, magnitude):
    return sign(signs) * unsigned(magnitude)


def polar(radius, _, angle):
    point = cmath.rect(real(*radius), real(*angle))
    return point.real, point.imag


def rectangular(first, signs, second, _):
    return real(*first[0]) if first else 0, sign([signs]) * (unsigned(second[0]) if second else 1)


def number(tree):
    """The real and imaginary parts."""
    return (lambda *parts: (real(*parts), 0), polar, rectangular)[tree["alt"]](*tree["tree"])


class SchemeNumbers(RegexCase):
    def test_values_are_rebuilt_exactly(self):
        for text, first, second in (
            ("407", "407", "0"),
            ("-22/7", "-22/7", "0"),
            ("+6/4", "3/2", "0"),
            ("3.", "3", "0"),
            ("-.0625", "-1/16", "0"),
            ("12.50e-3", "1/80", "0"),
            ("7d400", "7e400", "0"),
            ("+i", "0", "1"),
            ("-2/3i", "0", "-2/3"),
            ("5-i", "5", "-1"),
            ("1e+2+1e-2i", "100", "1/100"),
            ("-1/3-41.5e12i", "-1/3", "-41.5e12"),
        ):
            self.assertEqual(number(self.tree(NUMBER, text)), (Fraction(first), Fraction(second)), text)

    def test_a_polar_number(self):
        self.assertEqual(number(self.tree(NUMBER, "2@-1/2")), (2 * math.cos(-0.5), 2 * math.sin(-0.5)))

    def test_what_is_no_number_has_no_tree(self):
        for text in ("i", "2i", "1/2.5", ".", "1e", "1+2"):
            self.ropelight("regex", NUMBER, text, status=1)
