"""Ranked retrieval. In every model, a score is a sum of query weight × document weight."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from numbers import Integral
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from nlpkit.core.arguments import require_number
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured, Result

if TYPE_CHECKING:
    from nlpkit.retrieval.index import Index

Query = str | Mapping[str, float]
Hit = tuple[Any, float]  # A doc_id and its score.


class Model(ABC):
    """A way to weigh a term in a query and in a document."""

    @abstractmethod
    def weights(self, index: "Index", term: str) -> np.ndarray:
        """The weight of a term in each document of its postings list."""

    def absent(self, index: "Index", term: str) -> float:
        """Its weight in any other document."""
        return 0.0

    def query_weights(self, index: "Index", counts: Mapping[str, int]) -> dict[str, float]:
        """A term that is typed twice counts twice."""
        return dict(counts)

    def weigh(self, index: "Index", query: Query) -> dict[str, float]:
        """The weights of the query's terms, leaving out stop words and terms in no document."""
        if not isinstance(query, Mapping):
            known = (term for term in index.terms(query) if term in index.columns)
            return self.query_weights(index, Counter(known))
        for term, weight in query.items():
            require_number(f"The weight of {term!r}", weight)
        return {term: float(w) for term, w in query.items() if w and term in index.columns}

    def explain(self, index: "Index", query: Query, doc_id: Any) -> Result:
        index.number(doc_id)
        return Explanation(index, self, self.weigh(index, query), doc_id)


def accumulate(
    index: "Index", query: Mapping[str, float], model: Model
) -> tuple[np.ndarray, np.ndarray]:
    """The documents that hold a query term, and their scores. No other postings are read."""
    gains = _gains(index, model, query)
    rows = np.concatenate([index.columns[term][0] for term in query])
    products = np.concatenate([weight * gains[term] for term, weight in query.items()])
    totals, candidates = np.bincount(rows, products), np.bincount(rows).nonzero()[0]
    floor = sum(weight * model.absent(index, term) for term, weight in query.items())
    return candidates, floor + totals[candidates]


def _gains(index: "Index", model: Model, terms: Iterable[str]) -> dict[str, np.ndarray]:
    """What holding a term adds to lacking it. These are kept until the model changes."""
    last_model, gains = index.derived.get("gains", (None, {}))
    if model != last_model:
        index.derived["gains"] = model, (gains := {})
    for term in terms:
        if term not in gains:
            gains[term] = model.weights(index, term) - model.absent(index, term)
    return gains


def rank(index: "Index", query: Query, model: Model, top: int | None) -> "Ranking":
    if top is not None and not (isinstance(top, Integral) and top >= 0):
        raise NlpkitError(f"top is a whole number of results, or None for all, not {top!r}.")
    weights = model.weigh(index, query)
    rows, scores = accumulate(index, weights, model) if weights else np.zeros((2, 0), int)
    if top and top < len(scores):  # Finding the last score that gets in is quicker than sorting.
        good_enough = scores >= np.partition(scores, -top)[-top]
        rows, scores = rows[good_enough], scores[good_enough]
    best = np.argsort(-scores, kind="stable")[:top]
    return Ranking(index, model, weights, rows[best], scores[best])


@dataclass(frozen=True, eq=False, repr=False)
class Ranking(Sequence[Hit], Pictured):
    """(doc_id, score) pairs, best first, each made when it is read. `query` has the weights."""

    searched: "Index"
    model: Model
    query: dict[str, float]
    _rows: np.ndarray
    _scores: np.ndarray

    def __getitem__(self, place: Any) -> Any:
        if isinstance(place, slice):
            return [self[each] for each in range(len(self))[place]]
        return self.searched.ids[self._rows[place]], float(self._scores[place])

    def __iter__(self) -> Iterator[Hit]:
        return zip(map(self.searched.ids.__getitem__, self._rows.tolist()), self._scores.tolist())

    def __len__(self) -> int:
        return len(self._rows)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Sequence) and list(self) == list(other)

    def __repr__(self) -> str:
        return repr(list(self))


class TermScore(NamedTuple):
    """A query `term` is `tf` times in the document, and adds `query_weight` × `weight`."""

    term: str
    tf: int
    df: int
    query_weight: float
    weight: float

    @property
    def score(self) -> float:
        return self.query_weight * self.weight


@dataclass(frozen=True, eq=False)
class Explanation(Result[TermScore]):
    """The `score` of one document, and what each query term gave to it."""

    index: "Index"
    model: Model
    query: dict[str, float]
    doc_id: Any

    @property
    def score(self) -> float:
        return sum(step.score for step in self.steps)

    def _replay(self) -> Iterator[TermScore]:
        index, model, number = self.index, self.model, self.index.number(self.doc_id)
        for term, query_weight in self.query.items():
            postings = index.postings[term]
            weights = dict(zip(postings, model.weights(index, term).tolist()))
            weight = weights.get(number, model.absent(index, term))
            yield TermScore(
                term, len(postings.get(number, ())), len(postings), query_weight, weight
            )
