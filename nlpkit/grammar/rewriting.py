"""What removing left recursion and left factoring share: a grammar changed a symbol at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.errors import TooLargeError
from nlpkit.core.results import Result
from nlpkit.grammar.cnf import fresh
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule

MAX_RULES = 1000


class Change(NamedTuple):
    """One change, the rule that called for it, and the grammar on either side of it."""

    name: str
    culprit: Rule
    before: Grammar
    after: Grammar


@dataclass(frozen=True)
class Rewriting(Result[Change]):
    """The grammar as `given`, and the changes that rid it of a `fault`."""

    fault: str
    given: Grammar
    changes: list[Change]

    @property
    def grammar(self) -> Grammar:
        return self.changes[-1].after if self.changes else self.given

    def _replay(self) -> Iterator[Change]:
        return iter(self.changes)


def check_size(rules: int) -> None:
    if rules > MAX_RULES:
        raise TooLargeError(f"Rewriting this grammar takes over {MAX_RULES:,} rules.")


def unweighted(grammar: Grammar) -> Grammar:
    check_size(len(grammar.rules))
    return Grammar([Rule(rule.lhs, rule.rhs) for rule in grammar.rules], grammar.start)


def primed(symbol: str, grammar: Grammar) -> str:
    """A new nonterminal: A', or else A'', and after those A'1, A'2 and so on."""
    taken = set(grammar.nonterminals)
    free = [name for name in (f"{symbol}'", f"{symbol}''") if name not in taken]
    return free[0] if free else fresh(f"{symbol}'", taken)


def with_rules(grammar: Grammar, symbol: str, new: Sequence[Rule]) -> Grammar:
    """The grammar with new rules in the place of those for the symbol."""
    rules = [
        r for a in grammar.nonterminals for r in (new if a == symbol else grammar.rules_for(a))
    ]
    check_size(len(rules))
    return Grammar(rules, grammar.start)
