"""Flag work that is suspiciously like another student's, or like the library. It never deducts.

Code is compared as runs of syntax-tree nodes, so names, comments and layout do not matter. Runs
that are in the starter code, or that much of the class wrote, are no evidence.
"""

import ast
from collections import Counter, defaultdict
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from autograder.lab import Lab
from autograder.pasting import evidence_in, pasted
from autograder.shapes import shape_runs
from autograder.statements import UNPARSABLE, split_cell
from autograder.work import Work

ENOUGH = 100  # Shared runs, about ten lines. Less than that is coincidence.
THRESHOLD = 0.7
COMMON_SHARE, COMMON_RANGE = (
    0.1,
    (4, 30),
)  # A run is common if more than this many students have it.


class Likeness(NamedTuple):
    students: tuple[str, ...]
    share: float
    library: str = ""  # The function of ours that it is like, if it is not like another student's.


class Similarity:
    """Add each student's work, then ask what stands out."""

    def __init__(self, lab: Lab) -> None:
        starter = lab.released_statements("given", "ungraded", "solution", "test", "manual")
        self._starter = {statement.code for statement in starter}
        self._starter_runs = {run for code in self._starter for run in _runs_in(code)}
        self._starter_evidence = {each for code in self._starter for each in evidence_in(code)}
        self._owners: dict[int, list[str]] = defaultdict(list)
        self._copies: dict[int, list[str]] = defaultdict(list)
        self._from_library: list[Likeness] = []
        self._size = 0

    def add(self, student: str, work: Work) -> None:
        written = [s for cell in work.cells if cell.is_code for s in split_cell(cell.source)]
        own = sorted({s.code for s in written if s.binds and not s.error} - self._starter)
        runs = {run for code in own for run in _runs_in(code)} - self._starter_runs
        for run in runs:
            if len(self._owners[run]) <= COMMON_RANGE[1]:
                self._owners[run].append(student)
        if len(runs) >= ENOUGH:
            self._copies[hash(frozenset(runs))].append(student)
        evidence = {each for code in own for each in evidence_in(code)} - self._starter_evidence
        if originals := pasted(evidence):
            names = ", ".join(sorted(originals)[:5])
            self._from_library.append(Likeness((student,), max(originals.values()), names))
        self._size += 1

    def findings(self) -> list[Likeness]:
        """Groups with the same code, however large; then pairs that share most of what is rare."""
        common = min(max(COMMON_SHARE * self._size, COMMON_RANGE[0]), COMMON_RANGE[1])
        rare = [owners for owners in self._owners.values() if len(owners) <= common]
        sizes = Counter(student for owners in rare for student in owners)
        shared = Counter(pair for owners in rare for pair in combinations(owners, 2))
        groups = [group for group in self._copies.values() if len(group) > 1]
        group_of = {student: group[0] for group in groups for student in group}
        pairs = [
            Likeness((a, b), share)
            for (a, b), count in shared.items()
            if count >= ENOUGH
            and (share := count / min(sizes[a], sizes[b])) >= THRESHOLD
            and group_of.get(a, a) == a != group_of.get(b, b) == b
        ]
        found = [*(Likeness(tuple(group), 1.0) for group in groups), *pairs, *self._from_library]
        return sorted(found, key=lambda likeness: (-likeness.share, likeness.students))


@lru_cache(maxsize=1024)
def _runs_in(code: str) -> set[int]:
    try:
        return shape_runs(ast.parse(code).body)
    except UNPARSABLE:
        return set()
