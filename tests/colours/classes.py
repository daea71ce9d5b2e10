"""A coarser measure than colour, which no theme sways: is a character in a comment, a string, a number, a
control keyword or other code? A wrong class is a fault of lexing, where a wrong colour may be a taste."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache

from colours.textmate import Verdict


class Class(Enum):
    COMMENT = auto()
    STRING = auto()
    NUMBER = auto()
    KEYWORD = auto()
    OTHER = auto()
    # Highlighters may rightly differ here, so the character is not counted.
    MOOT = auto()


def by_prefix(prefixes: dict[Class, str]) -> dict[str, Class]:
    return {prefix: kind for kind, listed in prefixes.items() for prefix in listed.split()}


SCOPES = by_prefix({
    Class.COMMENT: "comment punctuation.definition.comment",
    Class.STRING: "string",
    Class.NUMBER: "constant.numeric",
    Class.KEYWORD: "keyword.control",
    Class.OTHER: """constant entity keyword source support variable
                    meta.embedded meta.interpolation meta.template.expression""",
    Class.MOOT: """constant.character constant.other invalid keyword.operator keyword.other markup punctuation
                   storage string.interpolated string.other string.regexp string.unquoted""",
})
# A quote takes the class of what it stands in.
QUOTE = "punctuation.definition.string"
NAMES = by_prefix({
    Class.COMMENT: "comment",
    Class.STRING: "string",
    Class.NUMBER: "number",
    Class.KEYWORD: "keyword modifier",
    Class.MOOT: "string.key",
})
PROSE = (Class.COMMENT, Class.STRING)


def look_up(table: dict[str, Class], dotted: str) -> Class | None:
    """By the longest prefix."""
    while dotted and dotted not in table:
        dotted = dotted.rpartition(".")[0]
    return table.get(dotted)


@cache
def class_of_scopes(scopes: str) -> Class:
    """The innermost scope that has a class decides, but code picked out in a comment or string is moot."""
    found = [look_up(SCOPES, scope) for scope in scopes.split()[1:] if not scope.startswith(QUOTE)]
    *outer, inner = [Class.OTHER, *(each for each in found if each)]
    return Class.MOOT if inner not in PROSE and any(each in PROSE for each in outer) else inner


@dataclass
class Agreement:
    judged: int = 0
    agreeing: int = 0

    def add(self, text: str, names: Sequence[str], verdicts: Sequence[Verdict]) -> list[tuple[int, str, str]]:
        """Returns the place, the name and the scopes of each character that differs."""
        differing = []
        places = (at for at, character in enumerate(text) if character != "\n")
        for at, name, verdict in zip(places, names, verdicts, strict=True):
            ours, theirs = look_up(NAMES, name) or Class.OTHER, class_of_scopes(verdict.scopes)
            if text[at].isspace() or Class.MOOT in (ours, theirs):
                continue
            self.judged += 1
            # TextMate has other scopes for most keywords, and leaves some numbers plain.
            is_finer = theirs == Class.OTHER and ours in (Class.KEYWORD, Class.NUMBER)
            if ours == theirs or is_finer:
                self.agreeing += 1
            else:
                differing.append((at, name, verdict.scopes))
        return differing

    @property
    def share(self) -> float:
        return 100 * self.agreeing / self.judged if self.judged else 100
