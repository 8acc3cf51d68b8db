"""An extractive summary: sentences that resemble the whole text, but not one another."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.applications.mentions import sentences_of
from nlpkit.core.arguments import require_number, require_whole
from nlpkit.core.results import Result
from nlpkit.retrieval.index import Index
from nlpkit.retrieval.tfidf import TfIdf

COSINE = TfIdf("nnc.nnc")  # No idf: a word that is in most of the sentences is what they are about.


class Pick(NamedTuple):
    """The sentence with this `number` had the best of the `scores` of those that were left."""

    number: int
    scores: dict[int, float]
    overlap: dict[int, float]


def summarize(passage: str, length: int = 2, *, penalty: float = 0.5) -> "Summary":
    """Maximal marginal relevance: take the best of relevance − penalty × overlap, and repeat."""
    require_whole(1, length=length)
    require_number("The penalty", penalty, 0)
    index = Index.build(dict(enumerate(sentences_of(passage))))
    relevance, overlap, picks = likeness(index, passage), dict.fromkeys(index.ids, 0.0), []
    for _ in range(min(length, len(index))):
        scores = {n: relevance[n] - penalty * overlap[n] for n in overlap}
        best = max(scores, key=scores.__getitem__)
        picks.append(Pick(best, scores, overlap))
        like_best = likeness(index, index.documents[best])
        overlap = {n: max(overlap[n], like_best[n]) for n in overlap if n != best}
    return Summary(list(index.documents.values()), relevance, penalty, picks)


def likeness(index: Index, text: str) -> dict[int, float]:
    """The cosine of each sentence with a text, which we simply use as a query."""
    return dict.fromkeys(index.ids, 0.0) | dict(index.search(text, top=None, model=COSINE))


@dataclass(frozen=True)
class Summary(Result[Pick]):
    """The chosen `sentences`, in the order of their `source`."""

    source: list[str]
    relevance: dict[int, float]
    penalty: float
    _picks: list[Pick]

    @property
    def sentences(self) -> list[str]:
        return [self.source[number] for number in sorted(pick.number for pick in self._picks)]

    def _replay(self) -> Iterator[Pick]:
        return iter(self._picks)
