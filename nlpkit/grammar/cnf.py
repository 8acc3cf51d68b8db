"""Conversion to Chomsky normal form, where every rule is A → B C or A → word.

Long rules are split before ε-rules go. The other way round, a rule with n nullable symbols
would turn into 2ⁿ rules.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, product
from typing import NamedTuple

from nlpkit.core.graphs import reachable
from nlpkit.core.results import Result
from nlpkit.grammar.analysis import productive
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal
from nlpkit.grammar.weights import empty_weights, merge, renormalize, times, unit_weights


def add_start(grammar: Grammar) -> Grammar:
    """If a rule mentions the start symbol S, start from a new symbol: S0 → S."""
    if not any(grammar.start in rule.rhs for rule in grammar.rules):
        return grammar
    start = fresh(grammar.start.strip("<>'") + "0", set(grammar.nonterminals))
    return Grammar([certain(grammar, start, (grammar.start,)), *grammar.rules], start)


def lift_terminals(grammar: Grammar) -> Grammar:
    """Give each word in a longer rule a nonterminal of its own: A → a B becomes A → T_a B."""
    taken = set(grammar.nonterminals)
    names: dict[Terminal, str] = {}

    def lift(symbol: Symbol) -> str:
        if isinstance(symbol, Terminal) and symbol not in names:
            names[symbol] = fresh(f"T_{symbol.word}" if symbol.word.isalnum() else "T1", taken)
        return names[symbol] if isinstance(symbol, Terminal) else symbol

    rules = [
        r._replace(rhs=tuple(map(lift, r.rhs))) if len(r.rhs) > 1 else r for r in grammar.rules
    ]
    rules += [certain(grammar, name, (word,)) for word, name in names.items()]
    return Grammar(rules, grammar.start)


def split_long_rules(grammar: Grammar) -> Grammar:
    """Name the first two symbols of a long rule: A → B C D becomes A → X1 D and X1 → B C."""
    taken = set(grammar.nonterminals)
    unused = (name for number in count(1) if (name := f"X{number}") not in taken)
    names: dict[tuple[Symbol, ...], str] = {}
    rules = []
    for lhs, rhs, weight in grammar.rules:
        while len(rhs) > 2:
            if rhs[:2] not in names:
                names[rhs[:2]] = next(unused)
            rhs = (names[rhs[:2]], *rhs[2:])
        rules.append(Rule(lhs, rhs, weight))
    rules += [certain(grammar, name, pair) for pair, name in names.items()]
    return Grammar(rules, grammar.start)


def remove_empty_rules(grammar: Grammar) -> Grammar:
    """Copy each rule with every choice of its nullable symbols left out; keep only start → ε."""
    empty = empty_weights(grammar)  # Its keys are the nullable symbols.
    rules = []
    for lhs, rhs, weight in grammar.rules:
        for kept in product(*([True, False] if s in empty else [True] for s in rhs)):
            shorter = tuple(s for s, keep in zip(rhs, kept) if keep)
            left_out = [empty[s] for s, keep in zip(rhs, kept) if not keep]
            if shorter or lhs == grammar.start:
                rules.append(Rule(lhs, shorter, times(weight, *left_out)))
    return Grammar(renormalize(merge(rules), empty, grammar.start), grammar.start)


def remove_unit_rules(grammar: Grammar) -> Grammar:
    """Wherever unit rules lead from A to B, give A a copy of each other rule of B."""
    rules = [
        Rule(a, rule.rhs, times(weight, rule.weight))
        for a in grammar.nonterminals
        for b, weight in unit_weights(grammar, a).items()
        for rule in grammar.rules_for(b)
        if not rule.is_unit
    ]
    return Grammar(merge(rules), grammar.start)


def remove_useless_rules(grammar: Grammar) -> Grammar:
    """Drop the rules that derive no sentence, then those that the start never leads to."""
    usable = productive(grammar.rules) | {Terminal(word) for word in grammar.vocabulary}
    live = Grammar([r for r in grammar.rules if usable.issuperset(r.rhs)], grammar.start)

    def mentioned(symbol: str) -> list[str]:
        return [s for rule in live.rules_for(symbol) for s in rule.rhs if isinstance(s, str)]

    used = set(reachable([live.start], mentioned))
    return Grammar([rule for rule in live.rules if rule.lhs in used], live.start)


PASSES = [
    add_start,
    lift_terminals,
    split_long_rules,
    remove_empty_rules,
    remove_unit_rules,
    remove_useless_rules,
]


def cnf_conversion(grammar: Grammar) -> "CNFConversion":
    """Apply the six passes in order. None of them changes the language."""
    stages = [grammar]
    for rewrite in PASSES:
        stages.append(rewrite(stages[-1]))
    return CNFConversion(stages)


def certain(grammar: Grammar, lhs: str, rhs: tuple[Symbol, ...]) -> Rule:
    """The only rule of a new nonterminal, so its probability, if it needs one, is 1."""
    return Rule(lhs, rhs, 1 if grammar.is_weighted else None)


def fresh(name: str, taken: set[str]) -> str:
    """Take the name or, if it is in use, the first free one with a number at its end."""
    stem = name.rstrip("0123456789")
    if name in taken:
        name = next(f"{stem}{n}" for n in count(1) if f"{stem}{n}" not in taken)
    taken.add(name)
    return name


class PassStep(NamedTuple):
    """One pass, by the name of its function, and the grammar on either side of it."""

    name: str
    before: Grammar
    after: Grammar


@dataclass(frozen=True)
class CNFConversion(Result[PassStep]):
    """The grammar as given, and after each pass."""

    stages: list[Grammar]

    @property
    def grammar(self) -> Grammar:
        return self.stages[-1]

    def _replay(self) -> Iterator[PassStep]:
        for rewrite, before, after in zip(PASSES, self.stages, self.stages[1:]):
            yield PassStep(rewrite.__name__, before, after)
