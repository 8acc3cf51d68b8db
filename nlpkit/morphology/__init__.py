"""The structure of words (lessons 1.8 to 1.10)."""

from nlpkit.morphology.lemmatizer import lemmas, lemmatize
from nlpkit.morphology.porter import measure, porter_stem, porter_stemming

__all__ = [
    "lemmas",
    "lemmatize",
    "measure",
    "porter_stem",
    "porter_stemming",
]
