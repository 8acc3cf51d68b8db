"""Hidden cases for the ranking lab. The library is the oracle wherever it takes the same input."""

import math
from collections import Counter
from random import Random

from nlpkit import retrieval
from nlpkit.checks import Task
from nlpkit.retrieval.tfidf import Weighting

TERMS = ["rain", "maize", "price", "news"]
DF = {"rain": 2, "maize": 3, "price": 7, "news": 10}


def tfidf_of(terms: list, df: dict, total: int) -> dict:
    known = Counter(term for term in terms if term in df)
    steps = retrieval.tfidf_cosine(known, {}, df, total).steps
    return {step.term: step.weight for step in steps if isinstance(step, Weighting)}


def random_statistics(rng: Random) -> tuple:
    total = rng.randint(2, 50)
    return {term: rng.randint(1, total) for term in TERMS}, total


def random_text(rng: Random, size: int) -> tuple:
    return rng.choices([*TERMS, "zebra"], k=size), *random_statistics(rng)


def cosine_of(u: dict, v: dict) -> float:
    product = sum(u[term] * v[term] for term in u if term in v)
    return product / math.hypot(*u.values()) / math.hypot(*v.values()) if product else 0.0


def random_vector(rng: Random, size: int, terms: list = TERMS) -> dict:
    """Its weights are halves, so that sums are exact and a tie is a tie in any order of adding."""
    return {term: rng.randint(0, 6) / 2 for term in rng.sample(terms, min(4, 1 + size // 2))}


def bm25_of(
    query: list, document: list, df: dict, total: int, average: float, k1: float, b: float
) -> float:
    counts, brake = Counter(document), k1 * (1 - b + b * len(document) / average)
    return math.fsum(
        retrieval.BM25().idf(df[term], total) * (k1 + 1) / (1 + brake / counts[term])
        for term in query
        if term in counts
    )


def random_scoring(rng: Random, size: int) -> tuple:
    texts = rng.choices([*TERMS, "zebra"], k=1 + size // 3), rng.choices(TERMS, k=size)
    settings = rng.choice([2, 3.5, 6]), rng.choice([0, 1.2, 2]), rng.choice([0, 0.5, 0.75, 1])
    return *texts, *random_statistics(rng), *settings


def best_of(query: dict, weights: dict, top: int) -> list:
    known = [term for term in query if term in weights]
    candidates = sorted({document for term in known for document in weights[term]})
    scores = [(d, sum(query[t] * weights[t].get(d, 0) for t in known)) for d in candidates]
    return sorted(scores, key=lambda pair: -pair[1])[:top]


def random_search(rng: Random, size: int) -> tuple:
    documents = range(1, size + 3)
    weights = {
        term: {d: rng.randint(0, 4) / 2 for d in sorted(rng.sample(documents, 1 + size // 3))}
        for term in TERMS
    }
    return random_vector(rng, size, [*TERMS, "zebra"]), weights, rng.randint(1, 5)


def ranks_of(links: dict, damping: float, rounds: int) -> dict:
    return retrieval.pagerank(links, damping=float(damping), rounds=rounds).scores


def random_web(rng: Random, size: int) -> tuple:
    pages = "ABCDEF"[: 2 + size // 2]
    links = {page: rng.sample(pages, rng.randint(0, 2)) for page in pages}
    return links, rng.choice([0.5, 0.85, 0.9]), rng.randint(1, 4)


WEIGHTS = {"rain": {2: 1.0, 3: 0.5}, "maize": {1: 1.0, 3: 2.0}, "news": {4: 0.0}}
WEB = {"A": ["B", "C"], "B": ["C"], "C": ["A"]}

TASKS = {
    "tfidf_vector": Task(
        tfidf_of,
        edge_cases=[
            (terms.split(), DF, 10)
            for terms in ["", "zebra", "news", "rain", "maize", "rain price rain rain zebra"]
        ],
        generate=random_text,
    ),
    "cosine": Task(
        cosine_of,
        edge_cases=[
            ({}, {}),
            ({"rain": 0.0}, {"rain": 2.0}),
            ({"rain": 1.0}, {"maize": 1.0}),
            ({"rain": 2.0}, {"rain": 3.0}),
            ({"rain": 1.0}, {"rain": 3.0, "maize": 4.0}),
            ({"rain": 1.0, "maize": 2.0}, {"maize": 1.0, "rain": 2.0}),
        ],
        generate=lambda rng, size: (random_vector(rng, size), random_vector(rng, size)),
    ),
    "bm25": Task(
        bm25_of,
        edge_cases=[
            (query.split(), document.split(), DF, 10, *settings)
            for query, document, *settings in [
                ("", "rain", 2, 1.5, 0.75),
                ("rain", "", 2, 1.5, 1),
                ("rain", "rain", 1, 1.5, 0.75),
                ("news", "news", 2, 1.5, 0.75),
                ("rain rain", "rain maize", 2, 1.5, 0.75),
                ("rain zebra", "rain rain maize", 2, 1.2, 0.5),
                ("rain maize", "rain rain", 2, 0, 0.75),
            ]
        ],
        generate=random_scoring,
    ),
    "best_documents": Task(
        best_of,
        edge_cases=[
            ({}, WEIGHTS, 3),
            ({"zebra": 1}, WEIGHTS, 3),
            ({"rain": 1}, WEIGHTS, 0),
            ({"rain": 2}, WEIGHTS, 5),
            ({"news": 1}, WEIGHTS, 5),
            ({"rain": 1, "maize": 1}, WEIGHTS, 2),
        ],
        generate=random_search,
    ),
    "pagerank": Task(
        ranks_of,
        edge_cases=[
            ({"A": []}, 0.85, 1),
            ({"A": ["A", "B"], "B": ["A"]}, 0.85, 1),
            ({"A": ["B"], "B": []}, 0.85, 1),
            (WEB, 0.85, 0),
            (WEB, 0, 1),
            (WEB, 1, 1),
            (WEB, 0.85, 2),
        ],
        generate=random_web,
    ),
}
