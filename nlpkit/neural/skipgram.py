"""Skip-gram with negative sampling: learn word vectors by telling real neighbours from noise."""

from collections.abc import Container, Iterable, Iterator
from typing import Any

import numpy as np

from nlpkit.core.arguments import require_positive, require_whole
from nlpkit.core.errors import NlpkitError
from nlpkit.core.progress import Progress
from nlpkit.neural.descent import falling, require_finite
from nlpkit.neural.layers import sigmoid
from nlpkit.ngrams.counts import Words
from nlpkit.semantics.cooccurrence import Cooccurrences
from nlpkit.semantics.vectors import WordVectors

Batch = tuple[np.ndarray, np.ndarray, np.ndarray]  # The numbers of words, contexts and noise.
GROUP = 16  # This many pairs share their noise words, which saves most of the work.
COMMON_SHARE, COMMON_COUNT = 1e-4, 500  # A word with more pairs than both of these is thinned out.


def pair_loss(w: np.ndarray, c: np.ndarray, noise: np.ndarray) -> tuple[np.ndarray, ...]:
    """Σ −log σ(w·c) − Σ log σ(−w·n), and its gradients. Row i of w goes with row i of c."""
    real, false = (w * c).sum(axis=-1, keepdims=True), w @ noise.swapaxes(-1, -2)
    loss = np.logaddexp(0, -real).sum() + np.logaddexp(0, false).sum()
    pull, push = sigmoid(real) - 1, sigmoid(false)  # Each is p − y, as at any sigmoid output.
    return loss, pull * c + push @ noise, pull * w, push.swapaxes(-1, -2) @ w


def step(W: np.ndarray, C: np.ndarray, batch: Batch, rate: float) -> float:
    """Move the rows of W and C that a batch names downhill. Returns the mean loss of a pair."""
    words, contexts, noise = batch
    loss, *gradients = pair_loss(W[words], C[contexts], C[noise])
    for matrix, rows, gradient in zip([W, C, C], batch, gradients):
        add_rows(matrix, rows, -rate * gradient)
    return float(loss) / words.size


def add_rows(matrix: np.ndarray, rows: np.ndarray, changes: np.ndarray) -> None:
    """matrix[rows] += changes, except that a row which is named twice gets both changes."""
    cells = rows[..., None] * matrix.shape[1] + np.arange(matrix.shape[1])
    np.add.at(matrix.ravel(), cells.ravel(), changes.ravel())


def chance_kept(words: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """Subsampling: a word that is k times too common keeps one pair in √k."""
    common = max(COMMON_SHARE * counts.sum(), COMMON_COUNT)
    return np.sqrt(np.minimum(1, common / np.bincount(words, counts)[words]))


class Pairs:
    """The (word, context) pairs of a table, and how often each is `expected` in an epoch."""

    def __init__(self, counts: Cooccurrences) -> None:
        table = counts.matrix.tocoo()
        words, contexts, seen = (a[table.data > 0] for a in (table.row, table.col, table.data))
        if not len(seen):
            raise NlpkitError("No word has a neighbour, so there is nothing to learn from.")
        self.cells = np.column_stack([words, contexts])
        self.expected = seen * chance_kept(words, seen) * chance_kept(contexts, seen)
        flattened = np.bincount(contexts, self.expected) ** 0.75
        self.noise = flattened / flattened.sum()

    def batches(self, negatives: int, rng: np.random.Generator) -> Iterator[Batch]:
        """One epoch. A batch is small enough for no word to be moved very often by it."""
        groups = int(np.clip(0.1 / self.noise.max(), 1, 64))
        times = (self.expected + rng.random(len(self.expected))).astype(int)  # Round at random.
        steps = int(times.sum()) // (groups * GROUP) + 1
        order = rng.permutation(np.repeat(np.arange(len(times)), times))
        drawn = self.cells[np.resize(order, (steps, groups, GROUP))]
        noise = rng.choice(len(self.noise), (steps, groups, negatives), p=self.noise)
        return zip(drawn[..., 0], drawn[..., 1], noise)


class Word2Vec(WordVectors):
    """The rows of `matrix` are the words' vectors, and `losses` has the mean loss of each epoch."""

    def __init__(self, words: Iterable[str], matrix: np.ndarray, losses: list[float]) -> None:
        super().__init__(words, matrix)
        self.losses = losses

    @classmethod
    def train(
        cls,
        sentences: Iterable[Words],
        *,
        window: int = 3,
        min_count: int = 1,
        ignore: Container[str] = (),
        **settings: Any,
    ) -> "Word2Vec":
        """Learn from lists of words. The other `settings`, such as `seed`, go to `from_counts`."""
        counts = Cooccurrences.from_windows(
            sentences, window=window, min_count=min_count, ignore=ignore
        )
        return cls.from_counts(counts, **settings)

    @classmethod
    def from_counts(
        cls,
        counts: Cooccurrences,
        *,
        dimensions: int = 50,
        negatives: int = 5,
        epochs: int | None = None,
        rate: float = 0.15,
        seed: int = 0,
    ) -> "Word2Vec":
        """Unless told, we make three passes over a large corpus and up to 100 over a small one."""
        if not isinstance(counts, Cooccurrences):
            raise NlpkitError("Expected Cooccurrences. To learn from sentences, use train.")
        pairs = Pairs(counts)
        epochs = int(np.clip(200_000 / pairs.expected.sum(), 3, 100)) if epochs is None else epochs
        require_whole(1, dimensions=dimensions, negatives=negatives, epochs=epochs)
        require_whole(0, seed=seed)
        require_positive(rate=rate)
        rng = np.random.default_rng(seed)
        W = rng.normal(0, 0.02, (len(counts.words), dimensions)).astype(np.float32)
        C = np.zeros((len(counts.contexts), dimensions), np.float32)
        losses = []
        with Progress("Training skip-gram") as progress, np.errstate(all="ignore"):
            for epoch, slower in enumerate(falling(rate, epochs), 1):
                total = 0.0
                for seen, batch in enumerate(pairs.batches(negatives, rng), 1):
                    total += step(W, C, batch, slower)
                    progress.update(f"epoch {epoch} of {epochs}, loss {total / seen:.2f}")
                losses.append(total / seen)
                require_finite(losses[-1], W)
        # All the words drift the same way, away from the noise, so we take their mean off.
        return cls(counts.words, W - W.mean(axis=0), losses)


def analogy(
    vectors: WordVectors, a: str, b: str, c: str, *, top: int = 5
) -> list[tuple[str, float]]:
    """a is to b as c is to what? The words nearest to b − a + c, other than those three."""
    u, v, w = (vectors[word] / (np.linalg.norm(vectors[word]) or 1) for word in (a, b, c))
    return vectors.around(v - u + w, top=top, exclude={a, b, c})
