"""Linguistic data: XML and its queries, stand-off annotation, and other tools' formats (4.8)."""

from nlpkit.annotation.conllu import to_conllu, write_conllu
from nlpkit.annotation.gate import from_gate, read_gate, to_gate, write_gate
from nlpkit.annotation.nltk_objects import from_nltk, to_nltk
from nlpkit.annotation.paths import XMLDocument
from nlpkit.annotation.standoff import AnnotatedText

__all__ = [
    "AnnotatedText",
    "XMLDocument",
    "from_gate",
    "from_nltk",
    "read_gate",
    "to_conllu",
    "to_gate",
    "to_nltk",
    "write_conllu",
    "write_gate",
]
