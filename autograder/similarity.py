"""Flag work that is suspiciously like another student's, or like the library. It never deducts.

Code is compared as runs of syntax-tree nodes, so names, comments and layout do not matter. Runs
that are in the starter code, or that much of the class wrote, are no evidence.
"""

import ast
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import combinations
from pathlib import Path
from typing import NamedTuple

import nlpkit
from autograder.lab import Lab
from autograder.repair import Work
from autograder.statements import UNPARSABLE, split_cell

RUN = 12  # Nodes in a row.
ENOUGH = 100  # Shared runs, about ten lines. Less than that is coincidence.
ENOUGH_OF_LIBRARY = 50
THRESHOLD = 0.7
COMMON_SHARE, COMMON_RANGE = (
    0.1,
    (4, 30),
)  # A run is common if more than this many students have it.
NOT_ALGORITHMS = {"viz", "widgets", "checks", "cli", "core", "data", "materials"}


class Likeness(NamedTuple):
    students: tuple[str, ...]
    share: float
    library: str = ""  # The function of ours that it is like, if it is not like other students'.


class Similarity:
    """Add each student's work, then ask what stands out."""

    def __init__(self, lab: Lab) -> None:
        starter = lab.released_statements("given", "ungraded", "solution", "test", "manual")
        self._starter = {statement.code for statement in starter}
        self._starter_runs = {run for code in self._starter for run in _runs_in(code)}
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
        borrowed = [(len(runs & ours) / len(ours), name) for name, ours in _library().items()]
        share, name = max(borrowed, default=(0, ""))
        if share >= THRESHOLD:
            self._from_library.append(Likeness((student,), share, name))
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


def _runs_in(code: str) -> set[int]:
    try:
        return _runs(ast.parse(code).body)
    except UNPARSABLE:
        return set()


def _runs(nodes: Iterable[ast.AST]) -> set[int]:
    shape = [token for node in nodes for token in _shape(node)]
    return {zlib.crc32(" ".join(shape[n : n + RUN]).encode()) for n in range(len(shape) - RUN + 1)}


def _shape(node: ast.AST) -> Iterator[str]:
    """The kinds of node from the top down, without names, annotations or docstrings."""
    if isinstance(node, ast.expr_context) or (
        isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    ):
        return
    yield "Assign" if isinstance(node, ast.AnnAssign) else type(node).__name__
    for name, value in ast.iter_fields(node):
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST) and name not in ("annotation", "returns"):
                yield from _shape(child)


@cache
def _library() -> dict[str, set[int]]:
    """The runs of each algorithm's functions that are long enough to be recognised."""
    root, found = Path(nlpkit.__file__).parent, {}
    for path in sorted(root.glob("*/*.py")):
        nodes = (
            ast.walk(ast.parse(path.read_bytes())) if path.parent.name not in NOT_ALGORITHMS else []
        )
        for node in nodes:
            if (
                isinstance(node, ast.FunctionDef)
                and len(runs := _runs(node.body)) >= ENOUGH_OF_LIBRARY
            ):
                found[f"{node.name} in nlpkit/{path.relative_to(root).as_posix()}"] = runs
    return found
