"""What the parsers with a stack share. Each is a generator of moves; this file does the rest."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Literal, NamedTuple

from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.probability import Probability
from nlpkit.grammar.generation import tree_of
from nlpkit.grammar.grammar import Grammar
from nlpkit.grammar.rules import Rule, Symbol, Terminal
from nlpkit.grammar.tree import Tree
from nlpkit.parsing.lookahead import END, lookahead
from nlpkit.parsing.parse import Attempt

MAX_MOVES, MOVES_PER_WORD = 100_000, 50
MAX_SEARCHED_WORDS = 500
Phrase = Tree | str  # What a bottom-up parser stacks: a finished tree, or a word.
Cell = tuple[Any, str]  # The row of a parsing table, and the next word.
Situation = tuple[tuple, int]  # A stack, and how many words have been read.


class Move(NamedTuple):
    """An `action`, taken with this `stack` (its top is last) when `read` words have been read.

    Working top-down, the stack holds the symbols still to find; bottom-up, the phrases found.
    A table's `cell` may have chosen the action. A backtrack takes back `undo` moves.
    """

    action: Literal["expand", "match", "shift", "reduce", "backtrack", "accept", "error"]
    stack: Sequence[Any]
    read: int
    rule: Rule | None = None
    cell: Cell | None = None
    states: Sequence[int] = ()
    undo: int = 0

    def snapshot(self) -> "Move":
        """A parser goes on changing its stack, so a move that is to be kept needs a copy."""
        return self._replace(stack=tuple(self.stack), states=tuple(self.states))


class Conflict(NamedTuple):
    """A `cell` of a parsing table with more than one entry, and the `rules` at fault."""

    kind: str
    cell: Cell
    rules: list[Rule]
    explanation: str

    def __str__(self) -> str:
        return f"{self.kind} conflict at ({self.cell[0]}, {self.cell[1]}): {self.explanation}"


def refuse_conflicts(conflicts: Sequence[Conflict], verdict: str) -> None:
    if conflicts:
        others = f" It is the first of {len(conflicts):,}." * (len(conflicts) > 1)
        raise NlpkitError(f"{verdict} There is a {conflicts[0]}{others}")


def next_word(words: Sequence[str], read: int) -> str:
    return lookahead(words[read]) if read < len(words) else END


def symbol_of(phrase: Phrase) -> Symbol:
    return phrase.label if isinstance(phrase, Tree) else Terminal(phrase)


def check_length(words: Sequence[str]) -> None:
    """A search keeps a copy of the stack for every choice, so its input has a limit."""
    if len(words) > MAX_SEARCHED_WORDS:
        raise TooLargeError(f"A parser without a table takes up to {MAX_SEARCHED_WORDS} words.")


def backtracking(
    options: Callable[[tuple, int], list[Move]], after: Callable[[Move], Situation], stack: tuple
) -> Iterator[Move]:
    """Take the first option. When there is none, go back to the latest one not yet tried."""
    untried: list[tuple[int, Move]] = []
    found, read, depth = options(stack, 0), 0, 0
    while found or untried:
        untried += [(depth, move) for move in reversed(found)]
        back_to, move = untried.pop()
        if not found:
            yield Move("backtrack", stack, read, undo=depth - back_to)
        yield move
        (stack, read), depth = after(move), back_to + 1
        found = [] if move.action == "accept" else options(stack, read)
    yield Move("error", stack, read)


def follow_path(path: list[Move], move: Move) -> None:
    """Keep `path` as the moves that have been made and not taken back."""
    if move.action == "backtrack":
        del path[len(path) - move.undo :]
    else:
        path.append(move)


@dataclass(frozen=True, eq=False, repr=False)
class StackParse(Attempt[Move]):
    """A run up to the first tree, or to failure. `table` is the parsing table, if there is one."""

    _moves: Callable[[], Iterator[Move]]
    table: Any = None

    def __post_init__(self) -> None:
        _ = self._run  # A run that is too long is refused now, not when its result is read.

    def _paths(self) -> Iterator[tuple[list[Move], int, int]]:
        """Each path that ends in accept or error, with the moves made and most words read."""
        limit = MAX_MOVES + MOVES_PER_WORD * len(self.tokens)
        path: list[Move] = []
        furthest = 0
        for made, move in enumerate(self._moves(), 1):
            if made > limit:
                raise TooLargeError(f"The parser gave up after {limit:,} moves. Try earley.")
            follow_path(path, move)
            furthest = max(furthest, move.read)
            if move.action in ("accept", "error"):
                yield path, made, furthest

    @cached_property
    def _run(self) -> tuple[list[Move], int, int]:
        return next(self._paths())

    @property
    def accepted(self) -> bool:
        """Did the parser find a tree?"""
        return self._run[0][-1].action == "accept"

    @property
    def move_count(self) -> int:
        """How many steps there are, found without keeping them."""
        return self._run[1]

    @property
    def furthest(self) -> int:
        """The most words that were ever read. After a failure, the next one is to blame."""
        return self._run[2]

    @property
    def first_tree(self) -> Tree | None:
        """The tree that the steps build, or None."""
        return tree_along(self._run[0]) if self.accepted else None

    def trees(self) -> Iterator[Tree]:
        """The trees. A parser that backtracks goes on searching after the first."""
        return (tree_along(path) for path, *_ in self._paths() if path[-1].action == "accept")

    @cached_property
    def count(self) -> int:
        """How many trees the parser finds."""
        return sum(1 for _ in self.trees())

    def best(self) -> Tree | None:
        """The most probable tree, or without probabilities the first; None if there is none."""
        if self.grammar.is_weighted:
            return max(self.trees(), key=self.grammar.probability, default=None)
        return self.first_tree

    @cached_property
    def probability(self) -> Probability | None:
        """The sum over the trees found, or None if the grammar has no probabilities."""
        weighted = self.grammar.is_weighted
        return sum(map(self.grammar.probability, self.trees())) if weighted else None

    def without_detours(self) -> "StackParse":
        """The same run with only the moves that were never taken back."""
        if self.table or not self.accepted:
            return self
        return replace(self, _moves=partial(iter, self._run[0]))

    def _replay(self) -> Iterator[Move]:
        return (move.snapshot() for _, move in zip(range(self.move_count), self._moves()))

    def __repr__(self) -> str:
        outcome = "accepted" if self.accepted else "no parse"
        return f"<StackParse of {' '.join(self.tokens)!r}: {outcome}, {self.move_count:,} moves>"


def expansions(path: Iterable[Move]) -> list[Rule]:
    return [move.rule for move in path if move.rule and move.action == "expand"]


def tree_along(path: Sequence[Move]) -> Tree:
    """Bottom-up, the tree ends up on the stack. Top-down, the path is its leftmost derivation."""
    return path[-1].stack[0] if path[-1].stack else tree_of(expansions(path))


def parse_with(
    moves: Callable[[list[str]], Iterator[Move]],
    grammar: Grammar,
    tokens: str | Iterable[str],
    table: object = None,
) -> StackParse:
    words = grammar.tokenize(tokens)
    return StackParse(grammar, words, partial(moves, words), table)
