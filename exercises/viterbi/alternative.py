"""The Viterbi lab solved another way, with fractions and numpy. It must get full marks too."""

from fractions import Fraction

import numpy as np


def normalized(pairs: list) -> dict:
    table: dict = {}
    for given, outcome in pairs:
        total = sum(first == given for first, _ in pairs)
        table.setdefault(given, {})[outcome] = Fraction(pairs.count((given, outcome)), total)
    return table


def estimate_transitions(corpus: list) -> dict:
    padded = [["<s>"] + [pair[1] for pair in sentence] + ["</s>"] for sentence in corpus]
    return normalized([(tags[i - 1], tags[i]) for tags in padded for i in range(1, len(tags))])


def estimate_emissions(corpus: list) -> dict:
    words = [word for sentence in corpus for word, _ in sentence]
    tags = [tag for sentence in corpus for _, tag in sentence]
    return normalized([(t, w if words.count(w) > 1 else "<unk>") for w, t in zip(words, tags)])


def viterbi_table(words: list, transitions: dict, emissions: dict) -> list:
    if not words:
        return []
    earlier = viterbi_table(words[:-1], transitions, emissions)
    last = dict.fromkeys(emissions, 0.0)
    for before, value in (earlier[-1] if earlier else {"<s>": 1.0}).items():
        for tag in last.keys() & transitions[before].keys():
            product = emissions[tag].get(words[-1], 0) * transitions[before][tag] * value
            last[tag] = max(last[tag], product)
    return [*earlier, last]


def best_path(table: list, transitions: dict) -> tuple | None:
    tags = ("</s>",)
    for t in range(len(table) - 1, -1, -1):
        ranked = sorted(table[t], key=lambda q: table[t][q] * transitions[q].get(tags[0], 0))
        if not table[t][ranked[-1]] * transitions[ranked[-1]].get(tags[0], 0):
            return None
        tags = (ranked[-1], *tags)
    return tags[:-1]


def tag_sentence(words: list, transitions: dict, emissions: dict) -> list | None:
    tags, vocabulary = sorted(emissions, reverse=True), set().union(*emissions.values())
    moves = np.log2([[transitions[q].get(r, 0) for r in [*tags, "</s>"]] for q in [*tags, "<s>"]])
    score, paths = np.log2([0] * len(tags) + [1]), [[]] * (len(tags) + 1)
    for word in words:
        says = [emissions[q].get(word if word in vocabulary else "<unk>", 0) for q in tags]
        total = score[:, None] + moves[:, :-1] + np.log2(says)
        paths = [paths[q] + [tag] for q, tag in zip(total.argmax(0), tags)] + [[]]
        score = np.append(total.max(0), -np.inf)
    score += moves[:, -1]
    return [] if not words else paths[score.argmax()] if np.isfinite(score).any() else None
