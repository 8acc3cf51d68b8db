"""Hidden cases and practice cases for the forward lab. The library is the oracle."""

from collections.abc import Callable
from itertools import pairwise
from random import Random
from typing import Any

from nlpkit import tagging
from nlpkit.checks import Group, Task

from public import (
    explain_alpha,
    explain_beta,
    explain_forecast,
    explain_gamma,
    explain_likelihood,
    explain_transitions,
    is_close,
    show_alpha,
    show_backward,
    show_beta,
    show_chain,
    show_model,
    show_round,
    show_tables,
)

STATES = ["Hot", "Cold", "Warm", "Mild", "A", "B", "C", "N", "V", "S1", "S2", "S10"]
SYMBOLS = ["x", "y", "z", "sun", "fog", "Snow", "Wind"]
ODD_STATES = ["", "0", "start", "end", "a", "A", "aA", "été"]
Generator = Callable[[Random, int], tuple]


def tidy(column: dict) -> dict:
    return {key: float(f"{p:.12g}") for key, p in column.items()}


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


# A problem is some observations, a start, transitions and emissions.


def distribution(rng: Random, keys: list) -> dict:
    """No 0, and not uniform."""
    whole = 20 if len(keys) < 6 else 100
    while True:
        cuts = [0, *sorted(rng.sample(range(1, whole), len(keys) - 1)), whole]
        parts = [(high - low) / whole for low, high in pairwise(cuts)]
        if len(keys) == 1 or len(set(parts)) > 1:
            return dict(zip(keys, parts))


def rows_for(rng: Random, states: list, keys: list) -> dict:
    """Two states with the same row would hide many faults."""
    rows: list[dict] = []
    while len(rows) < len(states):
        row = distribution(rng, keys)
        if row not in rows or len(keys) == 1:
            rows.append(row)
    return dict(zip(states, rows))


def named_problem(rng: Random, states: list, symbols: list, length: int) -> tuple:
    observations = [*rng.sample(symbols, 2), *rng.choices(symbols, k=length)][:length]
    model = rows_for(rng, states, states), rows_for(rng, states, symbols)
    return observations, distribution(rng, states), *model


def problem(rng: Random, states: int, length: int, symbols: int = 2) -> tuple:
    return named_problem(rng, rng.sample(STATES, states), rng.sample(SYMBOLS, symbols), length)


