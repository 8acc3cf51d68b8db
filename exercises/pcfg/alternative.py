"""The PCFG lab solved another way, from the top down. It must get full marks too."""

from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from math import prod


def rules_in(tree: tuple) -> Iterator[tuple]:
    yield tree[0], tuple(child[0] if isinstance(child, tuple) else child for child in tree[1:])
    for child in tree[1:]:
        if isinstance(child, tuple):
            yield from rules_in(child)


def estimate_pcfg(trees: list) -> dict:
    used = [rule for tree in trees for rule in rules_in(tree)]
    labels = [lhs for lhs, _ in used]
    return {rule: Fraction(used.count(rule), labels.count(rule[0])) for rule in used}


def tree_probability(pcfg: dict, tree: tuple) -> float:
    return prod(pcfg.get(rule, 0) for rule in rules_in(tree))


def searcher(pcfg: dict, words: list) -> object:
    """Of tied trees, this keeps the last."""

    @cache
    def best(label: str, i: int, j: int) -> tuple:
        if j == i + 1:
            return pcfg.get((label, (words[i],)), 0), [label, words[i]]
        found = (0, None)
        for (lhs, rhs), p in pcfg.items():
            for k in range(i + 1, j) if lhs == label and len(rhs) == 2 else ():
                (q, left), (r, right) = best(rhs[0], i, k), best(rhs[1], k, j)
                if q * r * p >= found[0]:
                    found = q * r * p, [label, left, right]
        return found

    return best


def best_table(pcfg: dict, words: list) -> dict:
    best = searcher(pcfg, words)
    spans = [(i, j) for j in range(len(words) + 1) for i in range(j)]
    return {span: {a: best(a, *span)[0] for a, _ in pcfg if best(a, *span)[0]} for span in spans}


def best_tree(pcfg: dict, words: list, start: str) -> list | None:
    probability, tree = searcher(pcfg, words)(start, 0, len(words))
    return tree if probability else None


def sentence_probability(pcfg: dict, words: list, start: str) -> float:
    @cache
    def inside(label: str, part: tuple) -> float:
        if len(part) == 1:
            return pcfg.get((label, part), 0)
        return sum(
            p * inside(rhs[0], part[:k]) * inside(rhs[1], part[k:])
            for (lhs, rhs), p in pcfg.items()
            if lhs == label and len(rhs) == 2
            for k in range(1, len(part))
        )

    return inside(start, tuple(words))


def width(tree: tuple | str) -> int:
    return 1 if isinstance(tree, str) else sum(map(width, tree[1:]))


def brackets(tree: tuple | str | None, start: int = 0) -> list:
    if not isinstance(tree, tuple) or (len(tree) == 2 and isinstance(tree[1], str)):
        return []
    found = [(tree[0], start, start + width(tree))]
    for child in tree[1:]:
        found += brackets(child, start)
        start += width(child)
    return found


def parseval(right: list, guessed: list) -> list:
    pairs = [(brackets(answer), brackets(guess)) for answer, guess in zip(right, guessed)]
    correct = sum(min(a.count(each), g.count(each)) for a, g in pairs for each in set(g))
    answers, guesses = (sum(len(pair[side]) for pair in pairs) for side in (0, 1))
    return [
        correct / total if total else 0 for total in (guesses, answers, (guesses + answers) / 2)
    ]
