"""The edit-distance lab solved another way, with numpy. It must get full marks too."""

from fractions import Fraction

import numpy as np


def distance_table(source: str, target: str, substitution: float, swaps: bool = False) -> object:
    table = np.add.outer(np.arange(len(source) + 1.0), np.arange(len(target) + 1.0))
    for j in range(len(target)):
        for i in range(len(source)):
            paired = table[i, j] + substitution * (source[i] != target[j])
            if swaps and i and j and source[i - 1 : i + 1] == target[j - 1 : j + 1][::-1]:
                paired = min(paired, table[i - 1, j - 1] + 1)
            table[i + 1, j + 1] = min(paired, 1 + min(table[i, j + 1], table[i + 1, j]))
    return table


def backtrace(source: str, target: str, substitution: float, table: list) -> list:
    i, j = len(source), len(target)
    if j and table[i][j] == table[i][j - 1] + 1:
        return [*backtrace(source, target[:-1], substitution, table), [None, target[-1]]]
    if i and table[i][j] == table[i - 1][j] + 1:
        return [*backtrace(source[:-1], target, substitution, table), [source[-1], None]]
    if i:
        return [*backtrace(source[:-1], target[:-1], substitution, table), [source[-1], target[-1]]]
    return []


def word_errors(alignments: list) -> list:
    errors, said = [0, 0, 0], 0
    for alignment in alignments:
        for a, b in alignment:
            said += a is not None
            errors[2 if a is None else 1 if b is None else 0] += a != b
    return [*errors, Fraction(sum(errors), said) if said else None]


def distance_with_swaps(source: str, target: str) -> float:
    return distance_table(source, target, 1, swaps=True)[-1, -1]


def fuzzy_find(pattern: str, document: str) -> tuple:
    column = list(range(len(pattern) + 1))
    best = (len(pattern), 0)
    for end, symbol in enumerate(document, 1):
        left, column = column, [0]
        for i, wanted in enumerate(pattern):
            column.append(min(left[i] + (wanted != symbol), left[i + 1] + 1, column[i] + 1))
        best = min(best, (column[-1], end))
    return best
