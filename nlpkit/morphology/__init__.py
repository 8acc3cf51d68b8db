"""The structure of words (lessons 1.8 to 1.10)."""

from nlpkit.morphology.analyzer import Analyzer
from nlpkit.morphology.conflation import conflation_errors
from nlpkit.morphology.lemmatizer import lemmas, lemmatize
from nlpkit.morphology.lexicon import Lexicon
from nlpkit.morphology.porter import measure, porter_stem, porter_stemming
from nlpkit.morphology.segmentation import segment
from nlpkit.morphology.spelling_rules import english_rules

__all__ = [
    "Analyzer",
    "Lexicon",
    "conflation_errors",
    "english_rules",
    "lemmas",
    "lemmatize",
    "measure",
    "porter_stem",
    "porter_stemming",
    "segment",
]
