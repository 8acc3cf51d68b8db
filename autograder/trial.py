"""Before anyone is marked: does the solution get full marks, and the untouched release none?"""

import math
import re
from dataclasses import replace

from autograder.lab import Lab
from autograder.results import Result
from autograder.score import grade
from autograder.verify import notebooks_with, solutions
from nlpkit.core.errors import NlpkitError

SLOWER = 10  # A student's code may take this many times as long as the solution does.
LEAST_CELL_SECONDS = 30  # As in stock nbgrader.
SOLUTION_SECONDS = 600  # For one cell of the solution.
MEMORY_MB = 4096
ADVICE = "Nobody was marked, and nothing was changed. To grade it as it is, add --ignore-solution."
WALLS = (
    "If the lab needs other files, name them with --readable. If it needs the network or other "
    "programs, add --unconfined."
)


def tried(
    lab: Lab, ignore_solution: bool = False, least_seconds: float = 0
) -> tuple[Lab, list[str]]:
    """The lab with the limits that follow from its solution's time, and any warnings."""
    solved = grade(with_patience(lab), notebooks_with(lab, solutions(lab)))
    if not lab.uses_checks:
        slowest = math.ceil(SLOWER * max(solved.seconds, default=0))
        cell = max(LEAST_CELL_SECONDS, least_seconds, slowest)
        lab = _unless_chosen(lab, cell, max(10 * cell, math.ceil(SLOWER * sum(solved.seconds))))
    warnings = []
    if failures := _failures(lab, solved):
        claim = f"The solution of {lab.name} gets {solved.score or 0:g} of {lab.max_score:g}."
        if not (ignore_solution or lab.editable):
            is_walled_in = re.search(
                "Permission|not allowed|URLError|Connection", " ".join(failures)
            )
            raise NlpkitError("\n".join([claim, *failures, *[WALLS] * bool(is_walled_in), ADVICE]))
        why = f" It was run with the source's {', '.join(lab.editable)}." if lab.editable else ""
        warnings.append("\n".join([claim + why, *failures]))
    blank = grade(lab, notebooks_with(lab, {}))
    if earned := [name for name, mark in blank.marks.items() if mark.points]:
        warnings.append(
            f"The untouched release earns {blank.score:g} of {lab.max_score:g} points, from "
            f"{', '.join(earned)}. So does a student who has done nothing."
        )
    return lab, warnings


def with_patience(lab: Lab, seconds: float = SOLUTION_SECONDS) -> Lab:
    """For a run of an ordinary nbgrader lab when we cannot yet know how long it should take."""
    return lab if lab.uses_checks else _unless_chosen(lab, seconds, 10 * seconds)


def _unless_chosen(lab: Lab, call_seconds: float, submission_seconds: float) -> Lab:
    derived = {
        "call_seconds": call_seconds,
        "submission_seconds": submission_seconds,
        "memory_mb": MEMORY_MB,
    }
    free: dict = {name: value for name, value in derived.items() if name not in lab.chosen_limits}
    return lab.with_limits(replace(lab.limits, **free))


def _failures(lab: Lab, result: Result) -> list[str]:
    marks = ((cell, result.marks.get(cell.id)) for cell in lab.cells_with("test"))
    failed = [
        f"The test {cell.id}: {mark.message if mark else 'it was not run.'}"
        for cell, mark in marks
        if cell.points and (mark is None or mark.points < cell.points)
    ]
    return [*failed, *result.remarks] if failed else []
