"""Explorers for automata and regular expressions."""

from nlpkit import automata
from nlpkit.automata import Automaton
from nlpkit.core.errors import TooLargeError
from nlpkit.widgets.explorer import Explorer, Field

MAX_STATES = 1000
MACHINES = {
    "Sheep talk: a DFA": {
        "automaton": "start: q0\nfinal: q4\nq0 b -> q1\nq1 a -> q2\nq2 a -> q3\n"
        "q3 a -> q3\nq3 ! -> q4",
        "text": "baaa!",
    },
    "A choice at q0: an NFA": {
        "automaton": "start: q0\nfinal: q2\nq0 0 -> q0 q1\nq0 1 -> q2\n"
        "q1 0 -> q1\nq1 1 -> q2\nq2 0 -> q0",
        "text": "001",
    },
    "An even number of a’s": {
        "automaton": "start: even\nfinal: even\neven a -> odd\nodd a -> even\n"
        "even b -> even\nodd b -> odd",
        "text": "abaab",
    },
    "Noun phrases, with an ε-arc": {
        "automaton": "start: 0\nfinal: 2\n0 the,a,ε -> 1\n1 old,grey -> 1\n1 goat,goats -> 2",
        "text": "the old grey goat",
    },
}

PATTERNS = {
    "Ends in abb": {"pattern": "(a|b)*abb", "text": "babb"},
    "Third from the end is a": {"pattern": "(a|b)*a(a|b)(a|b)", "text": "babb"},
    "Two spellings": {"pattern": "colou?rs?", "text": "colors"},
    "A number": {"pattern": r"\d+(\.\d+)?", "text": "3.14"},
    "Hindi: boy, boys, girl": {"pattern": "लड़क(ा|े|ी)", "text": "लड़के"},
}

PAIRS = {
    "Two ways to say anything": {"first": "(a|b)*", "second": "(a*b*)*"},
    "A tempting mistake": {"first": "(a|b)*", "second": "a*|b*"},
    "Shifting a loop": {"first": "(ab)*a", "second": "a(ba)*"},
    "Star or plus": {"first": "baa+!", "second": "baa*!"},
}

STAGES = ["Thompson’s construction", "subset construction", "minimisation", "NFA run", "DFA run"]


def explore_automaton(automaton: str | None = None, text: str | None = None) -> Explorer:
    """Type an automaton and a text, and watch it run. If it reads words, the text is split."""

    def run(automaton: Automaton, text: str) -> object:
        reads_words = any(len(str(symbol)) > 1 for symbol in automaton.alphabet)
        return automaton.run(text.split() if reads_words else text)

    fields = [Field("automaton", Automaton.from_text, rows=7), Field("text")]
    return Explorer(run, fields, MACHINES, {"automaton": automaton, "text": text})


def _construction(pattern: str) -> automata.thompson.ThompsonConstruction:
    """Minimising takes time in proportion to the square of the number of states."""
    built = automata.thompson_construction(pattern)
    if len(built.automaton.states) > MAX_STATES:
        raise TooLargeError(f"This explorer takes patterns of up to {MAX_STATES:,} NFA states.")
    return built


def explore_regex(pattern: str | None = None, text: str | None = None) -> Explorer:
    """Type a pattern, follow it down to the minimal DFA, and run that on a text."""

    def run(pattern: automata.thompson.ThompsonConstruction, text: str, show: str) -> object:
        nfa = pattern.automaton
        stages = [
            lambda: pattern,
            lambda: automata.subset_construction(nfa),
            lambda: automata.minimization(nfa),
            lambda: nfa.run(text),
            lambda: nfa.minimize().run(text),
        ]
        return stages[STAGES.index(show)]()

    fields = [
        Field("pattern", _construction),
        Field("text"),
        Field("show", choices=STAGES),
    ]
    presets = {name: {**values, "show": STAGES[-1]} for name, values in PATTERNS.items()}
    return Explorer(run, fields, presets, {"pattern": pattern, "text": text})


def explore_equivalence(first: str | None = None, second: str | None = None) -> Explorer:
    """Type two patterns, and see a shortest string on which they differ."""
    fields = [
        Field(name, lambda text: _construction(text).automaton) for name in ("first", "second")
    ]
    return Explorer(automata.compare, fields, PAIRS, {"first": first, "second": second})
