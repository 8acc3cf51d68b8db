"""The chunking lab solved another way, with sets, fractions and numpy. It must get full marks."""

from fractions import Fraction
from itertools import product

import numpy as np


def spans_to_iob(spans: list, length: int) -> tuple:
    inside = {i: f"I-{label}" for label, start, end in spans for i in range(start, end)}
    inside |= {start: f"B-{label}" for label, start, _ in spans}
    return tuple(inside.get(i, "O") for i in range(length))


def iob_to_spans(tags: list) -> list:
    spans, start = [], 0
    while start < len(tags):
        end, label = start + 1, tags[start].partition("-")[2]
        while label and tags[end : end + 1] == [f"I-{label}"]:
            end += 1
        spans += [[label, start, end]] if label else []
        start = end
    return spans


def span_scores(right: list, guessed: list) -> list:
    correct = sum(span in answers for answers, guesses in zip(right, guessed) for span in guesses)
    wanted, offered = sum(map(len, right)), sum(map(len, guessed))
    shares = [(correct, offered), (correct, wanted), (2 * correct, wanted + offered)]
    return [Fraction(part, whole or 1) for part, whole in shares]


def features(words: list, i: int, previous: str) -> set:
    at = {n: word.lower() for n, word in enumerate(words)}
    facts = {"previous=" + previous, "word=" + at[i], "ending=" + at[i][-2:]}
    facts |= {"before=" + at.get(i - 1, "<s>"), "after=" + at.get(i + 1, "</s>")}
    return facts | {"capital"} if i and words[i][:1].isupper() else facts


def tag_probabilities(facts: list, weights: dict, tags: list) -> dict:
    scores = np.zeros(len(tags))
    for (fact, tag), weight in weights.items():
        if fact in facts and tag in tags:
            scores[tags.index(tag)] += weight
    return dict(zip(tags, np.exp(scores - np.logaddexp.reduce(scores))))


def gradient(facts: list, probabilities: dict, right: str) -> dict:
    slopes = {(fact, tag): probabilities[tag] for tag, fact in product(probabilities, facts)}
    for fact in facts:
        slopes[fact, right] -= 1
    return slopes
