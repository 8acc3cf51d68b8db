"""Operator precedence: compare the topmost word on the stack with the next word, and no more."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import pairwise

from nlpkit.core.decoding import numbered_lines
from nlpkit.core.errors import InputError, NlpkitError
from nlpkit.core.graphs import reachable
from nlpkit.core.results import Pictured
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal, rule_text
from nlpkit.grammar.tree import Tree
from nlpkit.parsing.lookahead import END, lookahead
from nlpkit.parsing.reduction import refuse_endless_reductions
from nlpkit.parsing.stack import (
    Cell,
    Conflict,
    Move,
    Phrase,
    StackParse,
    next_word,
    parse_with,
    refuse_conflicts,
    symbol_of,
)

YIELDS, EQUALS, TAKES = "⋖", "≐", "⋗"
Levels = dict[str, tuple[int, str]]  # For each operator, its level and how it groups.
Shape = tuple[Terminal | None, ...]  # A right-hand side, with None for each nonterminal.


def outer_words(grammar: Grammar, symbol: str, side: int) -> list[str]:
    """LEADING (side 1) or TRAILING (side -1): each word that can be the first or last in a form."""

    def ends(a: str) -> list[tuple[Symbol, ...]]:
        return [rule.rhs[::side] for rule in grammar.rules_for(a)]

    corners = reachable([symbol], lambda a: [rhs[0] for rhs in ends(a) if isinstance(rhs[0], str)])
    return [word for a in corners for rhs in ends(a) for word in words_in(rhs)[:1]]


def words_in(symbols: Iterable[Symbol]) -> list[str]:
    return [lookahead(s.word) for s in symbols if isinstance(s, Terminal)]


def relations(grammar: Grammar, rule: Rule) -> Iterator[tuple[str, str, str]]:
    """Neighbouring words in one rule are equal. A word inside a phrase comes before one outside."""
    yield from ((a, EQUALS, b) for a, b in pairwise(words_in(rule.rhs)))
    for left, right in pairwise(rule.rhs):
        if isinstance(left, Terminal) and isinstance(right, str):
            yield from ((lookahead(left.word), YIELDS, b) for b in outer_words(grammar, right, 1))
        elif isinstance(left, str) and isinstance(right, Terminal):
            yield from ((a, TAKES, lookahead(right.word)) for a in outer_words(grammar, left, -1))


def declared_relation(levels: Levels, a: str, b: str) -> str:
    """The higher level binds tighter. On one level, operators group to the left or the right."""
    (level_a, grouping), (level_b, _) = levels[a], levels[b]
    return TAKES if level_a > level_b or (level_a == level_b and grouping == "left") else YIELDS


def precedence_table(grammar: Grammar, *, levels: str = "") -> "PrecedenceTable":
    """Read the relations off the rules. `levels` settles those that the rules leave open."""
    check_operator_grammar(grammar)
    declared = read_levels(levels, grammar)
    cells: dict[Cell, dict[str, Rule | None]] = {}
    cells |= {(END, b): {YIELDS: None} for b in outer_words(grammar, grammar.start, 1)}
    cells |= {(a, END): {TAKES: None} for a in outer_words(grammar, grammar.start, -1)}
    for rule in grammar.rules:
        for a, relation, b in relations(grammar, rule):
            cells.setdefault((a, b), {}).setdefault(relation, rule)
    for (a, b), found in cells.items():
        if found.keys() == {YIELDS, TAKES} and a in declared and b in declared:
            relation = declared_relation(declared, a, b)
            cells[a, b] = {relation: found[relation]}
    return PrecedenceTable(grammar, cells)


def precedence_moves(table: "PrecedenceTable", words: list[str]) -> Iterator[Move]:
    """Shift at ⋖ or ≐. At ⋗ a handle has ended, and it began at the latest ⋖."""
    stack: list[Phrase] = []
    starts: list[int] = []  # Where each unfinished handle begins on the stack.
    read = 0
    while (cell := (topmost_word(stack), next_word(words, read))) in table.cells:
        if TAKES not in table.cells[cell]:
            yield Move("shift", stack, read, cell=cell)
            if YIELDS in table.cells[cell]:
                starts.append(len(stack) - (bool(stack) and isinstance(stack[-1], Tree)))
            stack.append(words[read])
            read += 1
        elif reduced := table.reduce(stack[starts[-1] :]):
            yield Move("reduce", stack, read, reduced[0], cell)
            stack[starts.pop() :] = [reduced[1]]
        else:
            break
    if cell == (END, END) and stack and (tree := table.lift(stack[0], table.grammar.start)):
        yield Move("accept", [tree], read)
    else:
        yield Move("error", stack, read, cell=cell)


def operator_precedence(
    grammar: Grammar, tokens: str | Iterable[str], *, levels: str = ""
) -> StackParse:
    """Build the table and parse with it. `levels` has lines such as `left + -`, loosest first."""
    return precedence_table(grammar, levels=levels).parse(tokens)


def topmost_word(stack: Sequence[Phrase]) -> str:
    return next((lookahead(p) for p in reversed(stack) if isinstance(p, str)), END)


def shape(symbols: Iterable[Symbol]) -> Shape:
    return tuple(s if isinstance(s, Terminal) else None for s in symbols)


def check_operator_grammar(grammar: Grammar) -> None:
    for rule in grammar.rules:
        if not rule.rhs or (None, None) in pairwise(shape(rule.rhs)):
            fault = "has two nonterminals side by side" if rule.rhs else "is empty"
            raise NlpkitError(f"This is not an operator grammar: {rule_text(rule)} {fault}.")
    refuse_endless_reductions(grammar)


def read_levels(text: str, grammar: Grammar) -> Levels:
    levels: Levels = {}
    for level, line in enumerate(numbered_lines(text, "levels")):
        if not (pieces := list(re.finditer(r"\S+", line.text))):
            continue
        grouping = pieces[0][0].lower().strip("%:")
        if grouping not in ("left", "right") or len(pieces) == 1:
            raise InputError("Write left or right and then operators, as in: left + -", line)
        for piece in pieces[1:]:
            word = piece[0] if piece[0] in grammar.vocabulary else piece[0].strip("'\"")
            if word not in grammar.vocabulary or lookahead(word) in levels:
                fault = "has a level already" if word in grammar.vocabulary else "is in no rule"
                raise InputError(f"{piece[0]} {fault}.", line.at(piece.start()))
            levels[lookahead(word)] = level, grouping
    return levels


@dataclass(frozen=True, eq=False)
class PrecedenceTable(Pictured):
    """`cells[a, b]` maps each relation between two words to the rule it came from, if any."""

    grammar: Grammar
    cells: dict[Cell, dict[str, Rule | None]]

    @cached_property
    def conflicts(self) -> list[Conflict]:
        """The pairs of words with more than one relation."""
        conflicts = []
        for (a, b), found in self.cells.items():
            if len(found) > 1:
                rules = {relation: rule for relation, rule in found.items() if rule}
                why = ", but ".join(f"{rule_text(r)} gives {a} {s} {b}" for s, r in rules.items())
                conflicts.append(Conflict("precedence", (a, b), [*rules.values()], f"{why}."))
        return conflicts

    @cached_property
    def _rule_of(self) -> dict[Shape, Rule]:
        found: dict[Shape, Rule] = {}
        for rule in self.grammar.rules:
            if not rule.is_unit and (other := found.setdefault(shape(rule.rhs), rule)) != rule:
                both = f"{rule_text(other)} from {rule_text(rule)}"
                raise NlpkitError(f"This parser sees only words, so it cannot tell {both}.")
        return found

    def lift(self, phrase: Phrase, symbol: Symbol) -> Phrase | None:
        """The phrase as a `symbol`, under whatever unit rules that takes; None if it is not one."""
        lifted = {symbol_of(phrase): phrase}
        units = [rule for rule in self.grammar.rules if rule.is_unit]
        while new := [r for r in units if r.rhs[0] in lifted and r.lhs not in lifted]:
            lifted |= {rule.lhs: Tree(rule.lhs, [lifted[rule.rhs[0]]]) for rule in new}
        return lifted.get(symbol)

    def reduce(self, handle: Sequence[Phrase]) -> tuple[Rule, Tree] | None:
        """The rule that fits a handle, and the tree that they make."""
        if rule := self._rule_of.get(shape(map(symbol_of, handle))):
            children = list(filter(None, map(self.lift, handle, rule.rhs)))
            return (rule, Tree(rule.lhs, children)) if len(children) == len(handle) else None
        return None

    def parse(self, tokens: str | Iterable[str]) -> StackParse:
        """Parse one sentence. The table can be used again."""
        refuse_conflicts(self.conflicts, "The rules leave a precedence open. Give levels.")
        _ = self._rule_of  # Rules that look alike are refused, whatever the sentence.
        return parse_with(partial(precedence_moves, self), self.grammar, tokens, self)
