"""Regular expressions and finite automata (lesson 1.3)."""

from nlpkit.automata.automaton import EPSILON, Automaton
from nlpkit.automata.equivalence import compare
from nlpkit.automata.minimize import minimization
from nlpkit.automata.subset import subset_construction
from nlpkit.automata.thompson import from_regex, thompson_construction

__all__ = [
    "EPSILON",
    "Automaton",
    "compare",
    "from_regex",
    "minimization",
    "subset_construction",
    "thompson_construction",
]
