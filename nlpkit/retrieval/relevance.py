"""Relevance feedback: move the query towards the good results, and away from the bad."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, NamedTuple

from nlpkit.core.arguments import require_number, require_whole
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.retrieval.bm25 import BM25
from nlpkit.retrieval.index import Index
from nlpkit.retrieval.measures import ranked_documents
from nlpkit.retrieval.ranking import Model
from nlpkit.retrieval.tfidf import length

Weight = float | Fraction
Vector = Mapping[str, Weight]


def centroid(vectors: Sequence[Vector]) -> dict[str, Weight]:
    """The mean of some vectors. A term that one lacks counts as 0 in it."""
    totals: dict[str, Weight] = defaultdict(Fraction)
    for vector in vectors:
        for term, weight in vector.items():
            totals[term] += weight
    return {term: total / len(vectors) for term, total in totals.items()}


class TermStep(NamedTuple):
    """A term's weight in the `original` query and in the two centroids, and where it `moved` to."""

    term: str
    original: Weight
    good: Weight
    bad: Weight
    moved: Weight


@dataclass(frozen=True, repr=False)
class Rocchio(Result[TermStep]):
    """The `original` query, and the centroids of the `good` documents and of the `bad`."""

    original: Vector
    good: Vector
    bad: Vector
    alpha: Weight
    beta: Weight
    gamma: Weight
    terms: int | None

    def move(self, term: str) -> TermStep:
        q, good, bad = (vector.get(term, 0) for vector in (self.original, self.good, self.bad))
        return TermStep(term, q, good, bad, self.alpha * q + self.beta * good - self.gamma * bad)

    @property
    def query(self) -> dict[str, Any]:
        """The weights above 0: those of the old terms, then those of the heaviest new `terms`."""
        weights = {step.term: step.moved for step in self.steps if step.moved > 1e-12}
        new = sorted(weights.keys() - self.original.keys(), key=lambda t: (-weights[t], t))
        return {t: weights[t] for t in [*self.original, *new[: self.terms]] if t in weights}

    def _replay(self) -> Iterator[TermStep]:
        return map(self.move, {**self.original, **self.good, **self.bad})

    def __repr__(self) -> str:
        return f"<Rocchio: from {len(self.original)} terms to {len(self.query)}>"


def rocchio(
    query: Vector,
    relevant: Iterable[Vector],
    irrelevant: Iterable[Vector] = (),
    *,
    alpha: Weight = 1,
    beta: Weight = 0.75,
    gamma: Weight = 0.15,
    terms: int | None = None,
) -> Rocchio:
    """α · query + β · centroid(relevant) − γ · centroid(irrelevant), each as `{term: weight}`."""
    for name, value in {"alpha": alpha, "beta": beta, "gamma": gamma}.items():
        require_number(name, value, 0)
    if terms is not None:
        require_whole(0, terms=terms)
    good, bad = (centroid([*map(_checked, vectors)]) for vectors in (relevant, irrelevant))
    return Rocchio(_checked(query), good, bad, alpha, beta, gamma, terms)


def _checked(vector: Vector) -> Vector:
    if not isinstance(vector, Mapping):
        raise NlpkitError(f"Expected a dict of term weights for each vector, not {vector!r:.40}.")
    for term, weight in vector.items():
        require_number(f"The weight of {term!r}", weight)
    return vector


def feedback(
    index: Index,
    query: str,
    relevant: Iterable[Any],
    irrelevant: Iterable[Any] = (),
    *,
    model: Model | None = None,
    terms: int | None = 20,
    **weights: Weight,
) -> Rocchio:
    """Rocchio on documents of an index, by their ids. `weights` are alpha, beta and gamma.

    The query starts from the model's own weights, so with no feedback it ranks as it did.
    """
    own = (model or BM25()).weigh(index, query)
    unit = {term: weight / length(own, "nnc") for term, weight in own.items()}
    good, bad = (map(index.vector, _ids(names)) for names in (relevant, irrelevant))
    return rocchio(unit, good, bad, terms=terms, **weights)


def _ids(names: Iterable[Any]) -> list[Any]:
    if isinstance(names, str) or not isinstance(names, Iterable):
        raise NlpkitError(f"Give the documents as a list of ids, such as [{names!r}].")
    return ranked_documents(list(names))


def pseudo_feedback(
    index: Index, query: str, *, depth: int = 5, model: Model | None = None, **options: Any
) -> Rocchio:
    """Ask nobody, and take the top `depth` results to be relevant. Options are as in `feedback`."""
    require_whole(1, depth=depth)
    return feedback(index, query, index.search(query, depth, model=model), model=model, **options)
