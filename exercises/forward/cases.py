"""Hidden cases for the forward lab. The library is the oracle."""

import math
from collections import Counter
from random import Random

from nlpkit import tagging
from nlpkit.checks import CheckFailed, Task, equal


def tidy(column: dict) -> dict:
    return {key: float(f"{p:.12g}") for key, p in column.items()}


def random_problem(rng: Random, size: int) -> tuple:
    def row(keys: list) -> dict:
        """Tenths, none of them 0."""
        tenths = Counter(keys + rng.choices(keys, k=10 - len(keys)))
        return {key: n / 10 for key, n in tenths.items()}

    states, symbols = [*"ABCD"[: 2 + size // 4]], [*"xyz"[: 2 + size // 5]]
    transitions, emissions = ({q: row(keys) for q in states} for keys in (states, symbols))
    return rng.choices(symbols, k=2 + size // 2), row(states), transitions, emissions


def random_chain(rng: Random, size: int) -> tuple:
    _, start, transitions, _ = random_problem(rng, size)
    return start, transitions, rng.randint(1, size + 1)


def forecast_of(now: dict, transitions: dict, steps: int) -> dict:
    chain = tagging.MarkovChain(transitions)
    for _ in range(steps):
        now = chain.advance(now)
    return tidy(now)


def alpha_of(observations: list, *model: dict) -> list:
    return (
        [*map(tidy, tagging.forward(tagging.HMM(*model), observations).table)]
        if observations
        else []
    )


def beta_of(observations: list, transitions: dict, emissions: dict) -> list:
    model = tagging.HMM({min(transitions): 1.0}, transitions, emissions)  # Any start will do.
    return [*map(tidy, tagging.backward(model, observations).table)] if observations else []


def without_start(observations: list, start: dict, transitions: dict, emissions: dict) -> tuple:
    return observations, transitions, emissions


def both_tables(*problem: object) -> tuple:
    return alpha_of(*problem), beta_of(*without_start(*problem))


def gamma_of(alpha: list, beta: list) -> list | None:
    total = sum(alpha[-1].values()) if alpha else 1
    return (
        [tidy({q: a[q] * b[q] / total for q in a}) for a, b in zip(alpha, beta)] if total else None
    )


def with_tables(observations: list, *model: dict) -> tuple:
    return observations, *both_tables(observations, *model), *model[1:]


def transitions_of(observations: list, alpha: list, beta: list, moves: dict, says: dict) -> dict:
    """The first column of alpha tells us all that matters about the start."""
    start = {q: a and a / says[q][observations[0]] for q, a in alpha[0].items()}
    model = tagging.HMM({q: p / sum(start.values()) for q, p in start.items()}, moves, says)
    learnt = tagging.baum_welch([observations], model, rounds=1).model
    return {q: tidy(row) for q, row in learnt.transitions.items()}


def log_likelihood_of(observations: list, *model: dict) -> float:
    return (
        tagging.forward(tagging.HMM(*model), observations).log_probability if observations else 0.0
    )


def is_close(got: float, right: float, *_: object) -> bool:
    if right == -math.inf and math.isfinite(got):
        raise CheckFailed("No path emits these observations. Do not swap a 0 for a tiny number.")
    return equal(got, right) or math.isclose(got, right, abs_tol=1e-9)


START = {"A": 0.7, "B": 0.3}
MOVES = {"A": {"A": 0.1, "B": 0.9}, "B": {"A": 0.6, "B": 0.4}}
SAYS = {"A": {"x": 0.8, "y": 0.2}, "B": {"x": 0.3, "y": 0.7}}
# This one begins in A, and once in B it stays there. Each state has a symbol of its own.
ONE_WAY = (
    {"A": 1.0, "B": 0.0},
    {"A": {"A": 0.5, "B": 0.5}, "B": {"A": 0.0, "B": 1.0}},
    {"A": {"x": 1.0, "y": 0.0}, "B": {"x": 0.0, "y": 1.0}},
)
# With these, a short sequence can be very unlikely without being impossible.
RARE = {"A": {"x": 1e-8, "y": 0.99999999}, "B": {"x": 3e-8, "y": 0.99999997}}
# The start and the rows list their keys in different orders.
SHUFFLED = ({"B": 0.3, "A": 0.7}, {"A": {"A": 0.1, "B": 0.9}, "B": {"B": 0.4, "A": 0.6}})
POSSIBLE = [
    (["x"], START, MOVES, SAYS),
    (["x", "y"], START, MOVES, SAYS),
    (["y", "x", "x"], START, MOVES, SAYS),
    (["x", "x", "y", "x"], START, MOVES, SAYS),
    (["x", "x", "y"], *ONE_WAY),
    (["x", "x", "x"], START, MOVES, RARE),
    (["x", "y", "y"], *SHUFFLED, SAYS),
]
PROBLEMS = [([], START, MOVES, SAYS), *POSSIBLE, (["x", "y", "x"], *ONE_WAY)]

TASKS = {
    "forecast": Task(
        forecast_of,
        edge_cases=[
            *((START, MOVES, steps) for steps in (0, 1, 2, 200)),
            (*ONE_WAY[:2], 3),
            (*SHUFFLED, 1),
        ],
        generate=random_chain,
    ),
    "forward_table": Task(alpha_of, edge_cases=PROBLEMS, generate=random_problem),
    "backward_table": Task(
        beta_of,
        edge_cases=[without_start(*problem) for problem in PROBLEMS],
        generate=lambda rng, size: without_start(*random_problem(rng, size)),
    ),
    "posteriors": Task(
        gamma_of,
        edge_cases=[both_tables(*problem) for problem in PROBLEMS],
        generate=lambda rng, size: both_tables(*random_problem(rng, size)),
    ),
    "reestimate_transitions": Task(
        transitions_of,
        edge_cases=[with_tables(*problem) for problem in POSSIBLE],
        generate=lambda rng, size: with_tables(*random_problem(rng, size)),
    ),
    "log_likelihood": Task(
        log_likelihood_of,
        edge_cases=[*PROBLEMS, (["x", "y", "y", "y", "x"] * 400, START, MOVES, SAYS)],
        generate=random_problem,
        judge=is_close,
    ),
}
