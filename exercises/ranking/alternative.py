"""The ranking lab solved another way, with numpy. It must get full marks too."""

import heapq

import numpy as np


def tfidf_vector(terms: list, df: dict, total: int) -> dict:
    return {t: np.log10(10 * terms.count(t)) * -np.log10(df[t] / total) for t in df if t in terms}


def cosine(u: dict, v: dict) -> float:
    a, b = (np.array([each.get(term, 0) for term in u | v]) for each in (u, v))
    return (a / np.linalg.norm(a)) @ (b / np.linalg.norm(b)) if a.any() and b.any() else 0


def bm25(
    query: list, document: list, df: dict, total: int, average: float, k1: float, b: float
) -> float:
    shared = sorted(set(query) & set(document))
    tf = np.array([document.count(term) for term in shared])
    idf = np.log([(total + 1) / (df[term] + 0.5) for term in shared])
    saturated = (tf * k1 + tf) / (tf + k1 - k1 * b * (1 - len(document) / average))
    return (idf * saturated) @ [query.count(term) for term in shared]


def best_documents(query: dict, weights: dict, top: int) -> list:
    parts = [(d, query[t] * w) for t in weights if t in query for d, w in weights[t].items()]
    costs = {(-sum(part for other, part in parts if other == d), d) for d, _ in parts}
    return [[document, -cost] for cost, document in heapq.nsmallest(top, costs)]


def pagerank(links: dict, damping: float, rounds: int) -> dict:
    follow = np.array([[q in links[p] or not links[p] for q in links] for p in links], float)
    chain = damping * follow / follow.sum(1, keepdims=True) + (1 - damping) / len(links)
    return dict(zip(links, np.linalg.matrix_power(chain, rounds).mean(0)))
