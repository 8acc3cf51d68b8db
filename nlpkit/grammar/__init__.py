"""Context-free grammars, with or without probabilities, and their trees."""

from nlpkit.grammar.cnf import cnf_conversion
from nlpkit.grammar.derivations import derivation
from nlpkit.grammar.factoring import left_factor
from nlpkit.grammar.generation import generate, language
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.left_recursion import remove_left_recursion
from nlpkit.grammar.rules import Rule, Terminal
from nlpkit.grammar.tree import Tree

__all__ = [
    "Grammar",
    "Rule",
    "Terminal",
    "Tree",
    "cnf_conversion",
    "derivation",
    "generate",
    "language",
    "left_factor",
    "remove_left_recursion",
]
