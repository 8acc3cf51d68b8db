"""Six ways to say how close two vectors are: three similarities, and three distances."""

from collections.abc import Callable

import numpy as np


def cosine(u: np.ndarray, v: np.ndarray) -> float:
    """The cosine of the angle between them. A vector of zeros is like nothing."""
    lengths = np.linalg.norm(u) * np.linalg.norm(v)
    return float(u @ v / lengths) if lengths else 0.0


def jaccard(u: np.ndarray, v: np.ndarray) -> float:
    """The weight that both have, out of the weight that either has."""
    either = np.maximum(u, v).sum()
    return float(np.minimum(u, v).sum() / either) if either else 0.0


def dice(u: np.ndarray, v: np.ndarray) -> float:
    """The weight that both have, out of the mean of their totals."""
    total = u.sum() + v.sum()
    return float(2 * np.minimum(u, v).sum() / total) if total else 0.0


def kullback_leibler(p: np.ndarray, q: np.ndarray) -> float:
    """D(p ‖ q), in bits. A context that p never has adds nothing."""
    return float(p[p > 0] @ np.log2(p[p > 0] / q[p > 0]))


def jensen_shannon(u: np.ndarray, v: np.ndarray) -> float:
    """How far the two distributions are from their mean: 0 if alike, 1 if they share nothing."""
    if not (u.any() and v.any()):
        return 1.0
    p, q = u / u.sum(), v / v.sum()
    mean = (p + q) / 2
    return max(0.0, kullback_leibler(p, mean) + kullback_leibler(q, mean)) / 2


def l1(u: np.ndarray, v: np.ndarray) -> float:
    """Manhattan distance."""
    return float(np.abs(u - v).sum())


def l2(u: np.ndarray, v: np.ndarray) -> float:
    """Euclidean distance."""
    return float(np.linalg.norm(u - v))


Measure = Callable[[np.ndarray, np.ndarray], float]
SIMILARITIES: dict[str, Measure] = {"cosine": cosine, "jaccard": jaccard, "dice": dice}
DISTANCES: dict[str, Measure] = {"jensen-shannon": jensen_shannon, "l1": l1, "l2": l2}
MEASURES = SIMILARITIES | DISTANCES
FOR_WEIGHTS = ("jaccard", "dice", "jensen-shannon")  # These make no sense of a negative number.
