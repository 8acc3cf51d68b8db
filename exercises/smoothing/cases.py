"""Hidden cases for the smoothing lab. The library is the oracle."""

from collections import Counter
from random import Random

import numpy as np

from nlpkit.checks import Task
from nlpkit.ngrams import NgramModel
from nlpkit.ngrams.interpolation import shares_of_credit

WORDS = ["tea", "rice", "fish", "salt", "milk", "nsima", "dal", "</s>"]


def model_of(row: dict, vocabulary: list, smoothing: str, **settings: float) -> NgramModel:
    """A bigram model in which `row` follows h, and every word has been seen somewhere."""
    counts = {("elsewhere", w): 1 for w in vocabulary} | {("h", w): c for w, c in row.items()}
    return NgramModel.from_counts(counts, smoothing, vocabulary_size=len(vocabulary), **settings)


def smoothed(row: dict, vocabulary: list, smoothing: str, **settings: float) -> dict:
    model = model_of(row, vocabulary, smoothing, **settings)
    return {word: model.probability(word, ["h"]) for word in vocabulary}


def backed_by(row: dict, lower: dict, smoothing: str, d: float) -> dict:
    """The library's estimate after h, with `lower` in place of its own unigrams."""
    estimator = model_of(row, list(lower), smoothing, discount=d).estimator
    own = estimator.probability
    estimator.probability = lambda word, context: own(word, context) if context else lower[word]
    return {word: own(word, ("h",)) for word in lower}


def continuation_of(table: dict) -> dict:
    counts = {(h, word): count for h, row in table.items() for word, count in row.items()}
    words = dict.fromkeys(word for _, word in counts)
    model = NgramModel.from_counts(counts, "kneser-ney", vocabulary_size=len(words))
    return {word: model.probability(word) for word in words}


def new_weights(weights: list, estimates: list) -> list:
    return shares_of_credit(np.array(weights), np.array(estimates)).mean(axis=0).tolist()


def random_row(rng: Random, size: int) -> tuple:
    vocabulary = rng.sample(WORDS, 2 + size * 2 // 3)
    seen = rng.sample(vocabulary, rng.randint(1, len(vocabulary)))
    return {word: rng.randint(1, 1 + size) for word in seen}, vocabulary


def twentieths(rng: Random, keys: list) -> dict:
    """A distribution with no zeros."""
    return {key: n / 20 for key, n in Counter(keys + rng.choices(keys, k=20 - len(keys))).items()}


def random_backoff(rng: Random, size: int) -> tuple:
    row, vocabulary = random_row(rng, size)
    return row, twentieths(rng, vocabulary), rng.choice([0.1, 0.25, 0.5, 0.75, 0.9])


def random_table(rng: Random, size: int) -> tuple:
    contexts = ["<s>", *rng.sample(WORDS[:-1], 1 + size // 3)]
    return ({context: random_row(rng, size // 2)[0] for context in contexts},)


def random_mixture(rng: Random, size: int) -> tuple:
    weights = list(twentieths(rng, list(range(2 + size // 4))).values())
    tokens = [[rng.randint(0, 9) / 10 for _ in weights[1:]] for _ in range(size)]
    return weights, [[*token, rng.randint(1, 9) / 100] for token in tokens]


LOWER = {"a": 0.5, "b": 0.3, "c": 0.15, "d": 0.05}
ROWS = [{}, {"a": 1}, {"b": 5}, {"a": 4, "c": 1}, {"a": 1, "b": 2, "c": 3, "d": 4}]
BACKOFFS = [*((row, LOWER, 0.75) for row in ROWS), ({"a": 2}, {"a": 1.0}, 0.5)]

TASKS = {
    "add_k": Task(
        lambda row, vocabulary, k: smoothed(row, vocabulary, "add-k", k=k),
        edge_cases=[(row, [*LOWER], k) for k in (1, 0.5) for row in ROWS],
        generate=lambda rng, size: (*random_row(rng, size), rng.choice([0.01, 0.5, 1, 2])),
    ),
    "witten_bell": Task(
        lambda row, vocabulary: smoothed(row, vocabulary, "witten-bell"),
        edge_cases=[(row, [*LOWER]) for row in ROWS],
        generate=random_row,
    ),
    "katz": Task(
        lambda row, lower, d: backed_by(row, lower, "katz", d),
        edge_cases=BACKOFFS,
        generate=random_backoff,
    ),
    "continuation": Task(
        continuation_of,
        edge_cases=[
            ({"<s>": {"a": 3}},),
            ({"a": {"a": 1, "b": 4}, "b": {}},),
            ({"<s>": {"a": 2, "b": 1}, "a": {"b": 2}, "b": {"b": 1, "</s>": 3}},),
        ],
        generate=random_table,
    ),
    "kneser_ney": Task(
        lambda row, lower, d: backed_by(row, lower, "kneser-ney", d),
        edge_cases=BACKOFFS,
        generate=random_backoff,
    ),
    "em_round": Task(
        new_weights,
        edge_cases=[
            ([0.5, 0.5], [[0.2, 0.2]]),
            ([0.9, 0.1], [[0.1, 0.3]]),
            ([0.5, 0.5], [[0.9, 0.1], [0.0, 0.01]]),
            ([0.2, 0.3, 0.5], [[0.0, 0.5, 0.1], [0.0, 0.0, 0.1]]),
        ],
        generate=random_mixture,
    ),
}
