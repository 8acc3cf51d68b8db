"""The forward lab solved another way, with matrices and logarithms. It must get full marks too."""

import numpy as np


def matrix(transitions: dict) -> np.ndarray:
    return np.array([[transitions[q][r] for r in sorted(transitions)] for q in sorted(transitions)])


def vector(column: dict) -> np.ndarray:
    return np.array([column[q] for q in sorted(column)], float)


def named(values: np.ndarray, states: dict) -> dict:
    return dict(zip(sorted(states), values))


def emitting(seen: str, emissions: dict) -> np.ndarray:
    return vector({q: row[seen] for q, row in emissions.items()})


def forecast(now: dict, transitions: dict, steps: int) -> dict:
    return named(vector(now) @ np.linalg.matrix_power(matrix(transitions), steps), now)


def forward_table(observations: list, start: dict, transitions: dict, emissions: dict) -> list:
    if not observations:
        return []
    earlier = forward_table(observations[:-1], start, transitions, emissions)
    arriving = vector(earlier[-1]) @ matrix(transitions) if earlier else vector(start)
    return [*earlier, named(arriving * emitting(observations[-1], emissions), start)]


def backward_table(observations: list, transitions: dict, emissions: dict) -> list:
    if len(observations) < 2:
        return [dict.fromkeys(transitions, 1.0) for _ in observations]
    later = backward_table(observations[1:], transitions, emissions)
    onward = emitting(observations[1], emissions) * vector(later[0])
    return [named(matrix(transitions) @ onward, transitions), *later]


def posteriors(alpha: list, beta: list) -> list | None:
    if alpha and not any(alpha[-1].values()):
        return None
    return [named(vector(a) * vector(b) / sum(alpha[-1].values()), a) for a, b in zip(alpha, beta)]


def reestimate_transitions(
    observations: list, alpha: list, beta: list, transitions: dict, emissions: dict
) -> dict:
    old = matrix(transitions)
    counts = 0 * old
    for a, seen, b in zip(alpha, observations[1:], beta[1:]):
        xi = old * np.outer(vector(a), emitting(seen, emissions) * vector(b))
        counts += xi / xi.sum()
    rows = [row / row.sum() if row.any() else kept for row, kept in zip(counts, old)]
    return named([named(row, transitions) for row in rows], transitions)


def log_likelihood(observations: list, start: dict, transitions: dict, emissions: dict) -> float:
    with np.errstate(divide="ignore"):
        moves, column = np.log(matrix(transitions)), np.log(vector(start))
        for seen in observations:
            column = column + np.log(emitting(seen, emissions))
            column = np.logaddexp.reduce(column[:, None] + moves)
    return np.logaddexp.reduce(column)
