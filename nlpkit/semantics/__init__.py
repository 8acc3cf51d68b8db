"""What words mean: senses, how similar they are, and which one a sentence intends."""

from nlpkit.semantics.agreement import correlation
from nlpkit.semantics.synsets import Synset, WordNet, wordnet

__all__ = [
    "Synset",
    "WordNet",
    "correlation",
    "wordnet",
]
