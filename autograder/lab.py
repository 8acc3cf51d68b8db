"""A lab as the grader sees it. It is made of text alone, so it can be sent to any worker."""

import hashlib
import json
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

from autograder.statements import Statement, split_cell
from nlpkit import __version__
from nlpkit.checks.authored import CALL_SECONDS, AuthoredChecks, Texts

Role = Literal["text", "given", "ungraded", "solution", "test", "manual"]
HIDDEN = re.compile(r"^.*BEGIN HIDDEN TESTS(?s:.*?)END HIDDEN TESTS.*$", re.MULTILINE)


class Cell(NamedTuple):
    """`source` is the instructor's text, and `released` is what students were given."""

    role: Role
    id: str
    task: str
    points: float
    is_code: bool
    source: str
    released: str
    is_answer: bool  # Students write in it.

    def is_hidden(self, line: int) -> bool:
        """Does this line of the source lie between hidden-test markers?"""
        spans = (match.span() for match in HIDDEN.finditer(self.source))
        newlines = self.source.count
        return any(newlines("\n", 0, a) < line <= newlines("\n", 0, b) + 1 for a, b in spans)


@dataclass(frozen=True)
class Limits:
    """What one submission may use. Seconds of a call are processor time where we can measure it."""

    call_seconds: float = CALL_SECONDS
    submission_seconds: float = 120
    memory_mb: int = 512
    confined: bool = True


@dataclass(frozen=True, repr=False)
class Lab:
    """`source` and `release` are the JSON of the two notebooks, which match cell for cell."""

    name: str
    source: str
    release: str
    notebook: str = ""  # The notebook's name, without .ipynb.
    cases: str = ""
    mistakes: str = ""
    secret: str = ""
    files: tuple[tuple[str, bytes], ...] = ()  # What lies beside the notebook.
    limits: Limits = Limits()
    public: str = ""  # Its judges and pictures, which the coach needs too.

    @cached_property
    def fingerprint(self) -> str:
        """Changes whenever anything does that could change a mark."""
        parts = [self.cells, self.cases, self.mistakes, self.secret, self.files, self.limits]
        parts += [self.public] if self.public else []
        return hashlib.sha256(repr([__version__, *parts]).encode()).hexdigest()

    @cached_property
    def cells(self) -> list[Cell]:
        cells, task = [], ""
        pairs = zip(
            json.loads(self.source)["cells"], json.loads(self.release)["cells"], strict=True
        )
        for cell, released in pairs:
            role, info = _role(cell), cell["metadata"].get("nbgrader", {})
            name, points = info.get("grade_id", ""), float(info.get("points", 0))
            task = name if role == "solution" else task
            owner = task or name if role == "test" else name
            texts = "".join(cell["source"]), "".join(released["source"])
            is_code, is_answer = cell["cell_type"] == "code", bool(info.get("solution"))
            cells.append(Cell(role, name, owner, points, is_code, *texts, is_answer))
        return cells

    def cells_with(self, *roles: Role) -> list[Cell]:
        return [cell for cell in self.cells if cell.role in roles]

    @cached_property
    def tasks(self) -> dict[str, float]:
        """The automatic points of each task: those of the tests that follow its solution cell."""
        tests = self.cells_with("test")
        return {cell.task: sum(c.points for c in tests if c.task == cell.task) for cell in tests}

    @property
    def max_score(self) -> float:
        return sum(self.tasks.values())

    def released_statements(self, *roles: Role) -> list[Statement]:
        cells = [cell for cell in self.cells_with(*roles) if cell.is_code]
        return [statement for cell in cells for statement in split_cell(cell.released)]

    @cached_property
    def answers(self) -> frozenset[str]:
        """The names that students are asked to define."""
        cells = [cell for cell in self.cells_with("solution", "manual") if cell.is_code]
        statements = (s for cell in cells for s in split_cell(cell.source) if not s.is_import)
        return frozenset(name for statement in statements for name in statement.binds)

    @cached_property
    def hidden_checks(self) -> AuthoredChecks:
        texts = Texts(self.source, self.cases, self.mistakes, self.public)
        return AuthoredChecks(texts, self.secret, self.limits.call_seconds)

    @property
    def has_coach(self) -> bool:
        return any("checks.coach(" in cell.source for cell in self.cells if cell.is_code)

    def __getstate__(self) -> dict[str, object]:
        return {name: getattr(self, name) for name in self.__dataclass_fields__}


def _role(cell: dict) -> Role:
    info = cell["metadata"].get("nbgrader", {})
    is_code = cell["cell_type"] == "code"
    if info.get("task") or (info.get("grade") and (info.get("solution") or not is_code)):
        return "manual"
    if info.get("grade") or info.get("solution"):
        return "test" if info.get("grade") else "solution"
    if not is_code:
        return "text"
    return "ungraded" if "ungraded" in cell["metadata"].get("tags", []) else "given"
