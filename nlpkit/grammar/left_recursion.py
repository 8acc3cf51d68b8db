"""Find left recursion, where A derives a string that begins with A, and remove it."""

from collections.abc import Callable, Iterator

from nlpkit.core.graphs import reachable
from nlpkit.grammar.cnf import (
    add_start,
    remove_empty_rules,
    remove_unit_rules,
    remove_useless_rules,
)
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rewriting import Change, Rewriting, check_size, primed, unweighted, with_rules
from nlpkit.grammar.rules import Rule, Terminal

Corners = Callable[[Rule], list[str]]


def left_corners(grammar: Grammar, rule: Rule) -> list[str]:
    """The nonterminals of a rule that have nothing before them, or only what can be empty."""
    corners = []
    for symbol in rule.rhs:
        if not isinstance(symbol, Terminal):
            corners.append(symbol)
        if symbol not in grammar.nullable:
            break
    return corners


def shortest_cycle(grammar: Grammar, symbol: str, corners: Corners) -> list[Rule]:
    """The fewest rules that lead from the symbol back to itself by corners; [] if none do."""
    ways: dict[str, list[Rule]] = {symbol: []}
    queue = [symbol]
    for a in queue:  # The list grows as we walk it.
        for rule in grammar.rules_for(a):
            for b in corners(rule):
                if b == symbol:
                    return [*ways[a], rule]
                if b not in ways:
                    ways[b] = [*ways[a], rule]
                    queue.append(b)
    return []


def find_cycle(grammar: Grammar, corners: Corners) -> list[Rule]:
    cycles = (shortest_cycle(grammar, symbol, corners) for symbol in grammar.nonterminals)
    return next(filter(None, cycles), [])


def left_recursion(grammar: Grammar) -> list[Rule]:
    """Rules by which some A derives a string that begins with A; [] if there are none."""
    return find_cycle(grammar, lambda rule: left_corners(grammar, rule))


def beginning_with(grammar: Grammar, a: str, b: str) -> list[Rule]:
    return [rule for rule in grammar.rules_for(a) if rule.rhs[:1] == (b,)]


def remove_direct(grammar: Grammar, a: str) -> Grammar:
    """A → A α | β becomes A → β A' and A' → α A' | ε."""
    alphas = [rule.rhs[1:] for rule in beginning_with(grammar, a, a) if len(rule.rhs) > 1]
    betas = [rule.rhs for rule in grammar.rules_for(a) if rule.rhs[:1] != (a,)]
    if not (alphas and betas):  # A → A says nothing, and with no β the recursion never ends.
        return with_rules(grammar, a, [Rule(a, beta) for beta in betas])
    tail = primed(a, grammar)
    heads = [Rule(a, (*beta, tail)) for beta in betas]
    tails = [Rule(tail, (*alpha, tail)) for alpha in alphas]
    return with_rules(grammar, a, [*heads, *tails, Rule(tail, ())])


def substitute(grammar: Grammar, a: str, b: str) -> Grammar:
    """With B → δ₁ | δ₂, the rule A → B γ becomes A → δ₁ γ | δ₂ γ."""
    rules = []
    for rule in grammar.rules_for(a):
        if rule.rhs[:1] == (b,):
            rules += [Rule(a, other.rhs + rule.rhs[1:]) for other in grammar.rules_for(b)]
        else:
            rules.append(rule)
    return with_rules(grammar, a, rules)


def paull(grammar: Grammar) -> Iterator[Change]:
    """Take the nonterminals in order. Substitute for earlier ones, and the recursion is direct."""
    order = grammar.nonterminals
    below = {a: [b for r in grammar.rules_for(a) for b in left_corners(grammar, r)] for a in order}
    for i, a in enumerate(order):
        for b in order[:i]:
            if (found := beginning_with(grammar, a, b)) and a in reachable([b], below.__getitem__):
                before, grammar = grammar, substitute(grammar, a, b)
                yield Change("substitute", found[0], before, grammar)
        if found := beginning_with(grammar, a, a):
            before, grammar = grammar, remove_direct(grammar, a)
            yield Change("remove_direct", found[0], before, grammar)


def without_empty_rules(grammar: Grammar) -> Grammar:
    check_size(sum(2 ** sum(s in grammar.nullable for s in rule.rhs) for rule in grammar.rules))
    started = add_start(grammar) if grammar.start in grammar.nullable else grammar
    return remove_useless_rules(remove_empty_rules(started))


def without_unit_rules(grammar: Grammar) -> Grammar:
    return unweighted(remove_useless_rules(remove_unit_rules(grammar)))


def remove_left_recursion(grammar: Grammar) -> Rewriting:
    """A grammar for the same language with no left recursion, whether direct, indirect or hidden.

    Paull's method is sure to work only without ε-rules and cycles of unit rules. It often works
    anyway, and then keeps more of the grammar, so those are removed only when it fails.
    """
    given = grammar = unweighted(grammar)
    prepared: list[Change] = []
    for prepare in [without_empty_rules, without_unit_rules]:
        result = Rewriting("left recursion", given, [*prepared, *paull(grammar)])
        if not left_recursion(result.grammar):
            return result
        if (simpler := prepare(grammar)).rules != grammar.rules:
            prepared.append(Change(prepare.__name__, left_recursion(grammar)[0], grammar, simpler))
            grammar = simpler
    return Rewriting("left recursion", given, [*prepared, *paull(grammar)])
