"""Finding the words in a text or a dictionary."""

from collections import Counter
from collections.abc import Mapping

import regex

from nlpkit.core.decoding import normalize, numbered_lines
from nlpkit.core.errors import InputError, Place
from nlpkit.text.tokens import Token, tokenize

# Letters of any script with their marks and joiners, and apostrophes between them.
WORD = regex.compile(r"\p{L}[\p{L}\p{M}\u200c\u200d]*(?:['’][\p{L}\p{M}]+)*")
WORD_AND_COUNT = regex.compile(
    rf"""\s*"?({WORD.pattern})"?(?:[\s,;:|]+"?(-?\d[\d.,\s]*?)"?)?[\s,;]*"""
)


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
    """Count the words of a list or a text. If most lines end in a number, those are counts."""
    lines = [line for line in numbered_lines(text, source) if line.text.strip(",; \t")]
    numbered = sum(line.text.rstrip('",; \t')[-1:].isdecimal() for line in lines)
    if 2 * numbered <= len(lines):
        return Counter(fold(word) for line in lines for word in WORD.findall(line.text))
    counts = Counter[str]()
    for word, count in map(_read_row, lines):
        counts[fold(word)] += count
    return counts


def _read_row(line: Place) -> tuple[str, int]:
    row = WORD_AND_COUNT.fullmatch(line.text)
    if not row:
        raise InputError("In a list with counts, a line is one word and its count: tea 1200.", line)
    count = row[2] or "1"
    if not count.isdecimal() or len(count) > 18 or int(count) == 0:
        problem = f"A count is a whole number from 1 up, such as 1200, not {count}."
        raise InputError(problem, line.at(row.start(2)))
    return row[1], int(count)
