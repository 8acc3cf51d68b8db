"""From bytes to characters, tokens, sentences and names (lessons 1.2, 1.5 and 1.6)."""

from nlpkit.text.sentences import sentence_boundaries, split_sentences
from nlpkit.text.tokens import Token, tokenize, words
from nlpkit.text.wordlists import STOP_WORDS

__all__ = ["STOP_WORDS", "Token", "sentence_boundaries", "split_sentences", "tokenize", "words"]
