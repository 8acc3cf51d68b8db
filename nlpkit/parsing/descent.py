"""Recursive descent: start from S, guess a rule for the leftmost symbol, and undo bad guesses.

The stack of symbols still to find stands in for Python's own stack of calls, which is limited.
"""

from collections.abc import Iterable, Iterator
from functools import partial

from nlpkit.core.errors import NlpkitError
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.left_recursion import left_corners, left_recursion
from nlpkit.grammar.rules import Symbol, Terminal, rule_text
from nlpkit.parsing.stack import (
    Move,
    Situation,
    StackParse,
    backtracking,
    check_length,
    parse_with,
)


def recursive_descent(grammar: Grammar, tokens: str | Iterable[str]) -> StackParse:
    """Try the rules in the order in which they are written. Left recursion is refused."""
    if reason := explain_left_recursion(grammar):
        raise NlpkitError(f"Recursive descent could go on for ever. {reason}")
    return parse_with(partial(descend, grammar), grammar, tokens)


def descend(grammar: Grammar, words: list[str]) -> Iterator[Move]:
    check_length(words)
    return backtracking(partial(options, grammar, words), after, (grammar.start,))


def options(grammar: Grammar, words: list[str], stack: tuple[Symbol, ...], read: int) -> list[Move]:
    """A word on top must match the next word. A nonterminal may be expanded by any of its rules."""
    if not stack:
        return [Move("accept", stack, read)] if read == len(words) else []
    if isinstance(top := stack[-1], Terminal):
        return [Move("match", stack, read)] if words[read : read + 1] == [top.word] else []
    return [Move("expand", stack, read, rule) for rule in grammar.rules_for(top)]


def after(move: Move) -> Situation:
    """A right-hand side goes on backwards, so that its first symbol is on top."""
    if move.rule:
        return (*move.stack[:-1], *reversed(move.rule.rhs)), move.read
    return tuple(move.stack[:-1]), move.read + (move.action == "match")


def explain_left_recursion(grammar: Grammar) -> str:
    """The rules at fault and the cure, or "" if the grammar has no left recursion."""
    if not (cycle := left_recursion(grammar)):
        return ""
    hiding = []
    for rule, following in zip(cycle, cycle[1:] + cycle[:1]):
        corners = left_corners(grammar, rule)
        hiding += corners[: corners.index(following.lhs)]
    a, rules = cycle[0].lhs, ", then ".join(map(rule_text, cycle))
    hidden = f", since {' and '.join(dict.fromkeys(hiding))} can be empty" if hiding else ""
    return (
        f"{a} is left-recursive: by {rules}, looking for {a} begins with looking for {a}{hidden}. "
        "Rewrite the grammar with remove_left_recursion."
    )
