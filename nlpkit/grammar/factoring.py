"""Left factoring: put off the choice between rules until they differ."""

from collections import Counter
from collections.abc import Sequence

from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rewriting import Change, Rewriting, primed, unweighted, with_rules
from nlpkit.grammar.rules import Rule, Symbol


def left_factor(grammar: Grammar) -> Rewriting:
    """A grammar for the same language in which no two rules for a symbol begin alike."""
    given = grammar = unweighted(grammar)
    changes = []
    for symbol in given.nonterminals:
        while prefix := longest_shared_prefix(grammar.rules_for(symbol)):
            changes.append(factor_out(grammar, symbol, prefix))
            grammar = changes[-1].after
    return Rewriting("common prefixes", given, changes)


def longest_shared_prefix(rules: Sequence[Rule]) -> tuple[Symbol, ...]:
    prefixes = Counter(rule.rhs[: n + 1] for rule in rules for n in range(len(rule.rhs)))
    return max((prefix for prefix, uses in prefixes.items() if uses > 1), key=len, default=())


def factor_out(grammar: Grammar, a: str, prefix: tuple[Symbol, ...]) -> Change:
    """A → α β | α γ becomes A → α A' and A' → β | γ."""
    tail, rules, n = primed(a, grammar), grammar.rules_for(a), len(prefix)
    sharing = [rule for rule in rules if rule.rhs[:n] == prefix]
    heads = [Rule(a, (*prefix, tail)) if rule in sharing else rule for rule in rules]
    tails = [Rule(tail, rule.rhs[n:]) for rule in sharing]
    return Change("factor_out", sharing[0], grammar, with_rules(grammar, a, heads + tails))
