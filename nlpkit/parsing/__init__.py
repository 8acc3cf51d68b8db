"""Parsers. Each takes any Grammar, and gives its trees back in that grammar's own shape."""

from nlpkit.parsing.cky import cky
from nlpkit.parsing.descent import recursive_descent
from nlpkit.parsing.earley import earley
from nlpkit.parsing.inside_outside import inside_outside
from nlpkit.parsing.lookahead import first_follow
from nlpkit.parsing.lr_tables import lr, lr_table
from nlpkit.parsing.parseval import parseval
from nlpkit.parsing.precedence import operator_precedence, precedence_table
from nlpkit.parsing.predictive import ll1, ll1_table
from nlpkit.parsing.probabilistic import probabilistic_cky
from nlpkit.parsing.reduction import shift_reduce
from nlpkit.parsing.treebank_parser import TreebankParser

__all__ = [
    "TreebankParser",
    "cky",
    "earley",
    "first_follow",
    "inside_outside",
    "ll1",
    "ll1_table",
    "lr",
    "lr_table",
    "operator_precedence",
    "parseval",
    "precedence_table",
    "probabilistic_cky",
    "recursive_descent",
    "shift_reduce",
]
