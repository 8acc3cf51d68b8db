"""Context-free grammars, with or without probabilities, and their trees."""

from nlpkit.grammar.cnf import cnf_conversion
from nlpkit.grammar.constituents import catalan, constituency_tests
from nlpkit.grammar.derivations import derivation
from nlpkit.grammar.factoring import left_factor
from nlpkit.grammar.features import feature_grammar
from nlpkit.grammar.generation import generate, language
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.left_recursion import remove_left_recursion
from nlpkit.grammar.rules import Rule, Terminal
from nlpkit.grammar.tree import Tree
from nlpkit.grammar.treebanks import (
    annotate_parents,
    estimate_pcfg,
    rule_counts,
    simplify,
    tagged_words,
    verb_frames,
)

__all__ = [
    "Grammar",
    "Rule",
    "Terminal",
    "Tree",
    "annotate_parents",
    "catalan",
    "cnf_conversion",
    "constituency_tests",
    "derivation",
    "estimate_pcfg",
    "feature_grammar",
    "generate",
    "language",
    "left_factor",
    "remove_left_recursion",
    "rule_counts",
    "simplify",
    "tagged_words",
    "verb_frames",
]
