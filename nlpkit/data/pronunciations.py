"""Pronouncing dictionaries in the format of CMUdict: a word, then its phones."""

import re
from functools import cache

from nlpkit.core.decoding import FilePath, numbered_lines, read_text
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.data.packaged import packaged

Phones = tuple[str, ...]
Lexicon = dict[str, list[Phones]]


def pronunciations(path: FilePath | None = None, *, encoding: str | None = None) -> Lexicon:
    """Each word, in lower case, with its pronunciations. Without a path, they are CMUdict's."""
    if path is None:
        return {word: list(variants) for word, variants in cmudict().items()}
    return _read(path, encoding)


@cache
def cmudict() -> Lexicon:
    """The one shared copy, which nobody may change."""
    return _read(packaged("pronunciations"), None)


def _read(path: FilePath, encoding: str | None) -> Lexicon:
    lexicon: Lexicon = {}
    for line in numbered_lines(read_text(path, encoding), str(path)):
        entry = line.text.partition(" #")[0].split()
        if not entry or entry[0] == "#" or entry[0].startswith(";;;"):
            continue
        if len(entry) == 1:
            raise InputError(f"{entry[0]} has no phones. Write them after it, spaced.", line)
        word = re.sub(r"\(\d+\)$", "", entry[0]).lower()  # A second pronunciation is either(2).
        lexicon.setdefault(word, []).append(tuple(entry[1:]))
    if not lexicon:
        raise NlpkitError(f"{path} has no entries. Write one such as: cat K AE1 T")
    return lexicon
