"""FIRST and FOLLOW: the words that a phrase can begin with, and those that can come after it."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import count
from typing import Literal, NamedTuple

from nlpkit.core.results import Result
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal

END, EMPTY = "$", "ε"
Sets = dict[str, set[str]]


class Addition(NamedTuple):
    """Because of `rule`, the set `kind`(`symbol`) gains the members `added`, in pass `round`.

    The `reason` is that the rule `begins` with them, that the symbol is the `start`, that they
    come `next` after it, or that it can be `last` in the rule. It stands at `rule.rhs[position]`.
    """

    kind: Literal["FIRST", "FOLLOW"]
    symbol: str
    added: Set[str]
    reason: Literal["begins", "start", "next", "last"]
    rule: Rule | None = None
    position: int = 0
    round: int = 1


def lookahead(word: str) -> str:
    """A word as it stands in sets and tables: itself, but quoted if it could pass for $ or ε."""
    return f"'{word}'" if word.strip("'") in (END, EMPTY) else word


def first_of(symbols: Iterable[Symbol], first: Mapping[str, Set[str]]) -> set[str]:
    """FIRST of a string of symbols: look past each one for as long as it can be empty."""
    found: set[str] = set()
    for symbol in symbols:
        begins = {lookahead(symbol.word)} if isinstance(symbol, Terminal) else first[symbol]
        found |= begins - {EMPTY}
        if EMPTY not in begins:
            return found
    return found | {EMPTY}


def first_pass(grammar: Grammar, first: Sets) -> Iterator[Addition]:
    """A → α puts FIRST(α) in FIRST(A)."""
    for rule in grammar.rules:
        yield Addition("FIRST", rule.lhs, first_of(rule.rhs, first), "begins", rule)


def follow_pass(grammar: Grammar, first: Sets, follow: Sets) -> Iterator[Addition]:
    """A → α B β puts FIRST(β) in FOLLOW(B) and, if β can be empty, FOLLOW(A) as well."""
    yield Addition("FOLLOW", grammar.start, {END}, "start")
    for rule in grammar.rules:
        for at, symbol in enumerate(rule.rhs):
            if not isinstance(symbol, Terminal):
                after = first_of(rule.rhs[at + 1 :], first)
                yield Addition("FOLLOW", symbol, after - {EMPTY}, "next", rule, at)
                if EMPTY in after:
                    yield Addition("FOLLOW", symbol, follow[rule.lhs], "last", rule, at)


def grow(sets: Sets, one_pass: Callable[[], Iterator[Addition]]) -> Iterator[Addition]:
    """Make passes until one adds nothing, and report what was new."""
    for number in count(1):
        changed = False
        for addition in one_pass():
            if new := frozenset(addition.added - sets[addition.symbol]):
                sets[addition.symbol] |= new
                changed = True
                yield addition._replace(added=new, round=number)
        if not changed:
            return


def fill(grammar: Grammar, first: Sets, follow: Sets) -> Iterator[Addition]:
    """All the sets start empty. FIRST is finished before FOLLOW begins."""
    for symbol in grammar.nonterminals:
        first[symbol], follow[symbol] = set(), set()
    yield from grow(first, lambda: first_pass(grammar, first))
    yield from grow(follow, lambda: follow_pass(grammar, first, follow))


def first_follow(grammar: Grammar) -> "FirstFollow":
    """FIRST and FOLLOW of every nonterminal."""
    result = FirstFollow(grammar, {}, {})
    for _ in fill(grammar, result.first, result.follow):
        pass
    return result


@dataclass(frozen=True)
class FirstFollow(Result[Addition]):
    """`first[A]` and `follow[A]` are sets of words, with ε for nothing and $ for the end."""

    grammar: Grammar
    first: Sets
    follow: Sets

    def first_of(self, symbols: Sequence[Symbol]) -> set[str]:
        """FIRST of a string of symbols, such as a rule's right-hand side."""
        return first_of(symbols, self.first)

    def _replay(self) -> Iterator[Addition]:
        return fill(self.grammar, {}, {})
