"""Hidden cases for the chunking lab. The library is the oracle."""

import math
from random import Random

import numpy as np

from nlpkit import tagging
from nlpkit.checks import CheckFailed, Task
from nlpkit.tagging.memm import log_softmax

IOB = ["O", "O", "B-NP", "I-NP", "I-NP", "B-PER", "I-PER"]
WORDS = ["The", "dog", "Zomba", "a", "I", "walked", "42", "NATO", "eBay", "McCoy", "पानी", "."]
FACTS = ["word=the", "ending=ed", "capital", "previous=O", "after=</s>"]
TAGS = ["B-NP", "I-NP", "O", "B-PER"]


def random_tags(rng: Random, size: int) -> list:
    return rng.choices(IOB, k=2 + size)


def spans_of(tags: str | list) -> list:
    return [tuple(span) for span in tagging.iob_to_spans(tags)]


def random_spans(rng: Random, size: int) -> tuple:
    spans = spans_of(tags := random_tags(rng, size))
    return rng.sample(spans, len(spans)), len(tags)


def random_guesses(rng: Random, size: int) -> tuple:
    right = [random_tags(rng, size // 2) for _ in range(1 + size // 3)]
    guessed = [[rng.choice([tag] * 20 + IOB) for tag in tags] for tags in right]
    return [*map(spans_of, right)], [*map(spans_of, guessed)]


def corpora(right: str, guessed: str) -> tuple:
    return tuple([spans_of(tags) for tags in side.split(";")] for side in (right, guessed))


def scores_of(right: list, guessed: list) -> tuple:
    length = max((end for spans in right + guessed for _, _, end in spans), default=0)
    sides = ([tagging.spans_to_iob(s, length) for s in side or [[]]] for side in (right, guessed))
    score = tagging.evaluate_spans(*sides)
    return score.precision, score.recall, score.f1


def features_of(words: list, i: int, previous: str) -> list:
    before, word, after = ["<s>", *map(str.lower, words), "</s>"][i : i + 3]
    values = {
        "word": word,
        "ending": word[-2:],
        "before": before,
        "after": after,
        "previous": previous,
    }
    return [f"{k}={v}" for k, v in values.items()] + ["capital"] * (i > 0 and words[i][0].isupper())


def random_position(rng: Random, size: int) -> tuple:
    words = rng.choices(WORDS, k=1 + size // 2)
    return words, rng.randrange(len(words)), rng.choice(IOB)


def probabilities_of(facts: list, weights: dict, tags: list) -> dict:
    votes = np.array([sum(weights.get((fact, tag), 0) for fact in facts) for tag in tags], float)
    return dict(zip(tags, np.exp(log_softmax(votes)).tolist()))


def random_votes(rng: Random, size: int) -> tuple:
    tags, facts = TAGS[: 2 + size // 4], rng.sample(FACTS, 1 + size // 3)
    weights = {
        (rng.choice([*facts, FACTS[0]]), rng.choice(tags)): rng.randint(-20, 20) / 10
        for _ in range(2 + size)
    }
    return facts, weights, tags


def random_outcome(rng: Random, size: int) -> tuple:
    facts, _, tags = random_votes(rng, size)
    draws = rng.choices(tags, k=20)
    return facts, {tag: draws.count(tag) / 20 for tag in tags}, rng.choice(tags)


def gradient_of(facts: list, probabilities: dict, right: str) -> dict:
    return {(f, tag): p - (tag == right) for f in facts for tag, p in probabilities.items()}


def are_close(got: dict, right: dict, *_: object) -> bool:
    if any(map(math.isnan, got.values())):
        raise CheckFailed("nan comes of inf / inf or 0 / 0. Subtract the largest score before exp.")
    return got.keys() == right.keys() and all(
        math.isclose(got[key], p, abs_tol=1e-9) for key, p in right.items()
    )


TASKS = {
    "spans_to_iob": Task(
        tagging.spans_to_iob,
        edge_cases=[
            ([], 0),
            ([], 2),
            ([("NP", 0, 1)], 1),
            ([("NP", 0, 1)], 3),
            ([("NP", 0, 1), ("NP", 1, 3)], 3),
            ([("LOC", 3, 4), ("NP-TMP", 0, 2)], 5),
        ],
        generate=random_spans,
    ),
    "iob_to_spans": Task(
        spans_of,
        edge_cases=[
            (tags.split(),)
            for tags in [
                "",
                "O",
                "B-NP",
                "B-NP I-NP O",
                "B-NP B-NP O",
                "O I-NP O",
                "B-NP O I-NP I-NP",
                "B-PER I-LOC O",
                "B-NP-TMP I-NP-TMP O",
                "B-INTJ B-BRAND I-BRAND",
            ]
        ],
        generate=lambda rng, size: (random_tags(rng, size),),
    ),
    "span_scores": Task(
        scores_of,
        edge_cases=[
            ([], []),
            corpora("O", "O"),
            corpora("B-NP", "O"),
            corpora("O", "B-NP"),
            corpora("B-PER B-NP", "B-LOC B-NP"),
            corpora("B-NP B-NP", "B-NP O"),
            corpora("B-NP O; O B-NP", "O B-NP; B-NP O"),
            corpora("B-NP; B-NP B-NP B-NP", "B-NP; B-NP B-NP I-NP"),
        ],
        generate=random_guesses,
    ),
    "features": Task(
        features_of,
        edge_cases=[
            (["I"], 0, "<s>"),
            (["The", "dog"], 0, "<s>"),
            (["Ask", "McCoy", "Now"], 1, "O"),
            (["join", "NATO"], 1, "B-NP"),
            (["pay", "42"], 1, "O"),
            (["ठंडा", "पानी"], 1, "B-NP"),
        ],
        generate=random_position,
        judge=lambda got, right, *_: sorted(got) == sorted(right),
    ),
    "tag_probabilities": Task(
        probabilities_of,
        edge_cases=[
            ([], {}, ["O"]),
            (["capital"], {}, ["B-NP", "O"]),
            (["capital"], {("capital", "B-NP"): 2.0, ("word=the", "O"): 1.0}, ["B-NP", "O"]),
            (FACTS[:2], {("word=the", "O"): -1.0, ("ending=ed", "O"): 3.0}, TAGS[:3]),
            (["capital"], {("capital", "B-NP"): 1000.0, ("capital", "O"): 999.0}, ["B-NP", "O"]),
            (["capital"], {("capital", "B-NP"): -1000.0, ("capital", "O"): -999.0}, ["B-NP", "O"]),
            (["capital"], {("capital", "B-NP"): -1000.0, ("capital", "O"): 1000.0}, ["B-NP", "O"]),
        ],
        generate=random_votes,
        judge=are_close,
    ),
    "gradient": Task(
        gradient_of,
        edge_cases=[
            ([], {"O": 1.0}, "O"),
            (["capital"], {"B-NP": 0.0, "O": 1.0}, "O"),
            (["capital"], {"B-NP": 0.25, "O": 0.75}, "O"),
            (FACTS[:2], {"B-NP": 0.2, "I-NP": 0.3, "O": 0.5}, "B-NP"),
        ],
        generate=random_outcome,
    ),
}
