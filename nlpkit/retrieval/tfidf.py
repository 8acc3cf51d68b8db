"""The vector space model: weigh terms by tf-idf, and score by the cosine between two vectors.

A scheme is written in SMART notation, as in lnc.ltc: three letters for the document, then three
for the query. They choose the weight for tf, the weight for df, and the normalisation.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from nlpkit.core.arguments import require_number
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.retrieval.ranking import Explanation, Model, Query
from nlpkit.retrieval.terms import search_words

if TYPE_CHECKING:
    from nlpkit.retrieval.index import Index

Vector = dict[str, float]
TF_WEIGHTS: dict[str, Any] = {  # Natural, logarithmic and Boolean, for counts of 1 or more.
    "n": lambda tf: tf,
    "l": lambda tf: 1 + np.log10(tf),
    "b": np.sign,
}


def idf(df: int, total: int) -> float:
    """Inverse document frequency, to base 10, of a term that is in `df` of `total` documents."""
    require_number("The number of documents", total, 0)
    require_number("A document frequency", df, 1, total)
    return math.log10(total / df)


def weight(tf: Any, df: int, total: int, letters: str) -> Any:
    """The weight, before normalising, for one count or for an array of them."""
    return TF_WEIGHTS[letters[0]](tf) * (idf(df, total) if letters[1] == "t" else 1.0)


def length(vector: Vector, letters: str) -> float:
    """What to divide by: the Euclidean length under c. A vector of zeros is left as it is."""
    return (math.hypot(*vector.values()) or 1.0) if letters[2] == "c" else 1.0


def sides(scheme: str) -> list[str]:
    """The document's letters and the query's."""
    if not (isinstance(scheme, str) and re.fullmatch(r"[nlb][nt][nc]\.[nlb][nt][nc]", scheme)):
        raise NlpkitError(
            f"A scheme looks like lnc.ltc, not {scheme!r}. Each half has n, l or b for tf, "
            "then n or t for df, then n or c for length."
        )
    return scheme.split(".")


@dataclass(frozen=True)
class TfIdf(Model):
    """The cosine of tf-idf vectors. By default both sides weigh a term (1 + log tf) · idf."""

    scheme: str = "ltc.ltc"

    def __post_init__(self) -> None:
        sides(self.scheme)

    def query_weights(self, index: "Index", counts: Mapping[str, int]) -> Vector:
        letters = self.scheme[4:]
        raw = {t: float(weight(tf, index.df(t), len(index), letters)) for t, tf in counts.items()}
        divisor = length(raw, letters)
        return {term: value / divisor for term, value in raw.items()}

    def weights(self, index: "Index", term: str) -> np.ndarray:
        rows, tf = index.columns[term]
        letters = self.scheme[:3]
        raw = weight(tf, len(rows), len(index), letters)
        return raw / _document_lengths(index, letters)[rows] if letters[2] == "c" else raw

    def explain(self, index: "Index", query: Query, doc_id: Any) -> "Cosine | Explanation":
        document = index.counts(doc_id)
        if isinstance(query, Mapping):  # Its weights are given, so there are none to work out.
            return Explanation(index, self, self.weigh(index, query), doc_id)
        asked = Counter(term for term in index.terms(query) if term in index.columns)
        df = {term: index.df(term) for term in asked + document}
        return Cosine(asked, document, df, len(index), self.scheme)


def _document_lengths(index: "Index", letters: str) -> np.ndarray:
    """These take a pass over the whole index, so they are kept."""
    if ("lengths", letters) not in index.derived:
        squares = np.zeros(len(index))
        for rows, tf in index.columns.values():
            squares[rows] += weight(tf, len(rows), len(index), letters) ** 2
        index.derived["lengths", letters] = np.sqrt(np.where(squares > 0, squares, 1))
    return index.derived["lengths", letters]


def tfidf_cosine(
    query: str | Mapping[str, int],
    document: str | Mapping[str, int],
    df: Mapping[str, int],
    total: int,
    *,
    scheme: str = "ltc.ltc",
) -> "Cosine":
    """Score one document as an exam asks: from two texts or their counts, each df, and N."""
    asked, held = _counts(query), _counts(document)
    for letters, counts in zip(sides(scheme), (held, asked)):
        for term in counts if letters[1] == "t" else ():
            if not isinstance(df, Mapping) or term not in df:
                raise NlpkitError(f"The document frequency of {term!r} is missing from df.")
            idf(df[term], total)
    return Cosine(asked, held, df, total, scheme)


def _counts(given: str | Mapping[str, int]) -> dict[str, int]:
    if not isinstance(given, Mapping):
        return Counter(search_words(given))
    for term, count in given.items():
        if not (isinstance(count, int) and count >= 0):
            raise NlpkitError(f"The count of {term!r} should be a whole number, not {count!r}.")
    return {term: count for term, count in given.items() if count}


class Weighting(NamedTuple):
    """On one `side`, "query" or "document", `weight` = `tf_weight` × `idf` (None if unused)."""

    side: str
    term: str
    tf: int
    tf_weight: float
    idf: float | None
    weight: float


class Normalising(NamedTuple):
    """The weights on one `side` are divided by this `length`."""

    side: str
    length: float


class Product(NamedTuple):
    """A shared term's two normalised weights. Their product brings the score to `total`."""

    term: str
    query_weight: float
    document_weight: float
    total: float


@dataclass(frozen=True)
class Cosine(Result[Weighting | Normalising | Product]):
    """The `score` of a `document` for a `query`, both as counts, among `total` documents."""

    query: Mapping[str, int]
    document: Mapping[str, int]
    df: Mapping[str, int]
    total: int
    scheme: str

    @property
    def score(self) -> float:
        return max((step.total for step in self.steps if isinstance(step, Product)), default=0.0)

    def _weighting(self, side: str, term: str, tf: int, letters: str) -> Weighting:
        rarity = idf(self.df[term], self.total) if letters[1] == "t" else None
        tf_weight = float(TF_WEIGHTS[letters[0]](tf))
        return Weighting(
            side, term, tf, tf_weight, rarity, tf_weight * (1 if rarity is None else rarity)
        )

    def _replay(self) -> Iterator[Weighting | Normalising | Product]:
        unit: dict[str, Vector] = {}
        for side, letters in ("query", self.scheme[4:]), ("document", self.scheme[:3]):
            counts = self.query if side == "query" else self.document
            steps = [self._weighting(side, term, tf, letters) for term, tf in counts.items()]
            yield from steps
            divisor = length({step.term: step.weight for step in steps}, letters)
            if letters[2] == "c":
                yield Normalising(side, divisor)
            unit[side] = {step.term: step.weight / divisor for step in steps}
        score = 0.0
        for term, query_weight in unit["query"].items():
            if term in unit["document"]:
                score += query_weight * unit["document"][term]
                yield Product(term, query_weight, unit["document"][term], score)
