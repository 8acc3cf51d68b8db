"""Read a path: the core of XPath, with the about() of the NEXI query language."""

import re
from typing import NamedTuple

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import InputError, Place, TooLargeError
from nlpkit.text.cleaning import fold
from nlpkit.text.tokens import words

MAX_CHARACTERS = 500
NAME = r"""[^\s/\[\]()|@*=<>!,.'"‘’“”\d-][^\s/\[\]()|@*=<>!,'"‘’“”:]*"""
NUMBER = r"-?[0-9]+(?:\.[0-9]+)?"


class About(NamedTuple):
    """How well do the elements at `path` match the `terms`?"""

    path: list["Move"]
    terms: set[str]


class Comparison(NamedTuple):
    """Is there an element at `path`, or an `attribute` of one, that compares so with `value`?"""

    path: list["Move"]
    attribute: str | None
    operator: str | None
    value: str | float | None


Clause = About | Comparison
Filter = int | list[list[Clause]]  # A position, or clauses joined by `and`, joined by `or`.


class Move(NamedTuple):
    """One step down: to children, or with `deep` to any depth. No `names` means any name."""

    text: str
    deep: bool
    names: set[str]
    filters: list[Filter]


def read_path(text: str) -> list[Move]:
    """The moves of a path. One that does not begin with a slash may begin anywhere."""
    if len(text := " ".join(normalize(text).split("\n"))) > MAX_CHARACTERS:
        raise TooLargeError(f"A path may have at most {MAX_CHARACTERS} characters.")
    reader = _Reader(text)
    moves = [reader.move(reader.take("//?") or "//", filtered=True), *reader.moves(filtered=True)]
    reader.need("$", "/, [ or the end of the path")
    return moves


class _Reader:
    """Recursive descent, with a method for each part of a path."""

    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0

    def take(self, pattern: str) -> str | None:
        if match := re.compile(rf"\s*({pattern})").match(self.text, self.at):
            self.at = match.end()
        return match[1] if match else None

    def need(self, pattern: str, expected: str) -> str:
        self.take("")
        if (found := self.take(pattern)) is None:
            raise InputError(f"Expected {expected}.", Place(self.text, None, self.at + 1, "path"))
        return found

    def moves(self, filtered: bool) -> list[Move]:
        found = []
        while slashes := self.take("//?" if filtered else "//|/(?!@)"):
            found.append(self.move(slashes, filtered))
        return found

    def move(self, slashes: str, filtered: bool) -> Move:
        start, filters = self.at, []
        test = self.need(rf"\*|{NAME}|\(\s*{NAME}(?:\s*\|\s*{NAME})*\s*\)", "an element name or *")
        while filtered and self.take(r"\["):
            position = self.take(r"[0-9]+(?=\s*\])")
            filters.append(int(position) if position else self.alternatives())
            self.need(r"\]", "and, or, or a closing ]")
        text = slashes + self.text[start : self.at].strip()
        return Move(text, slashes == "//", set(re.findall(NAME, test)), filters)

    def alternatives(self) -> Filter:
        found = [[self.clause()]]
        while operator := self.take(r"(?i:and|or)\b"):
            if operator.lower() == "or":
                found.append([])
            found[-1].append(self.clause())
        return found

    def clause(self) -> Clause:
        return self.about() if self.take(r"(?i:about)\s*\(") else self.comparison()

    def relative_path(self) -> list[Move]:
        first = [] if self.take(r"\.|(?=@)") is not None else [self.move("/", filtered=False)]
        return first + self.moves(filtered=False)

    def about(self) -> About:
        path = self.relative_path()
        self.need(",", "a comma, as in about(., sleep)")
        query = self.need(r"""[^\W_](?:(?!\s-)[^()\[\]"“”+])*""", "the words to look for")
        self.need(r"\)", "a closing ). Phrases, + and - are not in this subset of NEXI")
        return About(path, set(terms_of(query)))

    def comparison(self) -> Comparison:
        path = self.relative_path()
        attribute = self.need(NAME, "an attribute name") if self.take("/?@") else None
        if not (operator := self.take("!=|[<>]=?|=")):
            return Comparison(path, attribute, None, None)
        if operator in ("=", "!=") and (quoted := self.take("""'[^']*'|"[^"]*"|‘[^’]*’|“[^”]*”""")):
            return Comparison(path, attribute, operator, quoted[1:-1])
        number = self.need(NUMBER, "a number or, after = and !=, text in quotation marks")
        return Comparison(path, attribute, operator, float(number))


def terms_of(text: str) -> list[str]:
    return words(fold(text), punctuation=False)
