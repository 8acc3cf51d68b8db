"""From text to terms. Documents and queries must take the same road, or they will not meet."""

from collections.abc import Container

from nlpkit.morphology.porter import porter_stem
from nlpkit.text.cleaning import fold
from nlpkit.text.tokens import words


def search_words(text: str) -> list[str]:
    """The words of a text, folded. Punctuation goes, even an abbreviation's stop or a tag's #."""
    return [word.rstrip(".").lstrip("#@") for word in words(fold(text), punctuation=False)]


def term_for(word: str, stem: bool, stop_words: Container[str]) -> str:
    """The stem, unless that would confuse a stop word with another word, as "on" with "one"."""
    if not stem or word in stop_words:
        return word
    stemmed = porter_stem(word)
    return stemmed if stemmed and stemmed not in stop_words else word
