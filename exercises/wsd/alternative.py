"""The sense disambiguation lab solved another way. It must get full marks too."""

import numpy as np


def lesk_scores(word: str, sentence: list, glosses: dict, stop_words: set) -> dict:
    scores = dict.fromkeys(sorted(glosses, reverse=True), 0)
    for token in set(map(str.lower, sentence)):
        for sense in scores:
            if token != word and token not in stop_words:
                scores[sense] += token in map(str.lower, glosses[sense])
    return scores


def features(words: list, position: int, window: int, stop_words: set) -> frozenset:
    found = []
    for step, pattern in [(-1, "{} _"), (1, "_ {}")]:
        for distance in range(1, window + 1):
            if 0 <= (at := position + step * distance) < len(words):
                found += [pattern.format(words[at])] * (distance == 1)
                found += ["near " + words[at]] * (words[at] not in stop_words)
    return frozenset(found)


def learn_rules(contexts: list, labels: list, threshold: float) -> list:
    rules = []
    for feature in sorted(set().union(*contexts)):
        seen = [label for context, label in zip(contexts, labels) if label and feature in context]
        for sense in set(seen):
            right = seen.count(sense)
            bits = np.log2(10 * right + 1) - np.log2(10 * (len(seen) - right) + 1)
            rules.append([feature, sense, bits])
    return sorted((rule for rule in rules if rule[2] >= threshold), key=lambda rule: -rule[2])


def first_few(rules: list, quota: int) -> tuple:
    senses = [sense for _, sense, _ in rules]
    return tuple(rule for n, rule in enumerate(rules) if senses[:n].count(senses[n]) < quota)


def label_all(contexts: list, seeds: dict, rules: list) -> list:
    labels = [None] * len(contexts)
    for feature, sense, _ in reversed(rules):
        labels = [sense if feature in c else old for c, old in zip(contexts, labels)]
    for n, context in enumerate(contexts):
        if named := set(map(seeds.get, context)) - {None}:
            labels[n] = None if len(named) > 1 else min(named)
    return labels
