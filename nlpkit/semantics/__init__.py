"""What words mean: senses, how similar they are, and which one a sentence intends."""

from nlpkit.semantics.agreement import correlation
from nlpkit.semantics.cooccurrence import Cooccurrences
from nlpkit.semantics.glosses import gloss_sentences
from nlpkit.semantics.synsets import Synset, WordNet, wordnet
from nlpkit.semantics.vectors import WordVectors

__all__ = [
    "Cooccurrences",
    "Synset",
    "WordNet",
    "WordVectors",
    "correlation",
    "gloss_sentences",
    "wordnet",
]
