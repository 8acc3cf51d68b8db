"""Hidden cases for the similarity lab. The library is the oracle."""

import math
from random import Random

import numpy as np

from nlpkit.checks import Task
from nlpkit.core.graphs import reachable
from nlpkit.semantics import Cooccurrences, closeness, correlation

WORDS = ["tea", "Tea", "hot", "cup", "bus", "road", "the", "we"]
CONCEPTS = ["thing", "ant", "bee", "cat", "dog", "eel", "fox", "gnu", "hen", "ibis", "jay"]


def close(got: object, expected: object, *_: object) -> bool:
    """Sums of logarithms, and of products that cancel, may miss 0 by a little."""
    if isinstance(expected, dict):
        return got.keys() == expected.keys() and all(close(got[k], expected[k]) for k in expected)
    return math.isclose(got, expected, rel_tol=1e-7, abs_tol=1e-9)


def wu_palmer(a: str, b: str, parents: dict) -> float:
    def above(concept: str) -> list:
        return reachable([concept], lambda each: filter(None, [parents[each]]))

    subsumer = next(concept for concept in above(a) if concept in above(b))
    return 2 * len(above(subsumer)) / (len(above(a)) + len(above(b)))


def counted(sentences: list, window: int) -> dict:
    if not (sentences := [sentence for sentence in sentences if len(sentence) > 1]):
        return {}
    table = Cooccurrences.from_windows(sentences, window=window)
    return {w: {c: int(n) for c, n in zip(table.contexts, table[w]) if n} for w in table.words}


def weighed(counts: dict) -> dict:
    if not counts:
        return {}
    table = Cooccurrences.from_counts({(w, c): n for w in counts for c, n in counts[w].items()})
    rows = {w: dict(zip(table.contexts, table.ppmi()[w].tolist())) for w in counts}
    return {w: {c: rows[w][c] for c in counts[w]} for w in counts}


def aligned(u: dict, v: dict) -> list:
    return [np.array([vector.get(c, 0) for c in u | v], float) for vector in (u, v)]


def spearman(xs: list, ys: list) -> float:
    ratings = [(str(n), "", x) for n, x in enumerate(xs)]
    return correlation(lambda n, _: ys[int(n)], ratings).spearman


def random_hierarchy(rng: Random, size: int) -> tuple:
    names = CONCEPTS[: 3 + size]
    links = [(name, rng.choice(names[max(0, n - 3) : n] or [None])) for n, name in enumerate(names)]
    return rng.choice(names), rng.choice(names), dict(rng.sample(links, len(links)))


def random_corpus(rng: Random, size: int) -> tuple:
    words = rng.sample(WORDS, 2 + size // 3)
    sentences = [rng.choices(words, k=rng.randint(1, 2 + size // 2)) for _ in range(1 + size // 3)]
    return sentences, rng.randint(1, 3)


def random_vector(rng: Random, size: int) -> dict:
    contexts = rng.sample(WORDS[: 3 + size // 2], rng.randint(1, 2 + size // 3))
    return {context: rng.randint(1, 9) for context in contexts}


def random_table(rng: Random, size: int) -> tuple:
    return ({word: random_vector(rng, size) for word in rng.sample(WORDS, 2 + size // 3)},)


def random_pair(rng: Random, size: int) -> tuple:
    return random_vector(rng, size), {c: n / 4 for c, n in random_vector(rng, size).items()}


def random_lists(rng: Random, size: int) -> tuple:
    def values() -> list:
        drawn = rng.sample(range(10), 2) + rng.choices(range(10), k=size)
        return rng.sample(drawn, len(drawn))

    return values(), [value / 10 for value in values()]


TREE = {"thing": None, "pet": "thing", "cat": "pet", "dog": "pet", "pug": "dog", "bus": "thing"}
PAIRS = [
    ({"hot": 2}, {"hot": 5}),
    ({"hot": 1}, {"road": 1}),
    ({"cup": 1, "hot": 2}, {"hot": 3, "cup": 1}),
    ({"cup": 3, "hot": 4}, {"hot": 1, "road": 2, "bus": 2}),
    ({"cup": 0, "hot": 0.5}, {"cup": 1.5, "hot": 0.25, "road": 0}),
]

TASKS = {
    "wu_palmer": Task(
        wu_palmer,
        edge_cases=[
            ("thing", "thing", {"thing": None}),
            *((*pair.split(), TREE) for pair in ["cat cat", "cat dog", "pug cat", "bus pug"]),
            *((*pair.split(), TREE) for pair in ["pet pug", "pug dog", "thing cat"]),
        ],
        generate=random_hierarchy,
    ),
    "count_contexts": Task(
        counted,
        edge_cases=[
            ([], 1),
            ([[], ["tea"]], 2),
            ([["go", "go"]], 1),
            ([["a", "b"], ["c", "A"], ["a", "b"]], 1),
            ([["a", "b", "c", "d", "e"]], 2),
            ([["a", "b", "c"]], 5),
        ],
        generate=random_corpus,
    ),
    "ppmi": Task(
        weighed,
        edge_cases=[
            ({},),
            ({"tea": {"hot": 3}},),
            ({"tea": {"hot": 1}, "bus": {"road": 3}},),
            ({"tea": {"the": 2, "cup": 3}, "bus": {"the": 7, "road": 1}},),
            ({"a": {"a": 1, "b": 4}, "b": {"a": 2}},),
        ],
        generate=random_table,
        judge=close,
    ),
    "cosine": Task(
        lambda u, v: closeness.cosine(*aligned(u, v)),
        edge_cases=[({}, {}), ({"hot": 1}, {}), ({"hot": 0}, {"hot": 2}), *PAIRS],
        generate=random_pair,
    ),
    "jensen_shannon": Task(
        lambda u, v: closeness.jensen_shannon(*aligned(u, v)),
        edge_cases=PAIRS,
        generate=random_pair,
        judge=close,
    ),
    "spearman": Task(
        spearman,
        edge_cases=[
            ([1, 2], [5, 3]),
            ([1, 2, 3], [1, 10, 1000]),
            ([3, 1, 4, 2], [0.2, 0.1, 0.3, 0.9]),
            ([1, 1, 2], [1, 2, 3]),
            ([5, 1, 5, 5, 2, 9], [0.3, 0.3, 0.1, 0.8, 0.2, 0.8]),
        ],
        generate=random_lists,
        judge=close,
    ),
}
