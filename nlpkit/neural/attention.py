"""One head of scaled dot-product self-attention: each word takes a weighted mean of them all."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.results import Result
from nlpkit.neural.reader import as_array
from nlpkit.ngrams.counts import Words, checked_words
from nlpkit.tagging.memm import log_softmax

MAX_WORDS = 2_000


def head(Q: np.ndarray, K: np.ndarray, V: np.ndarray, causal: bool) -> tuple[np.ndarray, ...]:
    """The scores, the weights and the outputs. Row i of each belongs to word i."""
    scores = Q @ K.T / np.sqrt(K.shape[1])
    if causal:
        scores[np.triu_indices(len(scores), 1)] = -np.inf  # No word may see a later one.
    weights = np.exp(log_softmax(scores))
    return scores, weights, weights @ V


def attend(
    sentence: Words,
    vectors: Mapping[str, Sequence[float]],
    *,
    query: object = None,
    key: object = None,
    value: object = None,
    causal: bool = False,
) -> "Attention":
    """`query`, `key` and `value` are matrices with a row for each dimension of the vectors.

    One that is left out is the identity, which leaves the vectors as they are.
    """
    words = checked_words(sentence)
    X = _embedded(words, vectors)
    Q, K, V = (
        X if matrix is None else X @ as_array(matrix, f"The {name} matrix", (X.shape[1], None))
        for name, matrix in {"query": query, "key": key, "value": value}.items()
    )
    if Q.shape != K.shape:
        raise NlpkitError(f"A query has {Q.shape[1]} numbers, but a key has {K.shape[1]}.")
    return Attention(words, Q, K, V, *head(Q, K, V, causal))


def _embedded(words: list[str], vectors: Mapping[str, Sequence[float]]) -> np.ndarray:
    if not words:
        raise NlpkitError("The sentence has no words.")
    if len(words) > MAX_WORDS:
        raise TooLargeError(f"Attention compares every pair, so give at most {MAX_WORDS:,} words.")
    if missing := [word for word in words if word not in vectors]:
        raise NlpkitError(f"There is no vector for {missing[0]!r}.")
    return as_array([vectors[word] for word in words], "The vectors", (len(words), None))


class Look(NamedTuple):
    """One of the three things that are worked out for the word at a `position`."""

    position: int
    stage: Literal["scores", "weights", "outputs"]


@dataclass(frozen=True, eq=False)
class Attention(Result[Look]):
    """Each array has a row for each word. `weights[i, j]` is how much word i takes from word j."""

    words: list[str]
    queries: np.ndarray
    keys: np.ndarray
    values: np.ndarray
    scores: np.ndarray
    weights: np.ndarray
    outputs: np.ndarray

    def _replay(self) -> Iterator[Look]:
        for i in range(len(self.words)):
            yield from (Look(i, "scores"), Look(i, "weights"), Look(i, "outputs"))
