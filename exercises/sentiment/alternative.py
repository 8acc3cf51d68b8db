"""The sentiment lab solved another way, by looking back from each token. It must pass too."""

import math
from fractions import Fraction

NEGATORS = {"not", "n't", "no", "never"}
BREAKS = {".", ",", ";", ":", "!", "?", "but"}
INTENSIFIERS = {"slightly": 0.5, "very": 1.5, "really": 1.5, "extremely": 2}


def same_clause(tokens: list, i: int, j: int) -> bool:
    return BREAKS.isdisjoint(tokens[min(i, j) : max(i, j) + 1])


def negated(tokens: list) -> list:
    return [
        any(tokens[j] in NEGATORS and same_clause(tokens, i, j) for j in range(i))
        for i in range(len(tokens))
    ]


def polarity(tokens: list, flags: list, lexicon: dict) -> float:
    return sum(
        lexicon.get(token, 0)
        * INTENSIFIERS.get(before, 1)
        * (-0.5) ** flags[i]
        / 2 ** tokens[i:].count("but")
        for i, (before, token) in enumerate(zip(["", *tokens], tokens))
    )


def learn_lexicon(examples: list, least: int) -> dict:
    def chance(word: str, label: str) -> Fraction:
        held = [word in tokens for tokens, its in examples if its == label]
        return Fraction(sum(held) + 1, len(held) + 2)

    return {
        word: math.log(chance(word, "positive") / chance(word, "negative"))
        for text, _ in examples
        for word in text
        if sum(word in tokens for tokens, _ in examples) >= least
    }


def aspect_totals(tokens: list, values: list, aspects: dict) -> dict:
    given = []
    for i, value in enumerate(values):
        outwards = [j for gap in range(len(tokens)) for j in (i + gap, i - gap)]
        near = [tokens[j] for j in outwards if 0 <= j < len(tokens) and same_clause(tokens, i, j)]
        given += [(aspects[token], value) for token in near if value and token in aspects][:1]
    return {aspect: sum(v for its, v in given if its == aspect) for aspect, _ in given}


def swap(tokens: list, pairs: list) -> list:
    for a, b in pairs:
        tokens = [b if token == a else a if token == b else token for token in tokens]
    return list(tokens)
