"""Parsers. Each takes any Grammar, and gives its trees back in that grammar's own shape."""

from nlpkit.parsing.cky import cky
from nlpkit.parsing.descent import recursive_descent
from nlpkit.parsing.earley import earley
from nlpkit.parsing.lookahead import first_follow
from nlpkit.parsing.lr_tables import lr, lr_table
from nlpkit.parsing.precedence import operator_precedence, precedence_table
from nlpkit.parsing.predictive import ll1, ll1_table
from nlpkit.parsing.reduction import shift_reduce

__all__ = [
    "cky",
    "earley",
    "first_follow",
    "ll1",
    "ll1_table",
    "lr",
    "lr_table",
    "operator_precedence",
    "precedence_table",
    "recursive_descent",
    "shift_reduce",
]
