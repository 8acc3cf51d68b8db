"""Score a tagger on sentences whose right tags are known."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Protocol

from nlpkit.core.results import Pictured
from nlpkit.tagging.tagged import TaggedSentence, checked_corpus

Confusion = Counter[tuple[str, str]]  # How often each (right tag, given tag) pair occurred.


class Tagger(Protocol):
    @property
    def vocabulary(self) -> frozenset[str]: ...

    def tag(self, words: Sequence[str]) -> list[str]: ...


def evaluate(tagger: Tagger, tagged: Iterable[TaggedSentence]) -> "Evaluation":
    """Hide the tags, tag the words, and compare."""
    vocabulary = tagger.vocabulary
    known: Confusion = Counter()
    unknown: Confusion = Counter()
    for sentence in checked_corpus(tagged):
        guesses = tagger.tag([word for word, _ in sentence])
        for (word, right), guess in zip(sentence, guesses, strict=True):
            (known if word in vocabulary else unknown)[right, guess] += 1
    return Evaluation(known, unknown)


@dataclass(frozen=True, repr=False)
class Evaluation(Pictured):
    """The confusion counts for the words seen in training, and for the others."""

    known: Confusion
    unknown: Confusion

    @property
    def confusion(self) -> Confusion:
        return self.known + self.unknown

    @property
    def accuracy(self) -> float:
        return _share_right(self.confusion)

    @property
    def known_accuracy(self) -> float | None:
        return _share_right(self.known) if self.known else None

    @property
    def unknown_accuracy(self) -> float | None:
        return _share_right(self.unknown) if self.unknown else None

    def __repr__(self) -> str:
        return f"<Evaluation: {self.accuracy:.2%} of {self.confusion.total():,} words right>"


def _share_right(confusion: Confusion) -> float:
    return sum(n for (right, guess), n in confusion.items() if right == guess) / confusion.total()
