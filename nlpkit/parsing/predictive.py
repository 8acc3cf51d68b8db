"""LL(1): top-down parsing without guesses. A table says which rule the next word calls for."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, partial
from typing import NamedTuple

from nlpkit.core.results import Result
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal, rule_text
from nlpkit.parsing.descent import explain_left_recursion
from nlpkit.parsing.lookahead import EMPTY, FirstFollow, first_follow
from nlpkit.parsing.stack import (
    Cell,
    Conflict,
    Move,
    StackParse,
    next_word,
    parse_with,
    refuse_conflicts,
)


class Prediction(NamedTuple):
    """The columns that a rule goes in: those it can begin with and, if it can be empty, FOLLOW."""

    rule: Rule
    by_first: set[str]
    by_follow: set[str]


def predict(rule: Rule, sets: FirstFollow) -> Prediction:
    first = sets.first_of(rule.rhs)
    return Prediction(rule, first - {EMPTY}, sets.follow[rule.lhs] if EMPTY in first else set())


def ll1_table(grammar: Grammar) -> "LL1Table":
    """Enter each rule in the row of its left-hand side, under every word that predicts it."""
    sets = first_follow(grammar)
    cells: dict[Cell, list[Rule]] = {}
    for rule in grammar.rules:
        _, by_first, by_follow = predict(rule, sets)
        for word in sorted(by_first | by_follow):
            cells.setdefault((rule.lhs, word), []).append(rule)
    return LL1Table(grammar, sets, cells)


def predictive_moves(table: "LL1Table", words: list[str]) -> Iterator[Move]:
    """Match a word on top of the stack. Replace a nonterminal by the rule in the table."""
    stack: list[Symbol] = [table.grammar.start]
    read = 0
    while stack:
        top, word = stack[-1], next_word(words, read)
        if isinstance(top, Terminal):
            if words[read : read + 1] != [top.word]:
                break
            yield Move("match", stack, read)
            stack.pop()
            read += 1
        else:
            if (top, word) not in table.cells:
                yield Move("error", stack, read, cell=(top, word))
                return
            [rule] = table.cells[top, word]
            yield Move("expand", stack, read, rule, cell=(top, word))
            stack[-1:] = reversed(rule.rhs)
    yield Move("accept" if not stack and read == len(words) else "error", stack, read)


def ll1(grammar: Grammar, tokens: str | Iterable[str]) -> StackParse:
    """Build the table and parse with it. A grammar that is not LL(1) is refused."""
    return ll1_table(grammar).parse(tokens)


@dataclass(frozen=True, eq=False)
class LL1Table(Result[Prediction]):
    """`cells[A, word]` lists the rules for A that the word predicts. Empty cells are left out."""

    grammar: Grammar
    sets: FirstFollow
    cells: dict[Cell, list[Rule]]

    @cached_property
    def conflicts(self) -> list[Conflict]:
        """The cells with more than one rule. The grammar is LL(1) if there are none."""
        return [self._conflict(cell) for cell, rules in self.cells.items() if len(rules) > 1]

    def _conflict(self, cell: Cell) -> Conflict:
        (symbol, word), rules = cell, self.cells[cell]
        pair = sorted(rules, key=lambda rule: word not in self.sets.first_of(rule.rhs))[:2]
        begins = [word in self.sets.first_of(rule.rhs) for rule in pair]
        one, other = map(rule_text, pair)
        if all(begins):
            why = f"both {one} and {other} can begin with {word}."
        elif any(begins):
            why = f"{one} can begin with {word}, but {other} can be empty and {word} can follow "
            why += f"{symbol}."
        else:
            why = f"both {one} and {other} can be empty, and {word} can follow {symbol}."
        return Conflict("/".join("FIRST" if b else "FOLLOW" for b in begins), cell, rules, why)

    def parse(self, tokens: str | Iterable[str]) -> StackParse:
        """Parse one sentence. The table can be used again."""
        if self.conflicts:
            verdict = f"The grammar is not LL(1). {explain_left_recursion(self.grammar)}"
            refuse_conflicts(self.conflicts, verdict.strip())
        return parse_with(partial(predictive_moves, self), self.grammar, tokens, self)

    def _replay(self) -> Iterator[Prediction]:
        return (predict(rule, self.sets) for rule in self.grammar.rules)
