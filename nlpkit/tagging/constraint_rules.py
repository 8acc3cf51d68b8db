"""Read a lexicon, and constraints in the notation of Constraint Grammar.

REMOVE VERB IF (-1C DET)                   no verb after a word that must be a determiner
SELECT ADV IF (0 "that") (NOT *1 NOUN)     keep only ADV if no later word may be a noun
"""

import re
from typing import NamedTuple

from nlpkit.core.errors import InputError, Place
from nlpkit.tagging.tagged import rule_lines

HEAD = re.compile(r"\s*(REMOVE|SELECT)\s+([^()]+?)(?:\s+IF\b|(?=\s*\()|\s*;?\s*$)", re.IGNORECASE)
TEST = re.compile(
    r'\s*\(\s*(NOT\s+)?(\*?)([-+]?\d{1,3})(C?)\s+((?:"[^"]+"|[^()"])+)\)', re.IGNORECASE
)
TYPESET = str.maketrans("“”−–", '""--')


class Test(NamedTuple):
    """Look at the word `offset` places away, and if it `scans`, at all those beyond it too."""

    offset: int
    names: frozenset[str]
    negated: bool
    scans: bool
    careful: bool

    def positions(self, t: int, length: int) -> list[int]:
        """Where to look from word t. Position −1 is the start, and `length` is the end."""
        first = t + self.offset
        beyond = range(-1, first + 1) if self.offset < 0 else range(first, length + 1)
        return [i for i in (beyond if self.scans else [first]) if -1 <= i <= length]


class Constraint(NamedTuple):
    """If every test holds, remove the `targets`, or if it `selects`, remove all but them."""

    text: str
    selects: bool
    targets: frozenset[str]
    tests: list[Test]


def read_constraints(text: str) -> list[Constraint]:
    return [_constraint(line) for line in rule_lines(text, "constraints")]


def _constraint(line: Place) -> Constraint:
    text = line.text.translate(TYPESET)
    if not (head := HEAD.match(text)):
        raise InputError("Expected a constraint such as REMOVE VERB IF (-1C DET).", line)
    tests, done = [], head.end()
    while test := TEST.match(text, done):
        negated, scans, offset, careful, names = test.groups()
        tests.append(Test(int(offset), _names(names), bool(negated), bool(scans), bool(careful)))
        done = test.end()
    if text[done:].strip(" \t;") or (not tests and head[0].upper().endswith(" IF")):
        problem = "Expected a test in brackets, such as (1 NOUN), (-1C DET) or (NOT *1 VERB)."
        raise InputError(problem, line.at(len(text) - len(text[done:].lstrip())))
    return Constraint(line.text.strip(), head[1].upper() == "SELECT", _names(head[2]), tests)


def _names(text: str) -> frozenset[str]:
    """Alternatives, with spaces or bars between them. A word in quotes matches in any case."""
    return frozenset(n.lower() if n[0] == '"' else n for n in re.findall(r"[^\s|]+", text))


def read_lexicon(text: str) -> dict[str, list[str]]:
    """Read lines such as `can: AUX NOUN VERB`. The colon, and commas between tags, are optional."""
    lexicon: dict[str, list[str]] = {}
    for line in rule_lines(text, "lexicon"):
        word, *readings = line.text.split()
        readings = [r.removesuffix(",") or r for r in readings[readings[:1] == [":"] :]]
        if not readings:
            raise InputError("Expected a word and its readings, as in can: AUX NOUN.", line)
        lexicon.setdefault(word.removesuffix(":") or word, []).extend(readings)
    return lexicon
