"""Known misspellings, to learn a channel from and to test a checker on."""

from collections.abc import Iterator
from dataclasses import dataclass
from zlib import crc32

import regex

from nlpkit.core.decoding import numbered_lines, read_text
from nlpkit.core.errors import InputError, Place
from nlpkit.data.corpora import SAMPLES
from nlpkit.data.download import find

Pair = tuple[str, str]  # A word, and a misspelling of it.
SAMPLE = SAMPLES / "misspellings.txt"


def read_misspellings(text: str) -> list[Pair]:
    """(word, misspelling) pairs, from lines such as `the: teh hte` or `teh->the, ten`."""
    return [pair for line in numbered_lines(text) for pair in _pairs(line)]


def _pairs(line: Place) -> Iterator[Pair]:
    content = line.text.partition("#")[0].replace("→", "->").strip()
    if entry := regex.fullmatch(r"(.+?)\s*->\s*(.*\w.*)", content):
        yield from ((word.strip(), entry[1]) for word in entry[2].split(",") if word.strip())
    elif entry := regex.fullmatch(r"(.+?)\s*:\s*(.*\w.*)", content):
        yield from ((entry[1], typed) for typed in entry[2].replace(",", " ").split())
    elif content:
        raise InputError("Write “word: misspellings” or “misspelling -> word”.", line)


@dataclass(frozen=True, repr=False)
class Misspellings:
    """Pairs to `train` on, and pairs that are `held_out`. No word is meant in both."""

    train: list[Pair]
    held_out: list[Pair]
    is_sample: bool

    def __repr__(self) -> str:
        if self.is_sample:
            return "Using our model-written misspellings. For real ones: nlpkit data get spelling"
        return "Using Wikipedia's list of common misspellings."


def common_misspellings() -> Misspellings:
    """The pairs in a to z from Wikipedia's list if it has been fetched, and otherwise ours."""
    folder = find("spelling")
    pairs = read_misspellings(read_text(folder / "wikipedia.txt" if folder else SAMPLE))
    train, held_out = list[Pair](), list[Pair]()
    for word, typed in pairs:
        if regex.fullmatch("[a-z]+", word + typed):
            (train if crc32(word.encode()) % 5 else held_out).append((word, typed))
    return Misspellings(train, held_out, is_sample=folder is None)
