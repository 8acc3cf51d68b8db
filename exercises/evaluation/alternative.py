"""The evaluation lab solved another way, with sets, fractions and numpy. It must pass too."""

from fractions import Fraction

import numpy as np


def precision_recall(ranking: list, relevant: set) -> list:
    found = [len(relevant.intersection(ranking[: k + 1])) for k in range(len(ranking))]
    return [[Fraction(n, k + 1), Fraction(n, len(relevant))] for k, n in enumerate(found)]


def interpolate(points: list) -> np.ndarray:
    curve = np.zeros(11)
    for precision, recall in points:
        curve = np.maximum(curve, precision * (np.arange(11) / 10 <= recall))
    return curve


def average_precision(ranking: list, relevant: set) -> Fraction:
    ranks = sorted(ranking.index(document) + 1 for document in relevant.intersection(ranking))
    return sum(Fraction(n + 1, rank * len(relevant)) for n, rank in enumerate(ranks))


def mean_average_precision(run: dict, judgements: dict) -> Fraction:
    answered = run.keys() & judgements.keys()
    return Fraction(
        sum(average_precision(run[q], judgements[q]) for q in answered), len(judgements)
    )


def ndcg(ranking: list, grades: dict, k: int) -> float:
    def dcg(documents: list) -> float:
        return sum(grades.get(d, 0) / np.log(i) for i, d in zip(range(2, k + 2), documents))

    return dcg(ranking) and dcg(ranking) / dcg(sorted(grades, key=grades.get)[::-1])


def rocchio(
    query: dict, relevant: list, irrelevant: list, alpha: float, beta: float, gamma: float
) -> dict:
    def weight(term: str) -> float:
        lists = [query], relevant or [{}], irrelevant or [{}]
        means = [np.mean([vector.get(term, 0) for vector in vectors]) for vectors in lists]
        return np.dot([alpha, beta, -gamma], means)

    return {term: weight(term) for term in sorted(set(query).union(*relevant)) if weight(term) > 0}


def residual(run: dict, judgements: dict, seen: dict) -> list:
    alive = [query for query in sorted(run) if judgements[query] - seen[query]]
    return [
        {query: sorted(set(run[query]) - seen[query], key=run[query].index) for query in alive},
        {query: frozenset(judgements[query] - seen[query]) for query in alive},
    ]
