"""Regular expressions, finite automata and transducers (lessons 1.3 and 1.9)."""

from nlpkit.automata.automaton import EPSILON, Automaton
from nlpkit.automata.compose import composition
from nlpkit.automata.equivalence import compare
from nlpkit.automata.minimize import minimization
from nlpkit.automata.subset import subset_construction
from nlpkit.automata.thompson import from_regex, thompson_construction
from nlpkit.automata.transducer import Transducer

__all__ = [
    "EPSILON",
    "Automaton",
    "Transducer",
    "compare",
    "composition",
    "from_regex",
    "minimization",
    "subset_construction",
    "thompson_construction",
]
