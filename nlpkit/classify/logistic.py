"""Logistic regression: each word votes for each label, with weights that are fitted together."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from nlpkit.classify.documents import Document, Label, Labelled, leads, require_label, tokenized
from nlpkit.classify.features import BagOfWords
from nlpkit.core.arguments import require_positive
from nlpkit.core.progress import Progress
from nlpkit.core.results import Pictured
from nlpkit.tagging.memm import log_softmax

MAX_ROUNDS = 500


def loss(weights: np.ndarray, X: Any, Y: np.ndarray, penalty: float) -> tuple[float, np.ndarray]:
    """−log P(the right labels), plus a fine on large weights; and its slope for each weight.

    X has a row for each document, and Y[d, c] is 1 if document d has label c.
    The last row of the weights holds the biases, which are not fined.
    """
    votes, biases = weights[:-1], weights[-1]
    log_p = log_softmax(X @ votes + biases)
    errors = np.exp(log_p) - Y
    value = -(Y * log_p).sum() + penalty / 2 * (votes**2).sum()
    return value, np.vstack([X.T @ errors + penalty * votes, errors.sum(axis=0)])


def descend(X: Any, Y: np.ndarray, penalty: float) -> np.ndarray:
    """Walk downhill from all zeros, by L-BFGS. The loss is convex, so it has only one valley."""
    from scipy.optimize import minimize

    zeros, options = np.zeros((X.shape[1] + 1, Y.shape[1])), {"maxiter": MAX_ROUNDS}
    with Progress("Training logistic regression") as progress:

        def flat_loss(vector: np.ndarray) -> tuple[float, np.ndarray]:
            value, slope = loss(vector.reshape(zeros.shape), X, Y, penalty)
            progress.update(f"loss {value:,.1f}")
            return value, slope.ravel()

        best = minimize(flat_loss, zeros.ravel(), jac=True, method="L-BFGS-B", options=options)
    return best.x.reshape(zeros.shape)


@dataclass(frozen=True, repr=False, eq=False)
class LogisticRegression(Pictured):
    """Make one with `train`. A tie between labels goes to the first in alphabetical order."""

    labels: list[Label]
    _bag: BagOfWords
    _votes: dict[str, np.ndarray]
    _biases: np.ndarray

    @classmethod
    def train(cls, examples: Labelled, *, penalty: float = 0.5, weighting: str = "count") -> Self:
        """Learn from (tokens, label) pairs, made into vectors as `BagOfWords` makes them."""
        from scipy.sparse import csr_array

        require_positive(penalty=penalty)
        documents, answers = zip(*tokenized(examples))
        bag, labels = BagOfWords(documents, weighting=weighting), sorted(set(answers), key=str)
        vectors, place = bag.vectors, {word: n for n, word in enumerate(bag.vocabulary)}
        values = np.array([weight for vector in vectors for weight in vector.values()], float)
        columns = np.array([place[word] for vector in vectors for word in vector], int)
        starts = np.cumsum([0, *map(len, vectors)])
        X = csr_array((values, columns, starts), shape=(len(vectors), len(place)))
        Y = np.array([[answer == label for label in labels] for answer in answers], float)
        *votes, biases = descend(X, Y, float(penalty))
        return cls(labels, bag, dict(zip(bag.vocabulary, votes)), biases)

    def probabilities(self, document: Document) -> dict[Label, float]:
        """P(label | document): the softmax of each label's total vote."""
        vector = self._bag.vector(document)
        totals = sum((x * self._votes[word] for word, x in vector.items()), self._biases)
        return dict(zip(self.labels, np.exp(log_softmax(totals)).tolist()))

    def predict(self, document: Document) -> Label:
        probabilities = self.probabilities(document)
        return max(probabilities, key=probabilities.__getitem__)

    def weights(self, label: Label) -> dict[str, float]:
        """Each word's vote for the label, less its best vote for another, largest first."""
        require_label(label, self.labels)
        return leads({w: dict(zip(self.labels, v.tolist())) for w, v in self._votes.items()}, label)

    def __repr__(self) -> str:
        return f"<LogisticRegression: {len(self.labels)} labels, {len(self._votes):,} words>"
