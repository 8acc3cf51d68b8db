"""The stepper, and explorers that add editable inputs to it."""

from nlpkit.widgets.applications import explore_eliza, explore_pipeline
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
from nlpkit.widgets.text import (
    explore_bpe,
    explore_characters,
    explore_collocations,
    explore_maxmatch,
    explore_mojibake,
    explore_names,
    explore_sentences,
    explore_tokens,
    explore_utf8,
)

__all__ = [
    "Explorer",
    "Field",
    "Stepper",
    "explore_automaton",
    "explore_bpe",
    "explore_characters",
    "explore_cky",
    "explore_cnf",
    "explore_collocations",
    "explore_context",
    "explore_count_table",
    "explore_earley",
    "explore_edit_distance",
    "explore_eliza",
    "explore_equivalence",
    "explore_hmm",
    "explore_languages",
    "explore_maxmatch",
    "explore_mojibake",
    "explore_names",
    "explore_ngrams",
    "explore_pipeline",
    "explore_prediction",
    "explore_regex",
    "explore_sentences",
    "explore_smoothing",
    "explore_spelling",
    "explore_tagged_corpus",
    "explore_tagger",
    "explore_tokens",
    "explore_utf8",
]
