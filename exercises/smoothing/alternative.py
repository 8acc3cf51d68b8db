"""The smoothing lab solved another way, by normalising scores. It must get full marks too."""

from fractions import Fraction

import numpy as np


def normalized(scores: dict) -> dict:
    total = sum(scores.values())
    return {word: Fraction(score) / Fraction(total) for word, score in sorted(scores.items())}


def add_k(row: dict, vocabulary: list, k: float) -> dict:
    return normalized(dict.fromkeys(vocabulary, k) | {word: c + k for word, c in row.items()})


def witten_bell(row: dict, vocabulary: list) -> dict:
    unseen = set(vocabulary) - set(row)
    return normalized({word: Fraction(len(row) or 1, len(unseen)) for word in unseen} | row)


def katz(row: dict, lower: dict, d: float) -> dict:
    unseen = normalized({word: lower[word] for word in lower.keys() - row.keys()})
    if not row or not unseen:
        return normalized(row) or unseen
    shares = {word: d * len(row) * p for word, p in unseen.items()}
    return normalized(shares | {word: count - d for word, count in row.items()})


def continuation(table: dict) -> dict:
    words = set().union(*table.values())
    return normalized({word: sum(word in row for row in table.values()) for word in words})


def kneser_ney(row: dict, lower: dict, d: float) -> dict:
    scores = {word: p * d * (len(row) or 1) for word, p in lower.items()}
    for word, count in row.items():
        scores[word] += count - d
    return normalized(scores)


def em_round(weights: list, estimates: list) -> np.ndarray:
    table = np.array(estimates)
    return weights * (table.T @ (1 / (table @ weights))) / len(table)
