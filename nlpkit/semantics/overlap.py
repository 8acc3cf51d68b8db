"""Extended Lesk: two senses are related if their glosses, and their neighbours', share phrases."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Set
from itertools import count
from typing import NamedTuple

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import TooLargeError
from nlpkit.semantics.synsets import Synset
from nlpkit.text.tokens import words
from nlpkit.text.wordlists import STOP_WORDS

MAX_WORDS, MAX_LINE = 20_000, 300
GAP = ""  # Stands at the end of a line, and for a word that has been struck out.
COMPARED = [
    ("gloss", "gloss"),
    ("hypernyms", "hypernyms"),
    ("hyponyms", "hyponyms"),
    ("gloss", "hypernyms"),
    ("hypernyms", "gloss"),
]


class Overlap(NamedTuple):
    """A shared phrase of n words scores n², since a long one is seldom shared by chance."""

    score: int
    phrases: list[str]


def gloss_overlap(first: str, second: str, *, stop_words: Set[str] = STOP_WORDS) -> Overlap:
    """Take the longest phrase that two texts share, strike it out of both, and repeat."""
    a, b = _tokens(first), _tokens(second)
    too_long = next(n for n in count(1) if _phrases(a, n).keys().isdisjoint(_phrases(b, n)))
    shared = []
    for n in reversed(range(1, too_long)):
        in_a, in_b = _phrases(a, n), _phrases(b, n)
        for phrase in sorted(in_a.keys() & in_b.keys()):
            if phrase[0] not in stop_words and phrase[-1] not in stop_words:
                for i, j in zip(_intact(a, in_a[phrase], n), _intact(b, in_b[phrase], n)):
                    a[i : i + n] = b[j : j + n] = [GAP] * n
                    shared.append(phrase)
    return Overlap(sum(len(phrase) ** 2 for phrase in shared), [" ".join(p) for p in shared])


def extended_overlaps(first: Synset, second: Synset) -> dict[tuple[str, str], Overlap]:
    """The overlap for each pair in COMPARED. Extended Lesk is the sum of their scores."""
    a, b = _definitions(first), _definitions(second)
    return {(mine, theirs): gloss_overlap(a[mine], b[theirs]) for mine, theirs in COMPARED}


def _definitions(synset: Synset) -> dict[str, str]:
    groups = {"gloss": [synset], "hypernyms": synset.hypernyms, "hyponyms": synset.hyponyms}
    return {name: "\n".join(each.definition for each in group) for name, group in groups.items()}


def _tokens(text: str) -> list[str]:
    lines = [words(line, punctuation=False) for line in normalize(text).lower().split("\n")]
    if max(map(len, lines)) > MAX_LINE or sum(map(len, lines)) > MAX_WORDS:
        raise TooLargeError(f"A text may have {MAX_WORDS:,} words, and {MAX_LINE} on a line.")
    return [word for line in lines for word in [*line, GAP]]


def _phrases(tokens: list[str], n: int) -> dict[tuple[str, ...], list[int]]:
    """Each run of n words, with the places where it starts."""
    starts = defaultdict(list)
    for start in _intact(tokens, range(len(tokens)), n):
        starts[tuple(tokens[start : start + n])].append(start)
    return starts


def _intact(tokens: list[str], starts: Iterable[int], n: int) -> Iterator[int]:
    return (start for start in starts if GAP not in tokens[start : start + n])
