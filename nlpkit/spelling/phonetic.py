"""Phonetic keys: English words that sound alike get the same key, however they are spelt."""

import re
import unicodedata
from collections.abc import Iterable
from itertools import groupby

from nlpkit.core.decoding import require_text

SOUNDEX_GROUPS = {"bfpv": "1", "cgjkqsxz": "2", "dt": "3", "l": "4", "mn": "5", "r": "6"}
DIGITS = {letter: digit for letters, digit in SOUNDEX_GROUPS.items() for letter in letters}

# Applied in order. Small letters are spelling still to be read, and capitals are sounds.
# X is the sound of "sh", and 0 that of "th".
METAPHONE_RULES = [
    (r"([abd-z])\1+", r"\1"),  # A double letter is one sound, but for the cc of "accent".
    (r"^[gkp](?=n)|^a(?=e)|^w(?=r)|(?<=m)b$", ""),  # knee, aeon, wrap, lamb
    (r"^x", "S"),
    (r"^wh", "w"),
    (r"x", "KS"),
    (r"sch", "SK"),
    (r"t?ch|sh|c(?=ia)|[st](?=i[ao])", "X"),  # match, ship, special, nation
    (r"s?c(?=[eiy])|z", "S"),  # science, city
    (r"ck?|q", "K"),
    (r"th", "0"),
    (r"ph|v", "F"),
    (r"dg(?=[eiy])|g(?=[eiy])", "J"),  # edge, gem
    (r"gh(?![aeiou])|g(?=n$|ned$)", ""),  # night, sign
    (r"gh?", "K"),
    (r"d", "T"),
    (r"(?<=[aeiou])h(?![aeiou])|[wy](?![aeiou])", ""),  # ah, law, day
    (r"\B[aeiou]+", ""),  # Only a first vowel is kept.
]


def soundex(word: str) -> str:
    """The first letter and three digits, as in the United States census: Robert is R163."""
    letters = _plain_letters(word).replace("\n", "")
    if not letters:
        return ""
    sounded = letters[0] + re.sub("[hw]", "", letters[1:])
    _, *runs = (digit for digit, _ in groupby(DIGITS.get(letter, "") for letter in sounded))
    return (letters[0].upper() + "".join(runs) + "000")[:4]


def metaphone(word: str) -> str:
    """The consonant sounds of a word, after Philips's Metaphone: knight and nite are both NT."""
    return metaphones([require_text(word)])[0]


def metaphones(words: Iterable[str]) -> list[str]:
    """The keys of many words. With a word to a line, each rule need run only once."""
    lines = _plain_letters("".join(word.replace("\n", "") + "\n" for word in words))
    for spelling, sound in METAPHONE_RULES:
        lines = re.sub(spelling, sound, lines, flags=re.MULTILINE)
    return lines.upper().split("\n")[:-1]


def _plain_letters(lines: str) -> str:
    """The letters from a to z, without their accents. Other scripts have no key."""
    return re.sub(r"[^a-z\n]", "", unicodedata.normalize("NFD", require_text(lines).casefold()))
