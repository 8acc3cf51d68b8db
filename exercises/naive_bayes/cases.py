"""Hidden cases for the Naive Bayes lab. The library is the oracle."""

from random import Random

from scipy.special import softmax

from nlpkit.checks import Task
from nlpkit.classify import NaiveBayes, Scores, confusion
from nlpkit.core.probability import log

WORDS = ["win", "Win", "cash", "call", "me", "now", "free", "£"]
LABELS = ["spam", "ham", "work"]


def labelled(**texts: str) -> list:
    return [(text.split(), label) for label, some in texts.items() for text in some.split("/")]


def priors_of(examples: list) -> dict:
    model = NaiveBayes.train(examples) if examples else None
    return {label: model.prior(label) for _, label in examples}


def likelihoods_of(examples: list, k: float) -> dict:
    if not examples:
        return {}
    model = NaiveBayes.train(examples, k=k)
    words = sorted(model.vocabulary)
    return {c: {word: model.likelihood(word, c) for word in words} for c in model.labels}


def model_of(examples: list) -> tuple:
    return priors_of(examples), likelihoods_of(examples, 1)


def scores_of(document: list, priors: dict, likelihoods: dict) -> dict:
    return {
        label: log(priors[label]) + sum(log(row.get(word, 1)) for word in document)
        for label, row in likelihoods.items()
    }


def is_near(got: dict, expected: dict, *_: object) -> bool:
    return got.keys() == expected.keys() and all(abs(got[c] - expected[c]) <= 1e-9 for c in got)


def measures_of(right: list, guessed: list, label: str) -> tuple:
    by_label = confusion(right, guessed).by_label if right else {}
    scores = by_label.get(label, Scores(0, 0, 0))
    return scores.precision, scores.recall, scores.f1


def folds_of(items: list, n: int) -> list:
    places = range(len(items))
    return [([items[i] for i in places if (i - f) % n], items[f::n]) for f in range(n)]


def random_examples(rng: Random, size: int) -> list:
    words, labels = rng.sample(WORDS, 2 + size // 2), LABELS[: 2 + size // 5]
    return [(rng.choices(words, k=rng.randint(0, 4)), rng.choice(labels)) for _ in range(1 + size)]


def random_scores(rng: Random, size: int) -> tuple:
    low = rng.choice([0, 0, -800, -9000])
    return ({label: low - rng.randint(1, 60) / 10 for label in LABELS[: 2 + size // 5]},)


def random_guesses(rng: Random, size: int) -> tuple:
    labels = LABELS[: 2 + size // 5]
    return rng.choices(labels, k=1 + size), rng.choices(labels, k=1 + size), rng.choice(labels)


MAIL = labelled(spam="win win cash / Win", ham="call me / call me / me now", work="call now")
CORPORA = [[], labelled(spam="win"), labelled(spam="win win", ham="call / "), MAIL]
CORPORA.append(labelled(spam="win cash", ham=""))

TASKS = {
    "estimate_priors": Task(
        priors_of,
        edge_cases=[(examples,) for examples in CORPORA],
        generate=lambda rng, size: (random_examples(rng, size),),
    ),
    "estimate_likelihoods": Task(
        likelihoods_of,
        edge_cases=[*((examples, 1) for examples in CORPORA), (MAIL, 0.5), (labelled(ham=""), 2)],
        generate=lambda rng, size: (random_examples(rng, size), rng.choice([0.1, 0.5, 1, 2])),
    ),
    "log_scores": Task(
        scores_of,
        edge_cases=[
            (text.split(), *model_of(MAIL))
            for text in ["", "win", "win win", "lunch", "lunch Win me", "win me " * 500]
        ],
        generate=lambda rng, size: (
            rng.choices(WORDS, k=size),
            *model_of(random_examples(rng, size)),
        ),
    ),
    "posterior": Task(
        lambda scores: dict(zip(scores, softmax(list(scores.values())).tolist())),
        edge_cases=[
            ({"spam": -3.0},),
            ({"spam": -1.0, "ham": -2.0},),
            ({"spam": -1.0, "ham": -2.0, "work": -1.5},),
            ({"spam": -10_000.0, "ham": -9999.0},),
            ({"spam": -5000.0, "ham": -2.0},),
        ],
        generate=random_scores,
        judge=is_near,
    ),
    "measure": Task(
        measures_of,
        edge_cases=[
            (right.split(), guessed.split(), "spam")
            for right, guessed in [
                ("", ""),
                ("ham", "ham"),
                ("ham", "spam"),
                ("spam", "ham"),
                ("spam ham", "ham spam"),
                ("spam spam ham", "spam ham ham"),
                ("spam ham work work", "spam work ham spam"),
            ]
        ],
        generate=random_guesses,
    ),
    "make_folds": Task(
        folds_of,
        edge_cases=[
            (list(items), n) for items, n in [("ab", 2), ("abc", 2), ("aab", 3), ("gfedcba", 3)]
        ]
        + [(MAIL, 2)],
        generate=lambda rng, size: (rng.choices(WORDS, k=2 + size), rng.randint(2, 2 + size // 2)),
    ),
}
