"""The item automaton. It reads a parser's stack, and its state says which rules are under way."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from nlpkit.core.errors import TooLargeError
from nlpkit.core.results import Result
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rewriting import primed
from nlpkit.grammar.rules import Rule, Symbol
from nlpkit.parsing.lookahead import EMPTY, END, FirstFollow

MAX_ITEMS = 200_000


class Item(NamedTuple):
    """A rule of which `dot` symbols are on the stack. An LR(1) item has a word to follow it."""

    rule: Rule
    dot: int
    lookahead: str = ""

    @property
    def expected(self) -> Symbol | None:
        return self.rule.rhs[self.dot] if self.dot < len(self.rule.rhs) else None


def lookaheads(item: Item, sets: FirstFollow) -> list[str]:
    """After the B of [A → α • B β, a] comes a word in FIRST(β a). LR(0) items do not ask."""
    if not item.lookahead:
        return [""]
    first = sets.first_of(item.rule.rhs[item.dot + 1 :])
    return sorted({item.lookahead if word == EMPTY else word for word in first})


def closure(kernel: Iterable[Item], sets: FirstFollow) -> list[Item]:
    """Wherever a dot stands before a nonterminal, each of its rules may be about to begin."""
    items, begun = list(kernel), set()
    for item in items:  # The list grows as we walk it.
        if isinstance(symbol := item.expected, str):
            for word in lookaheads(item, sets):
                if (symbol, word) not in begun:
                    begun.add((symbol, word))
                    items += [Item(rule, 0, word) for rule in sets.grammar.rules_for(symbol)]
                    check_size(len(items))
    return items


def check_size(items: int) -> None:
    if items > MAX_ITEMS:
        raise TooLargeError(f"The item automaton needs over {MAX_ITEMS:,} items.")


def successors(state: Iterable[Item]) -> dict[Symbol, list[Item]]:
    """For each symbol that stands after a dot, its items with the dot moved over it."""
    kernels: dict[Symbol, list[Item]] = {}
    for item in state:
        if (symbol := item.expected) is not None:
            kernels.setdefault(symbol, []).append(Item(item.rule, item.dot + 1, item.lookahead))
    return kernels


def item_automaton(sets: FirstFollow, with_lookahead: bool) -> "ItemAutomaton":
    """Start from S' → • S, and follow every symbol from every state until no new state turns up."""
    grammar = sets.grammar
    goal = Rule(primed(grammar.start, grammar), (grammar.start,))
    states = [closure([Item(goal, 0, END if with_lookahead else "")], sets)]
    numbers: dict[frozenset[Item], int] = {}
    arcs, size = {}, 0
    for source, state in enumerate(states):  # The list grows as new states turn up.
        for symbol, kernel in successors(state).items():
            arcs[source, symbol] = numbers.setdefault(frozenset(kernel), len(states))
            if arcs[source, symbol] == len(states):
                states.append(closure(kernel, sets))
                check_size(size := size + len(states[-1]))
    return ItemAutomaton(grammar, states, arcs)


def merge_cores(automaton: "ItemAutomaton") -> "ItemAutomaton":
    """LALR: states that differ only in their lookaheads become one."""
    groups: dict[frozenset[tuple[Rule, int]], list[int]] = {}
    for number, state in enumerate(automaton.states):
        groups.setdefault(frozenset((item.rule, item.dot) for item in state), []).append(number)
    merged = list(groups.values())
    new = {old: number for number, group in enumerate(merged) for old in group}
    states = [[*dict.fromkeys(i for n in group for i in automaton.states[n])] for group in merged]
    arcs = {(new[source], symbol): new[to] for (source, symbol), to in automaton.arcs.items()}
    return ItemAutomaton(automaton.grammar, states, arcs, merged)


class Goto(NamedTuple):
    """One arc: `symbol` leads from state `source` to state `target`."""

    source: int
    symbol: Symbol
    target: int
    is_new: bool


@dataclass(frozen=True, eq=False)
class ItemAutomaton(Result[Goto]):
    """`states[n]` lists items, and `arcs[n, symbol]` is a state's number.

    For LALR, `merged[n]` lists the canonical states that state n was made from.
    """

    grammar: Grammar
    states: list[list[Item]]
    arcs: dict[tuple[int, Symbol], int]
    merged: Sequence[Sequence[int]] = ()

    @property
    def goal(self) -> Rule:
        """The added rule S' → S. To finish it is to accept."""
        return self.states[0][0].rule

    def _replay(self) -> Iterator[Goto]:
        seen = {0}
        for (source, symbol), target in self.arcs.items():
            yield Goto(source, symbol, target, target not in seen)
            seen.add(target)
