"""Extended Lesk: two senses are related if their glosses, and their neighbours', share phrases."""

from collections import defaultdict
from collections.abc import Iterator, Sequence, Set
from itertools import islice
from typing import NamedTuple

from nlpkit.core.decoding import normalize
from nlpkit.core.errors import TooLargeError
from nlpkit.semantics.synsets import Synset
from nlpkit.text.tokens import words
from nlpkit.text.wordlists import STOP_WORDS

MAX_MATCHES, MAX_PHRASE = 200_000, 100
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
    a, b = (_tokens(text) for text in (first, second))
    matches = list(islice(_matches(a, b, stop_words), MAX_MATCHES + 1))
    if len(matches) > MAX_MATCHES:
        raise TooLargeError(f"These texts match in more than {MAX_MATCHES:,} ways.")
    phrases, used = [], set[tuple[str, int]]()
    for phrase, i, j in sorted(matches, key=lambda match: (-len(match[0]), match)):
        places = {place for n in range(len(phrase)) for place in [("a", i + n), ("b", j + n)]}
        if used.isdisjoint(places):
            phrases.append(phrase)
            used |= places
    return Overlap(sum(len(phrase) ** 2 for phrase in phrases), [" ".join(p) for p in phrases])


def extended_overlaps(first: Synset, second: Synset) -> dict[tuple[str, str], Overlap]:
    """The overlap for each pair in COMPARED. Extended Lesk is the sum of their scores."""
    a, b = _definitions(first), _definitions(second)
    return {(mine, theirs): gloss_overlap(a[mine], b[theirs]) for mine, theirs in COMPARED}


def _definitions(synset: Synset) -> dict[str, str]:
    groups = {"gloss": [synset], "hypernyms": synset.hypernyms, "hyponyms": synset.hyponyms}
    return {name: "\n".join(each.definition for each in group) for name, group in groups.items()}


def _tokens(text: str) -> list[str]:
    """The words in lower case, with "" at the end of each line so that no phrase runs past it."""
    lines = normalize(text).lower().split("\n")
    return [word for line in lines for word in [*words(line, punctuation=False), ""]]


def _matches(
    a: list[str], b: list[str], stop_words: Set[str]
) -> Iterator[tuple[Sequence[str], int, int]]:
    """Each phrase that starts at a[i] and at b[j], and neither starts nor ends with a stop word."""
    places = defaultdict(list)
    for j, word in enumerate(b):
        if word and word not in stop_words:
            places[word].append(j)
    for i, word in enumerate(a):
        for j in places[word]:
            n = 0
            while n < MAX_PHRASE and a[i + n] == b[j + n] != "":
                n += 1
                if a[i + n - 1] not in stop_words:
                    yield a[i : i + n], i, j
