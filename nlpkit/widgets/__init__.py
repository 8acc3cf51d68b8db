"""The stepper, and explorers that add editable inputs to it."""

from nlpkit.widgets.automata import explore_automaton, explore_equivalence, explore_regex
from nlpkit.widgets.explorer import Explorer, Field
from nlpkit.widgets.ngrams import (
    explore_count_table,
    explore_ngrams,
    explore_prediction,
    explore_smoothing,
)
from nlpkit.widgets.parsing import explore_cky, explore_cnf, explore_earley
from nlpkit.widgets.spelling import (
    explore_context,
    explore_edit_distance,
    explore_languages,
    explore_spelling,
)
from nlpkit.widgets.stepper import Stepper
from nlpkit.widgets.tagging import explore_hmm, explore_tagged_corpus, explore_tagger

__all__ = [
    "Explorer",
    "Field",
    "Stepper",
    "explore_automaton",
    "explore_cky",
    "explore_cnf",
    "explore_context",
    "explore_count_table",
    "explore_earley",
    "explore_edit_distance",
    "explore_equivalence",
    "explore_hmm",
    "explore_languages",
    "explore_ngrams",
    "explore_prediction",
    "explore_regex",
    "explore_smoothing",
    "explore_spelling",
    "explore_tagged_corpus",
    "explore_tagger",
]
