"""Minimum edit distance: the cheapest way to turn one sequence into another."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from numbers import Real
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError, TooLargeError
from nlpkit.core.results import Result

Cost = float | Fraction
Symbols = Sequence[str]  # The letters of a word, or the words of a sentence.
Table = list[list[Cost]]
MAX_CELLS = 10_000_000


class Costs(NamedTuple):
    """The price of each kind of edit. Transposition is allowed only if it has one."""

    insertion: Cost = 1
    deletion: Cost = 1
    substitution: Cost = 1
    transposition: Cost | None = None


class Way(NamedTuple):
    """A way into a cell: the cell (i, j) that it comes from, the edit, and what that costs."""

    i: int
    j: int
    kind: str
    cost: Cost


def edit_distance(
    source: Symbols,
    target: Symbols,
    *,
    insertion: Cost = 1,
    deletion: Cost = 1,
    substitution: Cost = 1,
    transposition: Cost | None = None,
) -> Cost:
    """The least total cost of edits that turn `source` into `target`."""
    costs = Costs(insertion, deletion, substitution, transposition)
    _check(source, target, costs)
    return fill_table(source, target, costs)[-1][-1]


def align(
    source: Symbols,
    target: Symbols,
    *,
    insertion: Cost = 1,
    deletion: Cost = 1,
    substitution: Cost = 1,
    transposition: Cost | None = None,
) -> "Alignment":
    """The edit distance, with its table and a cheapest list of edits."""
    costs = Costs(insertion, deletion, substitution, transposition)
    _check(source, target, costs)
    return Alignment(source, target, costs, fill_table(source, target, costs))


def fill_table(source: Symbols, target: Symbols, costs: Costs) -> Table:
    """table[i][j] is the distance from the first i of `source` to the first j of `target`."""
    insertion, deletion, substitution, transposition = costs
    table: Table = [[j * insertion for j in range(len(target) + 1)]]
    for i, a in enumerate(source, 1):
        above = table[-1]
        row: list[Cost] = [i * deletion]
        for j, b in enumerate(target, 1):
            diagonal = above[j - 1] + (0 if a == b else substitution)
            best = min(diagonal, above[j] + deletion, row[j - 1] + insertion)
            if transposition is not None and (way := swap(source, target, i, j, costs)):
                best = min(best, table[way.i][way.j] + way.cost)
            row.append(best)
        table.append(row)
    return table


def swap(source: Symbols, target: Symbols, i: int, j: int, costs: Costs) -> Way | None:
    """The way into cell (i, j) that turns "xy" into "yx", if there is one.

    It usually comes from (i − 2, j − 2). It comes from further back when something is deleted or
    inserted between the two, as in ca → ac → abc.
    """
    y, x = source[i - 1], target[j - 1]
    if costs.transposition is None or x not in source[:i] or y not in target[:j] or x == y:
        return None
    deleted, inserted = source[i - 2 :: -1].index(x), target[j - 2 :: -1].index(y)
    cost = costs.transposition + deleted * costs.deletion + inserted * costs.insertion
    return Way(i - 2 - deleted, j - 2 - inserted, "transposition", cost)


def shared_start(source: str, target: str) -> int:
    """How many letters agree before the first difference."""
    differences = (i for i, (a, b) in enumerate(zip(source, target)) if a != b)
    return next(differences, min(len(source), len(target)))


def _check(source: Symbols, target: Symbols, costs: Costs) -> None:
    for symbols in (source, target):
        if not isinstance(symbols, str | list | tuple):
            raise NlpkitError(f"Expected a string or a list, but got {type(symbols).__name__}.")
    for kind, cost in zip(costs._fields, costs):
        if cost is None and kind == "transposition":
            continue
        if isinstance(cost, bool) or not isinstance(cost, int | Real) or not 0 <= cost < math.inf:
            raise NlpkitError(f"The cost of {kind} must be a number from 0 up, not {cost!r}.")
    if len(source) * len(target) > MAX_CELLS:
        raise TooLargeError(f"The table would have over {MAX_CELLS:,} cells.")


class Edit(NamedTuple):
    """One column of an alignment: a piece of the source over what it becomes."""

    kind: str
    source: Symbols
    target: Symbols
    cost: Cost


class CellStep(NamedTuple):
    """Cell (i, j), the ways into it, and the cheapest of them."""

    i: int
    j: int
    ways: list[Way]
    best: Way


@dataclass(frozen=True)
class Alignment(Result[CellStep]):
    """The finished `table`, the `distance`, and the `edits` along one cheapest path."""

    source: Symbols
    target: Symbols
    costs: Costs
    table: Table

    @property
    def distance(self) -> Cost:
        return self.table[-1][-1]

    @cached_property
    def edits(self) -> list[Edit]:
        """The columns of the alignment from left to right, matches included."""
        return [self.edit(way, i, j) for i, j, _, way in reversed(self.backtrace())]

    def edit(self, way: Way, i: int, j: int) -> Edit:
        """What is done by taking that way into cell (i, j)."""
        return Edit(way.kind, self.source[way.i : i], self.target[way.j : j], way.cost)

    def backtrace(self) -> list[CellStep]:
        """From the last cell, take a cheapest way in, again and again, back to the first."""
        path, i, j = [], len(self.source), len(self.target)
        while i or j:
            path.append(self.cell(i, j))
            i, j = path[-1].best.i, path[-1].best.j
        return path

    def cell(self, i: int, j: int) -> CellStep:
        ways = list(self._ways(i, j))
        return CellStep(i, j, ways, min(ways, key=lambda way: self.table[way.i][way.j] + way.cost))

    def _ways(self, i: int, j: int) -> Iterator[Way]:
        """The first wins a tie. A match is last, so hello → helo drops the second l."""
        if i and j and self.source[i - 1] != self.target[j - 1]:
            if way := swap(self.source, self.target, i, j, self.costs):
                yield way
            yield Way(i - 1, j - 1, "substitution", self.costs.substitution)
        if i:
            yield Way(i - 1, j, "deletion", self.costs.deletion)
        if j:
            yield Way(i, j - 1, "insertion", self.costs.insertion)
        if i and j and self.source[i - 1] == self.target[j - 1]:
            yield Way(i - 1, j - 1, "match", 0)

    def _replay(self) -> Iterator[CellStep]:
        for i in range(1, len(self.source) + 1):
            for j in range(1, len(self.target) + 1):
                yield self.cell(i, j)
