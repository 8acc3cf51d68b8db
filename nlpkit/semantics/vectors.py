"""Words as vectors, whether counted or learnt: how alike two are, and which lie near one."""

from collections.abc import Container, Iterable
from functools import cached_property
from itertools import islice
from typing import Any

import numpy as np
from scipy import sparse

from nlpkit.core.arguments import require_whole
from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Pictured
from nlpkit.semantics.closeness import DISTANCES, FOR_WEIGHTS, MEASURES


class WordVectors(Pictured):
    """Row i of the `matrix`, which may be dense or sparse, is the vector of `words[i]`."""

    def __init__(self, words: Iterable[str], matrix: Any) -> None:
        self.words = list(words)
        self._rows = {word: row for row, word in enumerate(self.words)}
        self.matrix: Any = checked_matrix(matrix)
        if not len(self._rows) == len(self.words) == self.matrix.shape[0]:
            raise NlpkitError(
                f"Each row needs a word of its own, but there are {self.matrix.shape[0]} rows "
                f"and {len(self.words)} words, {len(self._rows)} of them different."
            )

    def __contains__(self, word: object) -> bool:
        return isinstance(word, str) and word in self._rows

    def __getitem__(self, word: str) -> np.ndarray:
        if word not in self:
            advice = f" Try {word.lower()!r}." if str(word).lower() in self else ""
            raise NlpkitError(f"There is no vector for {word!r}.{advice}")
        row = self.matrix[[self._rows[word]]]
        return (row.toarray() if sparse.issparse(row) else row)[0]

    def similarity(self, a: str, b: str, *, measure: str = "cosine") -> float:
        """Larger always means more alike, so the three distances come with a minus sign."""
        if measure not in MEASURES:
            raise NlpkitError(f"The measure is one of {', '.join(MEASURES)}, not {measure!r}.")
        u, v = self[a], self[b]
        if measure in FOR_WEIGHTS and min(u.min(), v.min()) < 0:
            raise NlpkitError(f"These vectors have negative parts, so {measure} is not defined.")
        score = MEASURES[measure](u, v)
        return 0.0 - score if measure in DISTANCES else score

    def nearest(self, word: str, *, top: int = 10) -> list[tuple[str, float]]:
        """The other words with the largest cosines. Ties stay in the order of `words`."""
        return self.around(self[word], top=top, exclude={word})

    def around(
        self, vector: np.ndarray, *, top: int = 10, exclude: Container[str] = ()
    ) -> list[tuple[str, float]]:
        """The words nearest to any vector, such as a sum of words. Zeros have no neighbours."""
        require_whole(1, top=top)
        [vector] = checked_matrix([vector])
        if vector.shape != self.matrix.shape[1:]:
            raise NlpkitError(f"Expected a vector of {self.matrix.shape[1]} numbers.")
        if not vector.any():
            return []
        cosines = self.matrix @ vector / (self._lengths * np.linalg.norm(vector))
        order = np.argsort(-cosines.round(12), kind="stable")
        ranked = ((self.words[row], float(cosines[row])) for row in order)
        return list(islice((pair for pair in ranked if pair[0] not in exclude), top))

    @cached_property
    def _lengths(self) -> np.ndarray:
        lengths = np.sqrt((self.matrix * self.matrix).sum(axis=1))
        return np.where(lengths > 0, lengths, 1)

    def __repr__(self) -> str:
        words, dimensions = self.matrix.shape
        return f"<{type(self).__name__}: {words:,} words, {dimensions:,} dimensions>"


def checked_matrix(given: Any) -> Any:
    """A numpy array or a sparse one, of finite numbers and not empty."""
    try:
        matrix = sparse.csr_array(given) if sparse.issparse(given) else np.asarray(given)
        matrix = matrix if matrix.dtype.kind == "f" else matrix.astype(float)
    except (TypeError, ValueError):
        raise NlpkitError("Expected a matrix: rows of numbers, all of one length.") from None
    values = matrix.data if sparse.issparse(matrix) else matrix
    if matrix.ndim != 2 or 0 in matrix.shape or not np.isfinite(values).all():
        raise NlpkitError("Expected a matrix of finite numbers, with at least one row and column.")
    return matrix
