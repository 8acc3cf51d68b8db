"""From text to terms. Documents and queries must take the same road, or they will not meet."""

from collections.abc import Container

from nlpkit.core.decoding import normalize
from nlpkit.morphology.porter import porter_stem
from nlpkit.text.tokens import words


def folded(word: str) -> str:
    """Without capitals, curly apostrophes, the stop of an abbreviation or the # of a tag."""
    return word.casefold().replace("’", "'").rstrip(".").lstrip("#@")


def search_words(text: str) -> list[str]:
    """The words of a text, folded, without its punctuation."""
    return [folded(word) for word in words(normalize(text), punctuation=False)]


def term_for(word: str, stem: bool, stop_words: Container[str]) -> str:
    """The stem, unless that would confuse a stop word with another word, as "on" with "one"."""
    if not stem or word in stop_words:
        return word
    stemmed = porter_stem(word)
    return stemmed if stemmed and stemmed not in stop_words else word
