"""Hidden cases for the evaluation lab. The library is the oracle."""

from random import Random

from nlpkit import retrieval
from nlpkit.checks import Task, equal

DOCUMENTS = list("abcdefghijkl")
TERMS = ["car", "start", "battery", "race", "engine", "fuel"]


def points_of(ranking: list, relevant: set) -> list:
    steps = retrieval.judge(ranking, relevant).steps
    return [(step.scores.precision, step.scores.recall) for step in steps]


def curve_of(points: list) -> list:
    """Work back from the points to a ranking that has them."""
    found = [round(precision * rank) for rank, (precision, _) in enumerate(points, 1)]
    hits = [n for n, (before, now) in enumerate(zip([0, *found], found)) if now > before]
    missed = round(len(hits) / points[-1][1]) - len(hits) if hits else 0
    return retrieval.judge(range(len(points)), [*hits, *range(-missed, 0)]).curve


def moved(query: dict, relevant: list, irrelevant: list, *factors: float) -> dict:
    named = dict(zip(["alpha", "beta", "gamma"], factors))
    return retrieval.rocchio(query, relevant, irrelevant, **named).query


def same_weights(got: dict, expected: dict, *_: object) -> bool:
    """Weights that cancel may leave a speck above 0."""
    return equal({term: w for term, w in got.items() if not 0 < w < 1e-9}, expected)


def unseen(run: dict, judgements: dict, seen: dict) -> tuple:
    left = {q: judgements[q] - seen[q] for q in run if not judgements[q] <= seen[q]}
    return {q: [d for d in run[q] if d not in seen[q]] for q in left}, left


def some(rng: Random, size: int, least: int = 1) -> list:
    return rng.sample(DOCUMENTS[: 3 + size], rng.randint(least, 2 + size))


def random_ranking(rng: Random, size: int) -> tuple:
    return some(rng, size), set(some(rng, size))


def random_run(rng: Random, size: int) -> tuple:
    queries = ["q1", "q2", "q3"][: 1 + size // 3]
    return {q: some(rng, size // 2) for q in queries}, {q: set(some(rng, 1)) for q in queries}


def random_grades(rng: Random, size: int) -> tuple:
    grades = {document: rng.randint(0, 3) for document in some(rng, size)}
    return some(rng, size), grades, rng.randint(1, 2 + size)


def random_feedback(rng: Random, size: int) -> tuple:
    def vector() -> dict:
        return {t: rng.randint(1, 8) / 2 for t in rng.sample(TERMS[: 3 + size // 3], 1 + size // 4)}

    good, bad = ([vector() for _ in range(rng.randint(0, 1 + size // 3))] for _ in range(2))
    return vector(), good, bad, rng.choice([1, 0.5]), rng.choice([0.75, 1]), rng.choice([0.15, 0.5])


def random_seen(rng: Random, size: int) -> tuple:
    run, judgements = random_run(rng, size)
    return run, judgements, {q: set(some(rng, 0, least=0)) for q in run}


RANKINGS = [
    ([], {"a"}),
    (["a"], {"a"}),
    (["a", "b"], {"z"}),
    (["a", "b", "c"], {"b", "c"}),
    (["a", "b", "c", "d"], {"a", "d", "z"}),
    (["a", "b", "c", "x"], set("abcdefghij")),
]

TASKS = {
    "precision_recall": Task(points_of, edge_cases=RANKINGS, generate=random_ranking),
    "interpolate": Task(
        curve_of,
        edge_cases=[(points_of(*case),) for case in RANKINGS],
        generate=lambda rng, size: (points_of(*random_ranking(rng, size)),),
    ),
    "mean_average_precision": Task(
        lambda run, judgements: retrieval.evaluate(run, judgements).map,
        edge_cases=[
            *(({"q1": ranking}, {"q1": relevant}) for ranking, relevant in RANKINGS),
            ({}, {"q1": {"a"}}),
            ({"q1": ["a"]}, {"q1": {"a"}, "q2": {"b"}}),
            ({"q1": ["b", "a"], "q2": ["a"]}, {"q1": {"a"}}),
            ({"q1": ["a"], "q2": ["a", "b", "c"]}, {"q1": {"a"}, "q2": {"b", "c", "z"}}),
        ],
        generate=random_run,
    ),
    "ndcg": Task(
        lambda ranking, grades, k: retrieval.judge(ranking, grades).ndcg(k),
        edge_cases=[
            ([], {"a": 1}, 3),
            (["a"], {}, 1),
            (["a"], {"a": 0}, 2),
            (["a", "b"], {"a": 3, "b": 2}, 1),
            (["a"], {"a": 1, "y": 2, "z": 3}, 5),
            (["a", "b", "c", "d"], {"a": 1, "c": 3, "d": 2}, 3),
        ],
        generate=random_grades,
    ),
    "rocchio": Task(
        moved,
        edge_cases=[
            ({}, [], [], 1, 0.75, 0.15),
            ({"car": 2}, [], [], 0.5, 0.75, 0.15),
            ({"car": 1}, [{"car": 2, "fuel": 4}, {"car": 1}], [], 1, 0.75, 0.15),
            ({"car": 1, "start": 1}, [], [{"start": 2, "race": 1}], 1, 0.75, 0.5),
            ({"car": 1}, [{"fuel": 3}], [{"car": 1, "fuel": 1}, {"race": 2}], 0, 1, 0.5),
        ],
        generate=random_feedback,
        judge=same_weights,
    ),
    "residual": Task(
        unseen,
        edge_cases=[
            ({}, {}, {}),
            ({"q1": ["b", "a"]}, {"q1": {"a"}}, {"q1": set()}),
            ({"q1": ["a", "b"]}, {"q1": {"a"}}, {"q1": {"a"}}),
            ({"q1": ["a"]}, {"q1": {"a", "z"}}, {"q1": {"a"}}),
            ({"q1": ["d", "c", "b", "a"]}, {"q1": {"a", "c"}}, {"q1": {"b", "c", "x"}}),
        ],
        generate=random_seen,
    ),
}
