"""The arithmetic that lets a rewritten grammar give each sentence its old probability.

In a grammar without probabilities every weight is None, and stays None.
"""

from collections.abc import Iterable
from fractions import Fraction
from math import prod

from nlpkit.core.graphs import reachable
from nlpkit.core.probability import Probability
from nlpkit.grammar.analysis import solve
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol

Weight = Probability | None


def times(*weights: Weight) -> Weight:
    known = [weight for weight in weights if weight is not None]
    return prod(known) if known else None


def merge(rules: Iterable[Rule]) -> list[Rule]:
    """One copy of each rule, with the weights of all its copies added up."""
    totals: dict[tuple[str, tuple[Symbol, ...]], Weight] = {}
    for lhs, rhs, weight in rules:
        totals[lhs, rhs] = None if weight is None else weight + (totals.get((lhs, rhs)) or 0)
    return [Rule(lhs, rhs, weight) for (lhs, rhs), weight in totals.items()]


def empty_weights(grammar: Grammar) -> dict[Symbol, Weight]:
    """For each nullable symbol, the probability that it derives the empty string."""
    nullable = [a for a in grammar.nonterminals if a in grammar.nullable]
    if not grammar.is_weighted:
        return dict.fromkeys(nullable)
    equations: dict[Symbol, list[tuple[Probability, tuple[Symbol, ...]]]] = {
        a: [(r.weight or 0, r.rhs) for r in grammar.rules_for(a) if grammar.nullable >= set(r.rhs)]
        for a in nullable
    }
    return dict(solve(equations))


def renormalize(rules: list[Rule], empty: dict[Symbol, Weight], start: str) -> list[Rule]:
    """Condition each symbol on deriving some word, so that its rules sum to 1 once more."""
    rest = {a: 1 - (p or 0) for a, p in empty.items() if a != start}

    def conditioned(lhs: str, rhs: tuple[Symbol, ...], weight: Weight) -> Weight:
        if weight is None or rest.get(lhs) == 0:
            return weight
        return Fraction(1) * weight * prod(rest.get(s, 1) for s in rhs) / rest.get(lhs, 1)

    return [rule._replace(weight=conditioned(*rule)) for rule in rules]


def unit_weights(grammar: Grammar, origin: str) -> dict[str, Weight]:
    """Each symbol that unit rules lead to from the origin, and the total weight of the ways."""

    def units(symbol: str) -> list[Rule]:
        return [rule for rule in grammar.rules_for(symbol) if rule.is_unit]

    targets = reachable([origin], lambda a: [str(rule.rhs[0]) for rule in units(a)])
    if not grammar.is_weighted:
        return dict.fromkeys(targets)
    equations: dict[str, list[tuple[Probability, list[str]]]] = {b: [] for b in targets}
    equations[origin].append((1, []))
    for a in targets:
        for rule in units(a):
            equations[str(rule.rhs[0])].append((rule.weight or 0, [a]))
    return dict(solve(equations))