def plain_problem(rng: Random, size: int) -> tuple:
    return problem(rng, 2 + size // 5, 3 + size // 3, 2 + size // 4)


def one_state(rng: Random, size: int) -> tuple:
    """Long, so that it is not the smallest failing case for every other fault too."""
    return problem(rng, 1, 20, 7)


def odd_names(rng: Random, size: int) -> tuple:
    """Some observations differ only in letter case, and some have the name of a state."""
    states = ODD_STATES[size // 2 % 2 :: 2]
    _, *model = named_problem(rng, states, ["a", "A", "0", "a a"], 0)
    return rng.sample(["a", "A", "0", "a a"], 4), *model


def larger_problem(rng: Random, size: int) -> tuple:
    """Many states or many observations, but not both, so that the paths can still be listed."""
    return problem(rng, 12, 3, 7) if size % 4 else problem(rng, 2, 12)


def with_zeros(rng: Random, size: int) -> tuple:
    """Some cells are 0, but the observations are possible and every state can be left."""
    (a, b, c), (x, y) = rng.sample(STATES, 3), rng.sample(SYMBOLS, 2)
    zero, one = rng.choice([(0, 1), (0.0, 1.0)])
    start = {a: zero, **distribution(rng, [b, c])}
    transitions = {
        a: {a: zero, b: zero, c: one},
        b: {**distribution(rng, [a, b]), c: zero},
        c: {a: zero, **distribution(rng, [b, c])},
    }
    emissions = {a: {x: zero, y: one}, b: {x: one, y: zero}, c: distribution(rng, [x, y])}
    return [x, y, x, *rng.choices([x, y], k=size // 3)], start, transitions, emissions


def impossible(rng: Random, size: int) -> tuple:
    """No state emits one of the observations, or no path leads to the state that does."""
    observations, start, transitions, emissions = problem(rng, 3, 4)
    if size % 2:
        observations[[0, 1, -1][size % 3]] = "hail"
        return (
            observations,
            start,
            transitions,
            {q: r | {"hail": 0.0} for q, r in emissions.items()},
        )
    (a, b, c), (x, y) = start, observations[:2]
    transitions[b] = {a: 0.0, b: 1.0, c: 0.0}
    emissions = {a: {x: 1.0, y: 0.0}, b: {x: 0.0, y: 1.0}, c: {x: 1.0, y: 0.0}}
    return [x, y, x, y][: 3 + size // 4], start, transitions, emissions


def rare_symbol(rng: Random, size: int) -> tuple:
    observations, start, transitions, emissions = problem(rng, 2, 3)
    for row, digit in zip(emissions.values(), rng.sample(range(1, 10), 2)):
        row["hail"] = float(f"{digit}e-{8 * size}")
    return ["hail", *observations[:2], "hail", "hail"], start, transitions, emissions


def rare_state(rng: Random, chance: float) -> tuple:
    """The last state has this chance at the start, and after any other state."""
    observations, start, transitions, emissions = problem(rng, 3, 4)
    *usual, rare = start
    start, *rows = (row | {rare: chance} for row in rows_for(rng, [rare, *usual], usual).values())
    return observations, start, transitions | dict(zip(usual, rows)), emissions


def tiny_probabilities(rng: Random, size: int) -> tuple:
    return rare_symbol(rng, size) if size > 2 else rare_state(rng, 1e-20)


def never_left(rng: Random, size: int) -> tuple:
    """The last state is never reached, or it can emit only the last observation."""
    if size % 4:
        return rare_state(rng, 0.0)
    observations, start, transitions, emissions = problem(rng, 3, 3)
    *usual, last = start
    emissions = {q: emissions[q] | {"hail": 0.0} for q in usual}
    emissions[last] = dict.fromkeys(emissions[usual[0]], 0.0) | {"hail": 1.0}
    return [*observations, "hail"], start, transitions, emissions


def has_state_never_left(observations: list, alpha: list, beta: list, *_: dict) -> bool:
    return any(not any(a[q] * b[q] for a, b in zip(alpha[:-1], beta)) for q in alpha[0])


def long_sequence(rng: Random, size: int) -> tuple:
    """An ordinary model, or one in which half of the observations are very unlikely."""
    observations, start, transitions, emissions = problem(rng, 2, 2000)
    if size == 8:
        x, y = observations[:2]
        emissions = {q: {x: p, y: 1 - p} for q, p in zip(start, [1e-9, 3e-9])}
    return observations, start, transitions, emissions


def reordered(rng: Random, value: Any) -> Any:
    """Every dict in the value gets its own order of keys."""
    if isinstance(value, dict):
        return {key: reordered(rng, value[key]) for key in rng.sample(list(value), len(value))}
    if isinstance(value, list | tuple):
        return type(value)(reordered(rng, item) for item in value)
    return value


def adapted(generate: Generator, arguments: Callable[..., tuple]) -> Generator:
    """`arguments` turns a problem into the arguments of one task."""
    return lambda rng, size: arguments(*generate(rng, size))


def as_it_is(*problem: object) -> tuple:
    return problem


def model_groups(arguments: Callable[..., tuple]) -> list[Group]:
    """The kinds of model that every task must work on."""
    kinds = [
        (
            "zeros in the model",
            with_zeros,
            "An entry may be 0, and so may a cell. That rules out some paths, but the other "
            "states go on as usual, and every state keeps its key.",
            4,
        ),
        (
            "tiny probabilities",
            tiny_probabilities,
            "A tiny probability is not 0. Do not round it, add to it or compare it with a limit.",
            4,
        ),
        ("one state", one_state, "The same formula holds for a model with one state.", 1),
        (
            "unusual names",
            odd_names,
            "A name may be any string, even an empty one. Use each name exactly as it is.",
            2,
        ),
        (
            "larger input",
            larger_problem,
            "The same formula holds for any number of states, and at every step.",
            4,
        ),
    ]
    key_order = Group(
        "keys in different orders",
        lambda rng, size: reordered(rng, arguments(*problem(rng, 3, 3, 3))),
        "Each dict may have its keys in its own order. Look every number up by name, and never by "
        "its position.",
        count=6,
        share=0.08,
    )
    return [
        key_order,
        *(
            Group(name, adapted(generate, arguments), hint, count=count, share=0.03)
            for name, generate, hint, count in kinds
        ),
    ]


def no_observations(arguments: Callable[..., tuple], answer: str) -> Group:
    generate = adapted(lambda rng, size: problem(rng, 2, 0), arguments)
    return Group(
        "no observations", generate, f"With no observations, return {answer}.", count=2, share=0.08
    )


def one_observation(arguments: Callable[..., tuple], hint: str) -> Group:
    generate = adapted(lambda rng, size: problem(rng, 2 + size // 5, 1), arguments)
    return Group("one observation", generate, hint, count=3, share=0.05)


def impossible_observations(arguments: Callable[..., tuple], hint: str) -> Group:
    return Group("impossible observations", adapted(impossible, arguments), hint, count=7)


# Task 1


def as_chain(observations: list, start: dict, transitions: dict, emissions: dict) -> tuple:
    return start, transitions, len(observations)


def plain_chain(rng: Random, size: int) -> tuple:
    return as_chain(*problem(rng, 2 + size // 5, 1 + (size + 2) // 3))


def slow_chain(rng: Random, size: int) -> tuple:
    """A ring of states that is followed always or seldom, so the chain has not settled."""
    states = rng.sample(STATES, 3)
    onward, steps = [(1.0, 101), (0.01, 64), (0.99, 199), (0.002, 200), (1e-10, 150)][size % 5]
    transitions = {
        q: dict.fromkeys(states, 0.0) | {q: round(1 - onward, 10), r: onward}
        for q, r in pairwise([*states, states[0]])
    }
    if onward < 0.001:  # Only in a state that starts at 0 can such small changes be seen.
        return dict(zip(states, [1.0, 0.0, 0.0])), transitions, steps
    return distribution(rng, states), transitions, steps


TASKS = {
    "forecast": Task(
        forecast_of,
        generate=plain_chain,
        count=24,
        groups=[
            Group(
                "0 steps",
                adapted(lambda rng, size: problem(rng, 2 + size // 5, 0), as_chain),
                "After 0 steps nothing has changed, so the answer equals `now`.",
                count=3,
            ),
            Group(
                "1 step",
                adapted(lambda rng, size: problem(rng, 2 + size // 5, 1), as_chain),
                "For 1 step, apply the formula once to `now`.",
                count=3,
                share=0.05,
            ),
            *model_groups(as_chain),
            Group(
                "up to 200 steps",
                slow_chain,
                "Take every step, each from the column before it, even if it changes very little. "
                "Some chains settle very slowly, and some never do.",
                large=True,
            ),
        ],
        explain=explain_forecast,
        show_input=show_chain,
    ),
    "forward_table": Task(
        alpha_of,
        generate=plain_problem,
        count=24,
        groups=[
            no_observations(as_it_is, "an empty list"),
            one_observation(as_it_is, "The table has one column: the start times the emission."),
            impossible_observations(
                as_it_is,
                "A column may be all 0. Go on to the end, with every state in each column.",
            ),
            *model_groups(as_it_is),
        ],
        explain=explain_alpha,
        show_input=show_model,
        show_answer=show_alpha,
    ),
    "backward_table": Task(
        beta_of,
        generate=adapted(plain_problem, without_start),
        count=24,
        groups=[
            no_observations(without_start, "an empty list"),
            one_observation(without_start, "The table has one column, with 1 for every state."),
            impossible_observations(
                without_start,
                "A column may be all 0. Fill every column by the formula, with every state.",
            ),
            *model_groups(without_start),
        ],
        explain=explain_beta,
        show_input=show_backward,
        show_answer=show_beta,
    ),
    "posteriors": Task(
        gamma_of,
        generate=adapted(plain_problem, both_tables),
        count=24,
        groups=[
            no_observations(both_tables, "an empty list, and not None"),
            one_observation(both_tables, "The same formula holds for a table with one column."),
            impossible_observations(both_tables, "If P(observations) is 0, return None."),
            *model_groups(both_tables),
        ],
        explain=explain_gamma,
        show_input=show_tables,
    ),
    "reestimate_transitions": Task(
        transitions_of,
        generate=adapted(plain_problem, with_tables),
        count=24,
        groups=[
            one_observation(with_tables, "There are no moves to count, so every row stays."),
            Group(
                "two observations",
                adapted(lambda rng, size: problem(rng, 2 + size // 5, 2), with_tables),
                "There is one move, so each count has one term.",
                count=2,
                share=0.05,
            ),
            Group(
                "a state that is never left",
                adapted(never_left, with_tables),
                "If the counts in a row sum to 0, that row stays as it was. The other rows are "
                "re-estimated as usual.",
                when=has_state_never_left,
                count=4,
            ),
            *model_groups(with_tables),
        ],
        new_answer=True,
        explain=explain_transitions,
        show_input=show_round,
    ),
    "log_likelihood": Task(
        log_likelihood_of,
        generate=plain_problem,
        count=24,
        groups=[
            no_observations(as_it_is, "0"),
            one_observation(as_it_is, "There is one column. Return the logarithm of its sum."),
            impossible_observations(
                as_it_is,
                "If any column sums to 0, even the first or the last, return -math.inf. Test for "
                "that before you divide or take a logarithm.",
            ),
            *model_groups(as_it_is),
            Group(
                "2,000 observations",
                long_sequence,
                "The probability is too small for a float, and so is the product of the sums. In "
                "a loop, scale every column and add the logarithm of its sum.",
                count=2,
                share=0.3,
                large=True,
            ),
        ],
        judge=is_close,
        explain=explain_likelihood,
        show_input=show_model,
    ),
}
