"""Find the lab's cells in a student's notebook, whether or not their metadata has survived."""

import re

from autograder.lab import Cell, Lab
from autograder.repair import Work
from autograder.statements import split_cell


def placed(lab: Lab, work: Work) -> dict[int, int]:
    """For each cell of the lab that we can find in the work, the number of the student's cell."""
    found: dict[int, int] = {}
    for index, cell in enumerate(lab.cells):
        candidates = _candidates(cell, work, after=found.get(index - 1))
        if free := [number for number in candidates if number not in found.values()]:
            found[index] = free[0]
    return found


def _candidates(cell: Cell, work: Work, after: int | None) -> list[int]:
    """Cells with its id, that define what it does, with its text, or that follow its question."""
    theirs = list(enumerate(work.cells))
    found = [n for n, other in reversed(theirs) if cell.id and other.id == cell.id]
    if cell.role == "solution" and not found:
        wanted = _defined(cell.source)
        found = [
            n for n, other in theirs[::-1] if other.is_code and wanted & _defined(other.source)
        ]
    found += [n for n, other in theirs if other.source.strip() == cell.released.strip()]
    if cell.role == "manual" and after is not None:
        found += [n for n, other in theirs[after + 1 : after + 2] if other.is_code == cell.is_code]
    return found


def _defined(source: str) -> set[str]:
    return {name for statement in split_cell(source) for name in statement.binds}


def unanswered(lab: Lab, work: Work) -> set[str]:
    """The answer cells that are surely untouched. If in doubt, a person looks."""
    places = placed(lab, work)
    extras = [cell for number, cell in enumerate(work.cells) if number not in places.values()]
    has_prose = bool(work.documents) or any(
        re.search(r"#.{40}" if cell.is_code else r"\S", cell.source) for cell in extras
    )
    return {
        cell.id
        for index, cell in enumerate(lab.cells)
        if cell.is_answer
        and index in places
        and work.cells[places[index]].source.strip() == cell.released.strip()
        and (cell.is_code or not has_prose)
    }
