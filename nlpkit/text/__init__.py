"""From bytes to characters, tokens, sentences and names (lessons 1.2, 1.5 and 1.6)."""

from nlpkit.text.bpe import learn_bpe
from nlpkit.text.cleaning import fold, strip_markup
from nlpkit.text.collocations import Collocations, Contingency
from nlpkit.text.encoding import graphemes, mojibake, utf8
from nlpkit.text.maxmatch import max_match
from nlpkit.text.names import Gazetteer, find_names
from nlpkit.text.sentences import sentence_boundaries, split_sentences
from nlpkit.text.tokens import Token, tokenize, words
from nlpkit.text.wordlists import STOP_WORDS

__all__ = [
    "STOP_WORDS",
    "Collocations",
    "Contingency",
    "Gazetteer",
    "Token",
    "find_names",
    "fold",
    "graphemes",
    "learn_bpe",
    "max_match",
    "mojibake",
    "sentence_boundaries",
    "split_sentences",
    "strip_markup",
    "tokenize",
    "utf8",
    "words",
]
