"""Merge two sorted postings lists in one pass, with a finger on each."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from nlpkit.core.errors import NlpkitError
from nlpkit.core.results import Result

KEEPS = {"AND": {"both"}, "OR": {"left", "both", "right"}, "AND NOT": {"left"}}


class MergeStep(NamedTuple):
    """With the fingers at `left[i]` and `right[j]`, a `document` is found on one `side`.

    The side is "left", "right" or "both". Once a list has run out, nothing is `compared`.
    """

    i: int
    j: int
    document: int
    side: str
    kept: bool = True
    compared: bool = True


def walk(left: list[int], right: list[int], operator: str) -> Iterator[MergeStep]:
    """The smaller of the two numbers cannot come later in the other list, so it is settled."""
    keeps, i, j = KEEPS[operator], 0, 0
    while i < len(left) and j < len(right):
        if left[i] == right[j]:
            yield MergeStep(i, j, left[i], "both", kept="both" in keeps)
            i, j = i + 1, j + 1
        elif left[i] < right[j]:
            yield MergeStep(i, j, left[i], "left", kept="left" in keeps)
            i += 1
        else:
            yield MergeStep(i, j, right[j], "right", kept="right" in keeps)
            j += 1
    if "left" in keeps:  # One list has run out. The rest of the other needs no comparing.
        for k in range(i, len(left)):
            yield MergeStep(k, j, left[k], "left", compared=False)
    if "right" in keeps:
        for k in range(j, len(right)):
            yield MergeStep(i, k, right[k], "right", compared=False)


def merge_postings(left: Iterable[int], right: Iterable[int], operator: str = "AND") -> "Merge":
    """Combine two ascending lists of document numbers by AND, OR or AND NOT."""
    if (operator := str(operator).upper()) not in KEEPS:
        raise NlpkitError(f"The operator is AND, OR or AND NOT, not {operator!r}.")
    return Merge.of(_ascending(left, "left"), _ascending(right, "right"), operator)


def _ascending(given: Iterable[int], side: str) -> list[int]:
    numbers = list(given) if isinstance(given, Iterable) else None
    if numbers is None or not all(isinstance(number, int) for number in numbers):
        raise NlpkitError(f"The {side} postings should be a list of whole numbers.")
    for before, after in pairwise(numbers):
        if before >= after:
            raise NlpkitError(f"Postings must be in rising order, but {after} follows {before}.")
    return numbers


@dataclass(frozen=True)
class Merge(Result[MergeStep]):
    """The `documents` of `left` `operator` `right`, and the `comparisons` that found them."""

    left: list[int]
    right: list[int]
    operator: str
    documents: list[int]

    @classmethod
    def of(cls, left: list[int], right: list[int], operator: str) -> "Merge":
        kept = [step.document for step in walk(left, right, operator) if step.kept]
        return cls(left, right, operator, kept)

    @property
    def comparisons(self) -> int:
        return sum(step.compared for step in self._replay())

    def _replay(self) -> Iterator[MergeStep]:
        return walk(self.left, self.right, self.operator)
