"""Finding the words in a text or a dictionary."""

from collections import Counter
from collections.abc import Mapping

import regex

from nlpkit.core.decoding import normalize, numbered_lines
from nlpkit.core.errors import InputError, Place
from nlpkit.text.tokens import Token, tokenize

# Letters of any script with their marks and joiners, and apostrophes between them.
WORD = regex.compile(r"\p{L}[\p{L}\p{M}\u200c\u200d]*(?:['’][\p{L}\p{M}]+)*")
WORD_AND_NUMBER = regex.compile(rf"""\s*"?({WORD.pattern})"?[\s,;:|]+"?(-?\d[\d.,\s]*?)"?[\s,;]*""")


def fold(word: str) -> str:
    """A word as a dictionary holds it: in small letters, and with a straight apostrophe."""
    return normalize(word).lower().replace("’", "'")


def plain_words(text: str) -> list[Token]:
    """The tokens worth checking: no numbers or addresses, and neither half of "aren't"."""
    tokens = tokenize(text)
    hosts = {token.start for token in tokens if token.kind == "clitic"}
    words = (token for token in tokens if token.kind == "word" and token.end not in hosts)
    return [token for token in words if WORD.fullmatch(token.text)]


def replaced(text: str, replacements: Mapping[Token, str]) -> str:
    """The text with other words in place of some of its tokens, which come in order."""
    pieces, done = [], 0
    for token, word in replacements.items():
        pieces += [text[done : token.start], word]
        done = token.end
    return "".join(pieces) + text[done:]


def read_dictionary(text: str, source: str | None = None) -> Counter[str]:
    """Count the words of a list or of running text. A line may be a word and its count."""
    counts = Counter[str]()
    for line in numbered_lines(text, source):
        if entry := WORD_AND_NUMBER.fullmatch(line.text):
            counts[fold(entry[1])] += _read_count(entry[2], line.at(entry.start(2)))
        else:
            counts.update(map(fold, WORD.findall(line.text)))
    return counts


def _read_count(text: str, place: Place) -> int:
    if not text.isdecimal() or len(text) > 18 or int(text) == 0:
        raise InputError(f"A count is a whole number from 1 up, such as 1200, not {text}.", place)
    return int(text)
