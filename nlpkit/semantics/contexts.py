"""A word in its sentence, and the clues to its sense that the sentence gives."""

from collections.abc import Iterable
from functools import lru_cache

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import NlpkitError
from nlpkit.data.senses import Usage
from nlpkit.morphology.lemmatizer import base_forms
from nlpkit.text.tokens import as_tokens
from nlpkit.text.wordlists import STOP_WORDS

Sentence = str | Iterable[str] | Usage  # Text, its tokens, or a use whose place is known.
WINDOW = 10


def lowered(sentence: Sentence) -> list[str]:
    """The tokens in lower case."""
    given = sentence.words if isinstance(sentence, Usage) else sentence
    return [normalize(token).lower() for token in as_tokens(given)]


@lru_cache(maxsize=100_000)
def is_form_of(token: str, word: str) -> bool:
    return token == word or any(word in base_forms(token, pos) for pos in "nv")


def locate(word: str, sentence: Sentence) -> Usage:
    """The first use in a sentence of a word, or of an inflected form of it."""
    word, tokens = normalize(word).strip().lower(), lowered(sentence)
    if isinstance(sentence, Usage):
        return sentence._replace(words=tokens)
    for position, token in enumerate(tokens):
        if is_form_of(token, word):
            return Usage(tokens, position)
    raise NlpkitError(f"The word {word!r} is not in the sentence {' '.join(tokens)[:80]!r}.")


def collocations(usage: Usage) -> list[str]:
    """The words at fixed places beside the target, which is written _. A * is any one word."""
    padded = ["", "", *usage.words, "", ""]
    a, b, _, c, d = padded[usage.position : usage.position + 5]
    singles = [(a, "*", "_"), (b, "_"), ("_", c), ("_", "*", d)]
    pairs = [(a, b, "_"), (b, "_", c), ("_", c, d)]
    return [" ".join(pattern) for pattern in singles + pairs if all(pattern)]


def nearby_words(usage: Usage) -> list[str]:
    """The content words within ten places of the target, each once, wherever they stand."""
    words, at = usage.words, usage.position
    window = dict.fromkeys(words[max(0, at - WINDOW) : at] + words[at + 1 : at + 1 + WINDOW])
    return [f"near {word}" for word in window if is_word(word) and word not in STOP_WORDS]


def is_word(token: str) -> bool:
    return any(map(str.isalnum, token))


def sense_features(word: str, sentence: Sentence, *, nearby: bool = True) -> list[str]:
    """What a classifier is told about a use of a word: its collocations, and the words nearby."""
    usage = locate(word, sentence)
    return collocations(usage) + (nearby_words(usage) if nearby else [])
