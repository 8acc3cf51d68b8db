"""The n-grams lab solved another way, with a sliding window and fractions. It must pass too."""

from fractions import Fraction

import numpy as np


def windows(sentence: list, n: int) -> list:
    window, found = ("<s>",) * n, []
    for word in (*sentence, "</s>"):
        window = (*window[1:], word)
        found.append(window)
    return found


def count_ngrams(corpus: list, n: int) -> dict:
    everything = [window for sentence in corpus for window in windows(sentence, n)]
    return {window: everything.count(window) for window in sorted(set(everything))}


def estimate(counts: dict) -> dict:
    contexts = {ngram[:-1] for ngram in counts}
    totals = {h: sum(c for ngram, c in counts.items() if ngram[:-1] == h) for h in contexts}
    return {ngram: Fraction(count, totals[ngram[:-1]]) for ngram, count in counts.items()}


def sentence_probability(sentence: list, model: dict, n: int) -> float:
    return np.prod([model.get(window, 0.0) for window in windows(sentence, n)])


def perplexity(corpus: list, model: dict, n: int) -> float:
    chances = [model.get(window, 0) for sentence in corpus for window in windows(sentence, n)]
    return 2 ** -np.log2(chances).mean() if all(chances) else float("inf")


def followers(typed: list, model: dict, n: int) -> list:
    context = windows(typed, n)[-1][:-1]
    return [(ngram[-1], model[ngram]) for ngram in sorted(model) if ngram[:-1] == context]


def suggest(typed: list, model: dict, n: int, k: int) -> tuple:
    ranked = sorted((-p, word) for word, p in followers(typed, model, n) if word != "</s>")
    return tuple(word for _, word in ranked[:k])


def generate(model: dict, n: int, draws: list) -> list:
    words: list = []
    while len(words) < len(draws) and "</s>" not in words:
        choices, chances = zip(*followers(words, model, n))
        words.append(choices[np.searchsorted(np.cumsum(chances), draws[len(words)])])
    return [word for word in words if word != "</s>"]
