"""The stepper, and explorers that add editable inputs to it."""

from nlpkit.widgets.applications import explore_eliza, explore_pipeline
from nlpkit.widgets.automata import explore_automaton, explore_equivalence, explore_regex
from nlpkit.widgets.classifiers import (
    explore_aspects,
    explore_naive_bayes,
    explore_scores,
    explore_sentiment,
)
from nlpkit.widgets.evaluation import explore_evaluation, explore_feedback
from nlpkit.widgets.explorer import Explorer, Field
from nlpkit.widgets.grammars import explore_derivation, explore_generation
from nlpkit.widgets.markov import explore_baum_welch, explore_chain, explore_forward
from nlpkit.widgets.ngrams import (
    explore_count_table,
    explore_ngrams,
    explore_prediction,
    explore_smoothing,
)
from nlpkit.widgets.parsing import explore_cky, explore_cnf, explore_earley
from nlpkit.widgets.pronunciation import explore_decision_tree, explore_pronunciation
from nlpkit.widgets.search import (
    explore_boolean,
    explore_index,
    explore_pagerank,
    explore_postings,
    explore_ranking,
    explore_tfidf,
)
from nlpkit.widgets.senses import (
    explore_gloss_overlap,
    explore_lesk,
    explore_thesaurus,
    explore_verbnet,
    explore_wordnet,
    explore_yarowsky,
)
from nlpkit.widgets.spelling import (
    explore_context,
    explore_edit_distance,
    explore_languages,
    explore_spelling,
)
from nlpkit.widgets.stems import explore_lemmas, explore_porter
from nlpkit.widgets.stepper import Stepper
from nlpkit.widgets.taggers import (
    explore_brill,
    explore_constraints,
    explore_label_bias,
    explore_patterns,
    explore_spans,
)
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
from nlpkit.widgets.transducers import (
    explore_composition,
    explore_lexicon,
    explore_morphology,
    explore_transducer,
)
from nlpkit.widgets.vectors import explore_lsa, explore_vectors, explore_weights

__all__ = [
    "Explorer",
    "Field",
    "Stepper",
    "explore_aspects",
    "explore_automaton",
    "explore_baum_welch",
    "explore_boolean",
    "explore_bpe",
    "explore_brill",
    "explore_chain",
    "explore_characters",
    "explore_cky",
    "explore_cnf",
    "explore_collocations",
    "explore_composition",
    "explore_constraints",
    "explore_context",
    "explore_count_table",
    "explore_decision_tree",
    "explore_derivation",
    "explore_earley",
    "explore_edit_distance",
    "explore_eliza",
    "explore_equivalence",
    "explore_evaluation",
    "explore_feedback",
    "explore_forward",
    "explore_generation",
    "explore_gloss_overlap",
    "explore_hmm",
    "explore_index",
    "explore_label_bias",
    "explore_languages",
    "explore_lemmas",
    "explore_lesk",
    "explore_lexicon",
    "explore_lsa",
    "explore_maxmatch",
    "explore_mojibake",
    "explore_morphology",
    "explore_naive_bayes",
    "explore_names",
    "explore_ngrams",
    "explore_pagerank",
    "explore_patterns",
    "explore_pipeline",
    "explore_porter",
    "explore_postings",
    "explore_prediction",
    "explore_pronunciation",
    "explore_ranking",
    "explore_regex",
    "explore_scores",
    "explore_sentences",
    "explore_sentiment",
    "explore_smoothing",
    "explore_spans",
    "explore_spelling",
    "explore_tagged_corpus",
    "explore_tagger",
    "explore_tfidf",
    "explore_thesaurus",
    "explore_tokens",
    "explore_transducer",
    "explore_utf8",
    "explore_vectors",
    "explore_verbnet",
    "explore_weights",
    "explore_wordnet",
    "explore_yarowsky",
]
