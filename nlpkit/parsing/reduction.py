"""Shift-reduce parsing by search: stack up words, and reduce whatever looks like a phrase."""

from collections.abc import Iterable, Iterator
from functools import partial

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.left_recursion import find_cycle
from nlpkit.grammar.rules import Rule, rule_text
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
    kept = None if backtrack else 1
    return backtracking(
        lambda stack, read: options(grammar, words, stack, read)[:kept], partial(after, words), ()
    )


def options(grammar: Grammar, words: list[str], stack: tuple[Phrase, ...], read: int) -> list[Move]:
    """Reduce by any rule whose right-hand side is on top of the stack, or shift the next word."""
    symbols = tuple(map(symbol_of, stack))
    if symbols == (grammar.start,) and read == len(words):
        return [Move("accept", stack, read)]
    fitting = [rule for rule in grammar.rules if symbols[-len(rule.rhs) :] == rule.rhs]
    fitting.sort(key=lambda rule: -len(rule.rhs))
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
