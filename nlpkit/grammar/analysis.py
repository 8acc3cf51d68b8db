"""Facts about a grammar that are found by going over its rules until nothing changes."""

from collections.abc import Hashable, Mapping, Sequence
from math import isclose, prod
from typing import TypeVar

from nlpkit.core.graphs import dependency_order
from nlpkit.core.probability import Probability
from nlpkit.grammar.rules import Rule, Terminal

Unknown = TypeVar("Unknown", bound=Hashable)
MAX_SWEEPS = 10_000


def productive(rules: Sequence[Rule], using_words: bool = True) -> frozenset[str]:
    """The nonterminals that derive some string of words or, without words, the empty string."""
    found: set[str] = set()
    while new := {
        rule.lhs
        for rule in rules
        if rule.lhs not in found
        and all(using_words if isinstance(s, Terminal) else s in found for s in rule.rhs)
    }:
        found |= new
    return frozenset(found)


def solve(
    equations: Mapping[Unknown, Sequence[tuple[Probability, Sequence[Unknown]]]],
) -> dict[Unknown, Probability]:
    """The least solution of equations x = w₁·y·z + w₂·…, each a list of (weight, unknowns).

    Without a cycle it is exact. With one, it is the limit of an endless sum, as a float.
    """
    value: dict[Unknown, Probability] = dict.fromkeys(equations, 0)
    needs = {x: [y for _, ys in terms for y in ys] for x, terms in equations.items()}
    if (order := dependency_order(needs)) is not None:
        for x in order:
            value[x] = sum(weight * prod(value[y] for y in ys) for weight, ys in equations[x])
        return value
    for _ in range(MAX_SWEEPS):
        before = dict(value)
        for x, terms in equations.items():
            value[x] = float(sum(weight * prod(value[y] for y in ys) for weight, ys in terms))
        if all(isclose(before[x], value[x], rel_tol=1e-15) for x in value):
            break
    return value
