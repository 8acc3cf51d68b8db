"""How words sound, how that varies, and examples from which to learn it (lesson 2.4)."""

from nlpkit.pronunciation.examples import ending_examples, initial_examples
from nlpkit.pronunciation.phones import allophones, ipa
from nlpkit.pronunciation.variation import ACCENTS, homophones, in_accent

__all__ = [
    "ACCENTS",
    "allophones",
    "ending_examples",
    "homophones",
    "in_accent",
    "initial_examples",
    "ipa",
]
