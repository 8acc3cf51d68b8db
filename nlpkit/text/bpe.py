"""Byte-pair encoding: build a vocabulary of word pieces by merging the commonest neighbours."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice, pairwise
from typing import NamedTuple

from nlpkit.core.arguments import require_whole
from nlpkit.core.decoding import require_text
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.text.tokens import as_tokens

END = "_"  # Marks the end of a word, so that a suffix differs from the same letters elsewhere.
Pair = tuple[str, str]


def merge(symbols: list[str], pair: Pair) -> list[str]:
    """Join each occurrence of the pair into one symbol, from left to right."""
    merged: list[str] = []
    for symbol in symbols:
        if merged and (merged[-1], symbol) == pair:
            merged[-1] += symbol
        else:
            merged.append(symbol)
    return merged


def merging(counts: Mapping[str, int]) -> Iterator[tuple[Pair, Counter[Pair]]]:
    """Yield the commonest pair, with the counts that chose it. Merge it, and go round again."""
    spellings = {word: [*word, END] for word in counts}
    pairs: Counter[Pair] = Counter()

    def tally(word: str, sign: int) -> None:
        for pair in pairwise(spellings[word]):
            pairs[pair] += sign * counts[word]

    for word in counts:
        tally(word, +1)
    while (most := max(pairs.values(), default=0)) > 0:
        best = min(pair for pair, n in pairs.items() if n == most)  # Ties go by code point.
        yield best, pairs
        for word, symbols in spellings.items():
            if best[0] in symbols and best[1] in symbols:  # Only these words' pairs can change.
                tally(word, -1)
                spellings[word] = merge(symbols, best)
                tally(word, +1)


def learn_bpe(corpus: str | Iterable[str] | Mapping[str, int], merges: int) -> "BytePairEncoding":
    """Learn from a text, its words or their counts. It stops early if every word is one piece."""
    counts = Counter(corpus if isinstance(corpus, Mapping) else as_tokens(corpus))
    if not all(isinstance(n, int) and n >= 0 for n in counts.values()):
        raise NlpkitError("The count of each word must be a whole number, 0 or more.")
    if not counts.total():
        raise NlpkitError("There are no words to learn from.")
    require_whole(0, merges=merges)
    return BytePairEncoding([pair for pair, _ in islice(merging(counts), merges)], counts)


class MergeStep(NamedTuple):
    """The `pair` that is merged, and the five commonest pairs at that time with their counts."""

    pair: Pair
    leaders: list[tuple[Pair, int]]


@dataclass(frozen=True)
class BytePairEncoding(Result[MergeStep]):
    """The `merges`, in the order in which they were learnt from the word `counts`."""

    merges: list[Pair]
    counts: Counter[str] = field(repr=False)

    @property
    def vocabulary(self) -> set[str]:
        """The characters of the corpus, and the piece that each merge makes."""
        return {*"".join(+self.counts), END, *map("".join, self.merges)}

    def segment(self, word: str, *, merges: int | None = None) -> list[str]:
        """Cut any word into pieces, by replaying the merges (or only the first few) in order."""
        symbols = [*require_text(word), END]
        for pair in self.merges[:merges]:
            if pair[0] in symbols:
                symbols = merge(symbols, pair)
        return symbols

    def _replay(self) -> Iterator[MergeStep]:
        for pair, pairs in islice(merging(self.counts), len(self.merges)):
            ranked = sorted((+pairs).items(), key=lambda entry: (-entry[1], entry[0]))
            yield MergeStep(pair, ranked[:5])
