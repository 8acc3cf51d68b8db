"""Latent semantic analysis: keep only the strongest directions of a word-by-context matrix."""

from collections.abc import Iterable

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import svds

from nlpkit.core.arguments import require_whole
from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.semantics.vectors import WordVectors

MAX_RANK = 1000
MAX_DENSE_CELLS = 250_000


def truncated_svd(matrix: sparse.csr_array, rank: int) -> tuple[np.ndarray, ...]:
    """U, the singular values and Vᵀ. No matrix of this rank is closer to ours than U Σ Vᵀ."""
    if np.prod(matrix.shape) <= MAX_DENSE_CELLS or 2 * rank >= min(matrix.shape):
        u, sigma, vt = np.linalg.svd(matrix.toarray(), full_matrices=False)
    else:  # Find just the directions that are wanted, without filling in all the zeros.
        start = np.random.default_rng(0).random(min(matrix.shape))
        u, sigma, vt = svds(matrix, rank, v0=start, tol=1e-2)
    strongest = np.argsort(-sigma, kind="stable")[:rank]
    u, sigma, vt = u[:, strongest], sigma[strongest], vt[strongest]
    signs = np.where(u.sum(axis=0) < 0, -1, 1)  # Either way along a direction is as good.
    return u * signs, sigma, vt * signs[:, None]


class LSA(WordVectors):
    """A word's vector is its row of U Σ. `directions` is Vᵀ, with a column for each context."""

    def __init__(
        self, words: Iterable[str], contexts: list[str], matrix: sparse.csr_array, rank: int
    ) -> None:
        require_whole(1, rank=rank)
        if rank > min(matrix.shape):
            rows, columns = matrix.shape
            raise NlpkitError(
                f"A matrix of {rows:,} by {columns:,} has a rank of {min(rows, columns):,} at most."
            )
        if rank > MAX_RANK:
            raise TooLargeError(f"LSA keeps at most {MAX_RANK:,} dimensions.")
        if not matrix.count_nonzero():
            raise NlpkitError("Every cell is 0, so there are no directions to find.")
        u, self.singular_values, self.directions = truncated_svd(matrix, rank)
        vectors = u * self.singular_values
        vectors[np.abs(vectors) < 1e-10 * self.singular_values[0]] = 0  # Noise has no direction.
        super().__init__(words, vectors)
        self.contexts, self.original = contexts, matrix

    @property
    def retained(self) -> float:
        """The share of the original's sum of squares that these dimensions hold."""
        return float((self.singular_values**2).sum() / (self.original**2).sum())

    def rebuilt(self, word: str) -> np.ndarray:
        """The word's row of U Σ Vᵀ: its contexts, as these few dimensions would have them."""
        return self[word] @ self.directions
