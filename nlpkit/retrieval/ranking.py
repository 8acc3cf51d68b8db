"""Ranked retrieval. In every model, a score is a sum of query weight × document weight."""

import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured, Result

if TYPE_CHECKING:
    from nlpkit.retrieval.index import Index

Query = str | Mapping[str, float]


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


def accumulate(index: "Index", query: Mapping[str, float], model: Model) -> np.ndarray:
    """Every document's score, a term at a time. Only the query terms' postings are read."""
    scores, background = np.zeros(len(index)), 0.0
    for term, query_weight in query.items():
        rows, _ = index.columns[term]
        absent = model.absent(index, term)
        scores[rows] += query_weight * (model.weights(index, term) - absent)
        background += query_weight * absent
    return scores + background


def rank(index: "Index", query: Query, model: Model, top: int | None) -> "Ranking":
    if not isinstance(model, Model):
        raise NlpkitError(f"The model is BM25(), TfIdf() or QueryLikelihood(), not {model!r}.")
    if top is not None and not (isinstance(top, int) and top >= 0):
        raise NlpkitError(f"top is a whole number of results, or None for all, not {top!r}.")
    weights = model.weigh(index, query)
    scores, holds_a_term = accumulate(index, weights, model), np.zeros(len(index), bool)
    for term in weights:
        holds_a_term[index.columns[term][0]] = True
    rows = np.flatnonzero(holds_a_term)
    best = rows[np.argsort(-scores[rows], kind="stable")[:top]]
    ranking = Ranking(zip(map(index.ids.__getitem__, best.tolist()), scores[best].tolist()))
    ranking.source = index, model, weights
    return ranking


class Ranking(list[tuple[Any, float]], Pictured):
    """(doc_id, score) pairs, best first. `source` has the index, model and query weights."""

    source: tuple["Index", Model, dict[str, float]]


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


def require_number(name: str, value: Any, low: float = -math.inf, high: float = math.inf) -> None:
    if not (isinstance(value, Real) and math.isfinite(value) and low <= float(value) <= high):
        span = f" from {low} to {high}" if high < math.inf else f" of {low} or more" * (low == 0)
        raise NlpkitError(f"{name} should be a number{span}, not {value!r}.")
