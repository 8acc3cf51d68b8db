"""Shift-reduce parsing by search: stack up words, and reduce whatever looks like a phrase."""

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
    rules_with: dict[tuple[Symbol, ...], list[Rule]] = {}
    for rule in grammar.rules:
        rules_with.setdefault(rule.rhs, []).append(rule)
    longest = max(map(len, rules_with), default=0)

    def options(stack: tuple[Phrase, ...], read: int) -> list[Move]:
        """Reduce by any rule whose right-hand side is on top of the stack, or shift a word."""
        if read == len(words) and len(stack) == 1 and symbol_of(stack[0]) == grammar.start:
            return [Move("accept", stack, read)]
        top = tuple(map(symbol_of, stack[-longest:]))
        fitting = [rule for n in range(len(top)) for rule in rules_with.get(top[n:], [])]
        moves = [Move("reduce", stack, read, rule) for rule in fitting]
        moves += [Move("shift", stack, read)] if read < len(words) else []
        return moves if backtrack else moves[:1]

    return backtracking(options, partial(after, words), ())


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
