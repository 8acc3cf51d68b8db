"""The cells that a student fills in. Each knows its right answer, and reads what is typed."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Sequence, Set
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from nlpkit.core.errors import NlpkitError
from nlpkit.core.probability import Probability
from nlpkit.grammar import Grammar, language
from nlpkit.viz.markup import braces, quoted

DECIMAL = r"(?:\d{1,30}[.,]?\d{0,30}|[.,]\d{1,30})"
NUMBER = re.compile(
    rf"(?P<top>-?{DECIMAL}) (?: /(?P<bottom>{DECIMAL}) | (?P<percent>%)"
    r"| (?:e|[x×*·]10(?:\^|\*\*)?)\(?(?P<power>[-+]?\d{1,2})\)? )?",
    re.VERBOSE | re.ASCII,
)
ROUNDING = Fraction(1, 100)  # What rounding the working to three figures can cost.
NOTHING = {"", "∅", "ø", "φ", "-", "–", "—", "none", "empty"}
EPSILON = {"ε", "eps", "epsilon"}


@dataclass(frozen=True)
class Blank(ABC):
    """`frames` are the numbers of the solution's frames that work it out."""

    name: str
    frames: Sequence[int]

    @property
    @abstractmethod
    def key(self) -> str:
        """The right answer, as it would be typed."""

    @abstractmethod
    def fault(self, typed: str) -> str | None:
        """What is wrong with an answer, if anything. One that cannot be read raises an error."""

    def _should_be(self, typed: str) -> str:
        return f"You have {typed.strip()}, and it should be {self.key}."


@dataclass(frozen=True)
class Number(Blank):
    """A count must be exact. Other numbers may be rounded, to two significant figures or more."""

    value: Probability

    @property
    def key(self) -> str:
        return f"{self.value:.4g}" if isinstance(self.value, float) else str(self.value)

    def fault(self, typed: str) -> str | None:
        number, last_place = read_rounded(typed)
        right = Fraction(self.value)
        error = abs(number - right)
        if error <= right / 10**9:
            return None
        if isinstance(self.value, int) or (not last_place and isinstance(self.value, Fraction)):
            return self._should_be(typed)
        if error <= right * ROUNDING:
            return None
        if error > last_place / 2 + right / 10**9 or not number:
            return self._should_be(typed)
        if abs(number) < 10 * last_place:
            raise NlpkitError("Give a fraction, or at least two significant figures.")
        return None


@dataclass(frozen=True)
class Members(Blank):
    """A set, in any order."""

    members: Set[str]

    @property
    def key(self) -> str:
        return braces(self.members)

    def fault(self, typed: str) -> str | None:
        right = {member.casefold(): member for member in self.members}
        given = {item.casefold(): item for item in read_items(typed, like=list(right))}
        missing = [right[name] for name in right if name not in given]
        extra = [given[name] for name in given if name not in right]
        faults = [f"lacks {braces(missing)}"] if missing else []
        faults += [f"should not hold {braces(extra)}"] if extra else []
        return f"Your set {' and '.join(faults)}." if faults else None


@dataclass(frozen=True)
class Words(Blank):
    """One word, or several in order."""

    words: Sequence[str]

    @property
    def key(self) -> str:
        return " ".join(self.words) or "–"

    def fault(self, typed: str) -> str | None:
        right = [word.casefold() for word in self.words]
        given = [word.casefold() for word in read_items(typed, like=right)]
        return None if given == right else self._should_be(typed)


@dataclass(frozen=True)
class NormalForm(Blank):
    """Any grammar in CNF that agrees with `grammar` on every string of up to `LENGTH` letters."""

    LENGTH = 9
    grammar: Grammar

    @property
    def key(self) -> str:
        rules = (str(rule).replace("'", "") for rule in self.grammar.rules)
        return "\n".join(rules)

    def fault(self, typed: str) -> str | None:
        given = self._read(typed)
        if stray := sorted(given.vocabulary - self.grammar.vocabulary):
            raise NlpkitError(f"{stray[0]} has no rules, and is not a letter of the language.")
        for rule in given.rules:
            if not (rule.rhs and Grammar([rule]).is_cnf):
                return f"{rule} is not of the form A → B C or A → letter."
        right, yours = (
            {"".join(string) for string in language(each, self.LENGTH)}
            for each in (self.grammar, given)
        )
        if right == yours:
            return None
        string = min(right ^ yours, key=lambda string: (len(string), string))
        outcome = (
            "cannot derive {}, and should" if string in right else "derives {}, and should not"
        )
        return f"Starting from {given.start}, your grammar {outcome.format(quoted([string]))}."

    def _read(self, typed: str) -> Grammar:
        """With spaces between symbols or, if there are none, as in S -> AB."""
        sides = re.findall(r"(?:->|→|::=|\|)([^|;\n]*)", typed)
        return Grammar.from_text(typed, compact=all(len(side.split()) < 2 for side in sides))


def read_rounded(typed: str) -> tuple[Fraction, Fraction]:
    """The value of 3/7, 0.43, 0,43, 43% or 4.3e-1, and of its last digit (0 for a fraction)."""
    text = unicodedata.normalize("NFKC", typed).lower().translate(str.maketrans("−⁄÷", "-//"))
    text = "".join(str(unicodedata.decimal(sign, sign)) for sign in text)  # Digits of any script.
    text = re.sub(r"\s*([/%x×*·^])\s*", r"\1", " ".join(text.split()).lstrip("=≈~ "))
    found = NUMBER.fullmatch(text)
    if not found or (found["bottom"] and not found["bottom"].strip("0.,")):
        raise NlpkitError(f"{quoted([typed.strip()])} is not a number such as 3/7 or 0.43.")
    top = Decimal(found["top"].replace(",", "."))
    if found["bottom"]:
        return Fraction(top) / Fraction(found["bottom"].replace(",", ".")), Fraction(0)
    scale = Fraction(10) ** (-2 if found["percent"] else int(found["power"] or 0))
    return Fraction(top) * scale, Fraction(10) ** int(top.as_tuple().exponent) * scale


def read_items(typed: str, like: Sequence[str]) -> list[str]:
    """The items of {a, b} or a b. If those in `like` are single signs, ab is two items as well."""
    items = re.findall(r"""[^\s,;{}\[\]'"“”‘’→>]+""", unicodedata.normalize("NFKC", typed))
    items = ["ε" if item.casefold() in EPSILON else item for item in items]
    items = [item for item in items if item.casefold() not in NOTHING]
    return list("".join(items)) if like and all(len(item) == 1 for item in like) else items
