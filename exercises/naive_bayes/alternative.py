"""The Naive Bayes lab solved another way, with fractions and arrays. It must pass too."""

from fractions import Fraction

import numpy as np


def estimate_priors(examples: list) -> dict:
    labels = [label for _, label in examples]
    return {label: Fraction(labels.count(label), len(labels)) for label in labels}


def estimate_likelihoods(examples: list, k: float) -> dict:
    words = {word for document, _ in examples for word in document}
    table = {label: dict.fromkeys(words, Fraction(k)) for _, label in examples}
    for document, label in examples:
        for word in document:
            table[label][word] += 1
    totals = {label: sum(row.values()) for label, row in table.items()}
    return {c: {w: n / totals[c] for w, n in row.items()} for c, row in table.items()}


def log_scores(document: list, priors: dict, likelihoods: dict) -> dict:
    return {
        label: np.log(priors[label]) + sum(document.count(w) * np.log(p) for w, p in row.items())
        for label, row in likelihoods.items()
    }


def posterior(scores: dict) -> dict:
    total = np.logaddexp.reduce(list(scores.values()))
    return {label: np.exp(score - total) for label, score in scores.items()}


def measure(right: list, guessed: list, label: str) -> list:
    wanted, found = ({i for i, c in enumerate(side) if c == label} for side in (right, guessed))
    hits = len(wanted & found)
    if not hits:
        return [0, 0, 0]
    sizes = [len(found), len(wanted), Fraction(len(found) + len(wanted), 2)]
    return [Fraction(hits) / size for size in sizes]


def make_folds(items: list, n: int) -> list:
    folds = [[[], []] for _ in range(n)]
    for i, item in enumerate(items):
        for number, fold in enumerate(folds):
            fold[number == i % n].append(item)
    return folds
