"""Score a stemmer by the pairs of words that it brings together and keeps apart."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass
from itertools import combinations

Pair = tuple[str, str]


@dataclass(frozen=True)
class Conflation:
    """Pairs of words: joined rightly, joined wrongly (over-stemmed) and missed (under-stemmed)."""

    right: list[Pair]
    overstemmed: list[Pair]
    understemmed: list[Pair]

    @property
    def precision(self) -> float:
        """Of the pairs that were joined, the share that belong together; 1 if there were none."""
        return self._share(self.overstemmed)

    @property
    def recall(self) -> float:
        """Of the pairs that belong together, the share that were joined; 1 if there are none."""
        return self._share(self.understemmed)

    def _share(self, errors: list[Pair]) -> float:
        return len(self.right) / (len(self.right) + len(errors)) if errors else 1.0

    def __repr__(self) -> str:
        over, under = len(self.overstemmed), len(self.understemmed)
        return f"<{len(self.right):,} right, {over:,} over-stemmed, {under:,} under-stemmed>"


def conflation_errors(stemmer: Callable[[str], str], families: Mapping[str, str]) -> Conflation:
    """Compare a stemmer with `families`, which maps words that belong together to one name."""
    joined = pairs_sharing(stemmer, families)
    related = pairs_sharing(families.__getitem__, families)
    return Conflation(sorted(joined & related), sorted(joined - related), sorted(related - joined))


def pairs_sharing(key: Callable[[str], Hashable], words: Iterable[str]) -> set[Pair]:
    """Every two words that have the same key, in alphabetical order."""
    groups = defaultdict(list)
    for word in sorted(words):
        groups[key(word)].append(word)
    return {pair for group in groups.values() for pair in combinations(group, 2)}
