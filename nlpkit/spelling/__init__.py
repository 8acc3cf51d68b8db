"""Edit distance, phonetic keys, and spelling correction with and without context."""

from nlpkit.spelling.channel import Channel
from nlpkit.spelling.checker import SpellChecker
from nlpkit.spelling.context import correct_in_context, english_bigrams
from nlpkit.spelling.distance import align, edit_distance
from nlpkit.spelling.misspellings import common_misspellings, read_misspellings
from nlpkit.spelling.phonetic import metaphone, soundex

__all__ = [
    "Channel",
    "SpellChecker",
    "align",
    "common_misspellings",
    "correct_in_context",
    "edit_distance",
    "english_bigrams",
    "metaphone",
    "read_misspellings",
    "soundex",
]
