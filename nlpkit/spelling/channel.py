"""The channel: how likely someone who means one word is to type another.

After Kernighan, Church and Gale, it is four confusion matrices, counted from known mistakes.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import pairwise
from typing import NamedTuple

from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.spelling.distance import align, shared_start
from nlpkit.spelling.misspellings import SAMPLE, read_misspellings
from nlpkit.spelling.wordlists import fold

START = "#"  # Stands before the first letter, so that every letter has one before it.
VOWELS = set("aeiouy")
SMOOTHING = 100  # How many imagined chances to make a slip are added to the real ones.


class Slip(NamedTuple):
    """One mistake: the letters that were `meant`, and those `typed` in their place."""

    kind: str
    meant: str
    typed: str

    def __str__(self) -> str:
        return f"{self.meant} → {self.typed}"

    @property
    def family(self) -> str:
        """Slips that are expected to be about as common as this one."""
        if self.meant[0] == START:
            return f"{self.kind} at the start"
        if self.meant == 2 * self.typed or self.typed == 2 * self.meant:
            return f"{self.kind} of a double"
        changed = self.meant[-1] * (self.kind != "insertion")
        changed += self.typed[-1] * (self.kind != "deletion")
        if VOWELS.issuperset(changed):
            return f"{self.kind} of a vowel"
        return self.kind


def slips(word: str, typed: str) -> Iterator[Slip]:
    """The mistakes that turn `word` into `typed`. A gap is named with the letter before it."""
    agreed = shared_start(word, typed)  # Only the rest needs aligning.
    before = (START + word)[agreed]
    for kind, source, target, _ in align(word[agreed:], typed[agreed:], transposition=1).edits:
        meant, got = str(source), str(target)
        if kind == "transposition":  # Letters may also be lost or gained between the two.
            yield Slip(kind, meant[0] + meant[-1], got[0] + got[-1])
            yield from (Slip("deletion", a + b, a) for a, b in pairwise(meant[:-1]))
            yield from (Slip("insertion", a, a + b) for a, b in pairwise(got[:-1]))
        elif kind == "substitution" and before != START:
            yield Slip(kind, meant, got)
        elif kind != "match":
            yield Slip(kind, before + meant, before + got)
        before = meant[-1] if meant else before


@dataclass(frozen=True, repr=False)
class Channel(Pictured):
    """How often each slip was made (`counts`), and each letter or pair was meant (`chances`)."""

    counts: Counter[Slip]
    chances: Counter[str]

    @classmethod
    def train(cls, pairs: Iterable[tuple[str, str]]) -> "Channel":
        """Count the slips in (word, misspelling) pairs. Case is folded."""
        counts, chances = Counter[Slip](), Counter[str]()
        for word, typed in pairs:
            word, typed = fold(word), fold(typed)
            counts.update(slips(word, typed))
            chances.update([*START + word, *(a + b for a, b in pairwise(START + word))])
        if not counts:
            raise NlpkitError("A channel needs at least one misspelling to learn from.")
        return cls(counts, chances)

    @staticmethod
    @cache
    def english() -> "Channel":
        """The channel learnt from our model-written list of English misspellings."""
        return Channel.train(read_misspellings(read_text(SAMPLE)))

    def probability(self, typed: str, word: str) -> float:
        """P(typed | word), given that the word was misspelt: the product over its slips."""
        return math.prod(map(self.slip_probability, slips(word, typed)))

    def slip_probability(self, slip: Slip) -> float:
        """Times made over chances to make it, drawn towards the rate of slips like it."""
        imagined = SMOOTHING * self._rates[slip.family]
        return min(1, (self.counts[slip] + imagined) / (self.chances[slip.meant] + SMOOTHING))

    @cached_property
    def _rates(self) -> dict[str, float]:
        """How often a chance to make a slip was taken, for each family of slips."""
        made, possible = Counter[str](), Counter[str]()
        for slip, count in self.counts.items():
            made[slip.family] += count
        for slip in self._possible_slips():
            possible[slip.family] += self.chances[slip.meant]
        return defaultdict(
            lambda: 1 / possible.total(), {f: (made[f] + 1) / (n + 2) for f, n in possible.items()}
        )

    def _possible_slips(self) -> Iterator[Slip]:
        alphabet = [letter for letter in self.chances if len(letter) == 1 and letter != START]
        for meant in self.chances:
            if len(meant) == 2:
                yield Slip("deletion", meant, meant[0])
                if meant[0] == START:
                    yield from (Slip("substitution", meant, START + x) for x in alphabet)
                elif meant[0] != meant[1]:
                    yield Slip("transposition", meant, meant[::-1])
            else:
                yield from (Slip("insertion", meant, meant + letter) for letter in alphabet)
                if meant != START:
                    yield from (Slip("substitution", meant, x) for x in alphabet if x != meant)
