"""Parsers. Each takes any Grammar, and gives its trees back in that grammar's own shape."""

from nlpkit.parsing.cky import cky
from nlpkit.parsing.earley import earley
from nlpkit.parsing.inside_outside import inside_outside
from nlpkit.parsing.parseval import parseval
from nlpkit.parsing.probabilistic import probabilistic_cky
from nlpkit.parsing.treebank_parser import TreebankParser

__all__ = [
    "TreebankParser",
    "cky",
    "earley",
    "inside_outside",
    "parseval",
    "probabilistic_cky",
]
