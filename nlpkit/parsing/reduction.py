"""Shift-reduce parsing by search: stack up words, and reduce whatever looks like a phrase."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.left_recursion import find_cycle
from nlpkit.grammar.rules import Rule, Symbol, rule_text
from nlpkit.grammar.tree import Tree
from nlpkit.parsing.stack import (
    Move,
    Phrase,
    Situation,
    StackParse,
    backtracking,
    check_length,
    parse_with,
    symbol_of,
)


def shift_reduce(
    grammar: Grammar, tokens: str | Iterable[str], *, backtrack: bool = True
) -> StackParse:
    """Reduce before shifting, by the longest rule first. Without `backtrack`, never think again."""
    refuse_endless_reductions(grammar)
    return parse_with(partial(ascend, grammar, backtrack), grammar, tokens)


def ascend(grammar: Grammar, backtrack: bool, words: list[str]) -> Iterator[Move]:
    check_length(words)
    ending_in: dict[Symbol, list[Rule]] = defaultdict(list)
    for rule in sorted(grammar.rules, key=lambda rule: -len(rule.rhs)):
        ending_in[rule.rhs[-1]].append(rule)

    def choices(stack: tuple[Phrase, ...], read: int) -> list[Move]:
        if read == len(words) and len(stack) == 1 and symbol_of(stack[0]) == grammar.start:
            return [Move("accept", stack, read)]
        found = options(ending_in, words, stack, read)
        return found if backtrack else found[:1]

    return backtracking(choices, partial(after, words), ())


def options(
    ending_in: dict[Symbol, list[Rule]], words: list[str], stack: tuple[Phrase, ...], read: int
) -> list[Move]:
    """Reduce by any rule whose right-hand side is on top of the stack, or shift the next word."""
    rules = ending_in[symbol_of(stack[-1])] if stack else []
    fitting = [r for r in rules if tuple(map(symbol_of, stack[-len(r.rhs) :])) == r.rhs]
    shifts = [Move("shift", stack, read)] if read < len(words) else []
    return [Move("reduce", stack, read, rule) for rule in fitting] + shifts


def after(words: list[str], move: Move) -> Situation:
    """The phrases that a reduction takes off the stack become the children of a new tree."""
    if move.rule:
        n = len(move.rule.rhs)
        return (*move.stack[:-n], Tree(move.rule.lhs, move.stack[-n:])), move.read
    if move.action == "shift":
        return (*move.stack, words[move.read]), move.read + 1
    return tuple(move.stack), move.read


def unit_child(rule: Rule) -> list[str]:
    return [str(rule.rhs[0])] if rule.is_unit else []


def refuse_endless_reductions(grammar: Grammar) -> None:
    for rule in grammar.rules:
        if not rule.rhs:
            raise NlpkitError(
                f"{rule_text(rule)} fits the top of every stack, so the parser could reduce by it "
                "for ever. Remove the ε-rules, or use lr or earley."
            )
    if cycle := find_cycle(grammar, unit_child):
        rules = " and ".join(map(rule_text, cycle))
        raise NlpkitError(f"The parser could reduce by {rules} for ever. Remove that cycle.")
