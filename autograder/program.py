"""An ordinary nbgrader lab as it is run: the student's cells in order, with the lab's put back."""

import re
from collections import defaultdict
from dataclasses import replace
from typing import NamedTuple

from autograder.lab import Cell, Lab
from autograder.placing import placed
from autograder.statements import split_cell
from autograder.work import Work, WorkCell

CELL_MARKER = re.compile(r"^# ?(?:In\[[\d ]*\]:|%%).*\n", re.MULTILINE)


class Step(NamedTuple):
    """`number` is that of the student's cell, and `cell` is the lab's cell that it stands for."""

    source: str
    number: int | None
    cell: Cell | None = None

    @property
    def test(self) -> Cell | None:
        return self.cell if self.cell and self.cell.role == "test" else None

    @property
    def is_the_labs(self) -> bool:
        return bool(self.cell and not self.cell.is_answer and self.source == self.cell.source)


def program(lab: Lab, work: Work) -> list[Step]:
    """Tests and locked cells come from the source. One that is missing is put where it belongs."""
    is_script = work.filename.lower().endswith(".py") and len(work.cells) == 1
    work = replace(work, cells=_cut_up(lab, work.cells[0].source)) if is_script else work
    places = placed(lab, work)
    stands_for = {number: lab.cells[index] for index, number in places.items()}
    missing: dict[int, list[Step]] = defaultdict(list)  # By the student's cell that they precede.
    for index, cell in enumerate(lab.cells):
        if index not in places and cell.is_code and _is_restored(lab, index):
            missing[_place_for(lab, index, places, work)].append(Step(cell.source, None, cell))
    restored = {number for index, number in places.items() if _is_restored(lab, index)}
    steps = []
    for number, theirs in enumerate(work.cells):
        ours = stands_for.get(number)
        steps += missing[number]
        if ours.is_code if ours and (ours.id or number in restored) else theirs.is_code:
            source = ours.source if ours and number in restored else theirs.source
            steps.append(Step(source, 0 if is_script else number, ours))
    steps += missing[len(work.cells)]
    return [step for step in steps if not (step.cell and step.cell.role == "ungraded")]


def _is_restored(lab: Lab, index: int) -> bool:
    return lab.cells[index].role == "test" or index in lab.locked


def _place_for(lab: Lab, index: int, places: dict[int, int], work: Work) -> int:
    """A test goes as late as it can, after all the work for it. Set-up goes as early as it can."""
    after = max((number + 1 for earlier, number in places.items() if earlier < index), default=0)
    first_missing = max((earlier + 1 for earlier in places if earlier < index), default=0)
    if all(cell.role != "test" for cell in lab.cells[first_missing : index + 1]):
        return after
    later = [number for following, number in places.items() if following > index]
    return min((number for number in later if number >= after), default=len(work.cells))


def _cut_up(lab: Lab, script: str) -> list[WorkCell]:
    """At the marks that an export leaves between cells, or else into single statements."""
    if CELL_MARKER.search(script):
        pieces = [piece.strip("\n") for piece in CELL_MARKER.split(script)]
    else:
        tests = {statement.code for statement in lab.released_statements("test")}
        pieces = [s.written or s.code for s in split_cell(script) if s.code not in tests]
    return [WorkCell(True, piece) for piece in pieces]
