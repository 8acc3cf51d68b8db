"""The similarity lab solved another way, with recursion, entropy and numpy. It must pass too."""

from collections import defaultdict
from fractions import Fraction
from itertools import permutations

import numpy as np


def depth(concept: str | None, parents: dict) -> int:
    return 0 if concept is None else 1 + depth(parents[concept], parents)


def wu_palmer(a: str, b: str, parents: dict) -> Fraction:
    both = depth(a, parents) + depth(b, parents)
    while a != b:
        a, b = (parents[a], b) if depth(a, parents) > depth(b, parents) else (a, parents[b])
    return Fraction(2 * depth(a, parents), both)


def count_contexts(sentences: list, window: int) -> dict:
    table: dict = defaultdict(lambda: defaultdict(int))
    for sentence in sentences:
        for (i, word), (j, context) in permutations(enumerate(sentence), 2):
            if abs(i - j) <= window:
                table[word][context] += 1
    return table


def ppmi(counts: dict) -> dict:
    contexts = {context for row in counts.values() for context in row}
    columns = {c: sum(row.get(c, 0) for row in counts.values()) for c in contexts}
    total = sum(columns.values())

    def weights(row: dict) -> dict:
        shares = np.log2(list(row.values())) - np.log2(sum(row.values()) or 1)
        chances = np.log2([columns[context] / total for context in row])
        return dict(zip(row, np.maximum(shares - chances, 0)))

    return {word: weights(row) for word, row in counts.items()}


def rows(u: dict, v: dict) -> np.ndarray:
    return np.array([[vector.get(c, 0) for c in sorted({*u, *v})] for vector in (u, v)], float)


def cosine(u: dict, v: dict) -> float:
    a, b = rows(u, v)
    return a @ b / np.sqrt((a @ a) * (b @ b)) if a @ b else 0


def entropy(weights: np.ndarray) -> float:
    p = weights[weights > 0] / weights.sum()
    return -p @ np.log2(p)


def jensen_shannon(u: dict, v: dict) -> float:
    a, b = rows(u, v)
    return entropy(a / a.sum() + b / b.sum()) - (entropy(a) + entropy(b)) / 2


def spearman(xs: list, ys: list) -> float:
    ranks = [np.sign(np.subtract.outer(values, values)).sum(axis=1) for values in (xs, ys)]
    return np.corrcoef(ranks)[0, 1]
