"""Read a transducer as a person types it: an automaton whose labels are pairs."""

import re

from nlpkit.automata.automaton import EPSILON
from nlpkit.automata.charset import CharSet, Label
from nlpkit.automata.paths import Cost, Transition
from nlpkit.automata.reader import read_automaton
from nlpkit.automata.thompson import from_regex
from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError

PAIR = re.compile(r"(\[.+\]|.[^:/]*)(?::(.[^:/]*))?(?:/(\d+\.?\d*|\.\d+))?")
SPELT_OUT = {"ε": EPSILON, "ϵ": EPSILON, "eps": EPSILON, "␣": " "}
OTHER = "other"


def read_transducer(text: str) -> tuple[str, list[str], list[Transition]]:
    """The start, finals and arcs. `a` is short for `a:a`, and `[aeiou]` copies any member.

    `other` copies any character that no other arc from the same state reads.
    """
    start, finals, written = read_automaton(text)
    arcs = []
    for source, label, target in written:
        try:
            upper, lower, cost = _read_label(label or "ε")
        except NlpkitError as error:
            line = next(line for line in numbered_lines(text) if label in line.text)
            problem = error.problem if isinstance(error, InputError) else str(error)
            raise InputError(problem, line.at(line.text.index(label))) from None
        arcs.append(Transition(source, upper, lower, target, cost))
    return (
        start,
        finals,
        [arc.on(_unread(arc.source, arcs)) if _is_other(arc) else arc for arc in arcs],
    )


def _read_label(label: str) -> tuple[Label, Label, Cost]:
    pair = PAIR.fullmatch(label)
    if not pair:
        raise NlpkitError("Write a label as a:b, a:ε or a, and a cost after it as in a:b/1.5")
    upper, lower = _read_side(pair[1]), _read_side(pair[2] or pair[1])
    if upper != lower and CharSet in (type(upper), type(lower)):
        raise NlpkitError("A set of characters can only be copied. Give each change its own pair.")
    cost = pair[3] or "0"
    return upper, lower, int(cost) if cost.isdigit() else float(cost)


def _read_side(side: str) -> Label:
    if side == OTHER:
        return CharSet((), OTHER)  # Its members are known once all the arcs have been read.
    if re.fullmatch(r"\[[^\]]+\]", side):
        return from_regex(side).arcs[0].label
    return SPELT_OUT.get(side, side)


def _is_other(arc: Transition) -> bool:
    return isinstance(arc.upper, CharSet) and arc.upper.name == OTHER


def _unread(state: object, arcs: list[Transition]) -> CharSet:
    spans = []
    for label in (arc.upper for arc in arcs if arc.source == state):
        if isinstance(label, CharSet):
            spans += label.spans
        elif len(label) == 1:
            spans.append((ord(label), ord(label) + 1))
    return CharSet.of(spans).complement(OTHER)
