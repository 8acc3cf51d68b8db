"""LR parsing: a table made from the item automaton says when to shift and what to reduce.

The four methods share everything but the words before which a finished item may be reduced.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Literal, NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Terminal, rule_text
from nlpkit.grammar.tree import Tree
from nlpkit.parsing.items import Item, ItemAutomaton, item_automaton, merge_cores
from nlpkit.parsing.lookahead import END, FirstFollow, first_follow, lookahead
from nlpkit.parsing.stack import (
    Cell,
    Conflict,
    Move,
    Phrase,
    StackParse,
    next_word,
    parse_with,
    refuse_conflicts,
)

METHODS = {"lr0": "LR(0)", "slr": "SLR(1)", "lalr": "LALR(1)", "lr1": "LR(1)"}


class Action(NamedTuple):
    """Shift and go to `state`, reduce by `rule`, or accept."""

    kind: Literal["shift", "reduce", "accept"]
    state: int = 0
    rule: Rule | None = None


def reduce_before(item: Item, method: str, sets: FirstFollow) -> list[str]:
    """LR(0) reduces before any word, SLR before those in FOLLOW, the others by the item's own."""
    if method == "lr0":
        return [*sorted(map(lookahead, sets.grammar.vocabulary)), END]
    return sorted(sets.follow[item.rule.lhs]) if method == "slr" else [item.lookahead]


def actions(
    automaton: ItemAutomaton, state: int, method: str, sets: FirstFollow
) -> Iterator[tuple[str, Action]]:
    """A dot before a word means shift. A dot at the end means reduce."""
    for item in automaton.states[state]:
        if isinstance(symbol := item.expected, Terminal):
            yield lookahead(symbol.word), Action("shift", automaton.arcs[state, symbol])
        elif symbol is None and item.rule == automaton.goal:
            yield END, Action("accept")
        elif symbol is None:
            for word in reduce_before(item, method, sets):
                yield word, Action("reduce", rule=item.rule)


def lr_table(grammar: Grammar, *, method: str = "slr") -> "LRTable":
    """The ACTION and GOTO table by `method`: lr0, slr, lalr, or lr1 for canonical LR(1)."""
    if method not in METHODS:
        raise NlpkitError(f"method must be one of {', '.join(METHODS)}, not {method!r}.")
    sets = first_follow(grammar)
    automaton = item_automaton(sets, with_lookahead=method in ("lalr", "lr1"))
    if method == "lalr":
        automaton = merge_cores(automaton)
    cells: dict[Cell, list[Action]] = {}
    for state in range(len(automaton.states)):
        for word, action in dict.fromkeys(actions(automaton, state, method, sets)):
            cells.setdefault((state, word), []).append(action)
    return LRTable(grammar, method, automaton, cells)


def lr_moves(table: "LRTable", prefer: str | None, words: list[str]) -> Iterator[Move]:
    """Beside each phrase on the stack, keep the state that the automaton has reached there."""
    stack: list[Phrase] = []
    states, read = [0], 0
    while (cell := (states[-1], next_word(words, read))) in table.cells:
        kind, state, rule = table.choose(cell, prefer)
        yield Move(kind, stack, read, rule, cell, states)
        if rule:
            kept = len(stack) - len(rule.rhs)
            stack[kept:] = [Tree(rule.lhs, stack[kept:])]
            states[kept + 1 :] = [table.goto[states[kept], rule.lhs]]
        elif kind == "shift":
            stack.append(words[read])
            states.append(state)
            read += 1
        else:
            return
    yield Move("error", stack, read, None, cell, states)


def lr(
    grammar: Grammar, tokens: str | Iterable[str], *, method: str = "slr", prefer: str | None = None
) -> StackParse:
    """Build the table and parse with it. Conflicts are refused, unless `prefer` settles them."""
    return lr_table(grammar, method=method).parse(tokens, prefer=prefer)


class Row(NamedTuple):
    """The ACTION entries of one state."""

    state: int
    cells: dict[str, list[Action]]


@dataclass(frozen=True, eq=False)
class LRTable(Result[Row]):
    """`cells[state, word]` lists the actions there. Empty cells are left out."""

    grammar: Grammar
    method: str
    automaton: ItemAutomaton
    cells: dict[Cell, list[Action]]

    @cached_property
    def goto(self) -> dict[Cell, int]:
        """The state that each nonterminal leads to from each state."""
        return {(n, a): to for (n, a), to in self.automaton.arcs.items() if isinstance(a, str)}

    @cached_property
    def conflicts(self) -> list[Conflict]:
        """The cells with more than one action."""
        return [self._conflict(cell) for cell, found in self.cells.items() if len(found) > 1]

    def _conflict(self, cell: Cell) -> Conflict:
        rules, choices = [], []
        found = sorted(self.cells[cell], key=lambda action: action.kind != "shift")
        for kind, target, rule in found:
            if kind == "shift":
                rule, dot, _ = self.automaton.states[target][0]
                choices.append(f"shift for {rule_text(rule, dot - 1)}")
            else:
                choices.append(f"reduce by {rule_text(rule)}" if rule else "accept")
            rules.append(rule or self.automaton.goal)
        name = "shift-reduce" if found[0].kind == "shift" else "reduce-reduce"
        return Conflict(name, cell, rules, f"the parser could {', or '.join(choices)}.")

    def choose(self, cell: Cell, prefer: str | None) -> Action:
        """In a conflict: accept, or else the preferred kind, and then the earliest rule."""

        def rank(action: Action) -> tuple[bool, bool, int]:
            place = self.grammar.rules.index(action.rule) if action.rule else 0
            return action.kind != "accept", action.kind != prefer, place

        found = self.cells[cell]
        return found[0] if len(found) == 1 else min(found, key=rank)

    def parse(self, tokens: str | Iterable[str], *, prefer: str | None = None) -> StackParse:
        """Parse one sentence. The table can be used again."""
        if prefer is None:
            refuse_conflicts(self.conflicts, f"The grammar is not {METHODS[self.method]}.")
        elif prefer not in ("shift", "reduce"):
            raise NlpkitError(f"prefer must be 'shift', 'reduce' or None, not {prefer!r}.")
        return parse_with(partial(lr_moves, self, prefer), self.grammar, tokens, self)

    def _replay(self) -> Iterator[Row]:
        rows = [Row(state, {}) for state in range(len(self.automaton.states))]
        for (state, word), found in self.cells.items():
            rows[state].cells[word] = found
        return iter(rows)
