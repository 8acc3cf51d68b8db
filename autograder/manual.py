"""Marks that someone else put in the gradebook: a person, or stock nbgrader.

Neither is ever dropped in silence, and neither is trusted once the work under it has changed.
"""

import hashlib
from collections.abc import Mapping

from nbgrader import api

from autograder.lab import Lab
from autograder.placing import placed, unanswered
from autograder.records import Record
from autograder.results import Result

BLANK = "blank"


def state_of(lab: Lab, result: Result) -> dict[str, list]:
    """For each cell that has points: its automatic mark, and a digest of the work for it."""
    work, blank = result.work, unanswered(lab, result.work)
    texts = {lab.cells[i].id: work.cells[n].source for i, n in placed(lab, work).items()}
    answers = {cell.id for cell in lab.cells if cell.is_answer}
    everything = "\n".join(cell.source for cell in work.cells)
    state: dict[str, list] = {}
    for cell in lab.cells_with("test", "manual"):
        text = texts.get(cell.task, everything) if cell.task in answers else everything
        digest = hashlib.sha256(" ".join(text.split()).encode()).hexdigest()[:12]
        if cell.role == "test":
            mark = result.marks.get(cell.id)
            state[cell.id] = [mark and mark.points, digest]
        else:
            state[cell.id] = [0, BLANK] if cell.id in blank else [None, digest]
    return state


def outdated(
    record: Record, grades: Mapping[str, api.Grade], now: dict[str, list]
) -> dict[str, str]:
    """The manual marks that were given to other work than this, each with what has changed.

    A mark was given to what the gradebook showed when it appeared. Changing it, or pressing
    Resolve in formgrader, says that it holds for the work as it is shown then.
    """
    found, basis = {}, {}
    for name, grade in grades.items():
        if grade.manual_score is None or name not in now:
            continue
        mark, given_to, was_flagged = record.basis.get(name, [None, None, False])
        if mark != grade.manual_score or (was_flagged and not grade.needs_manual_grade):
            given_to = record.published.get(name, now[name])
        is_test = name in record.result.marks
        is_changed = given_to != now[name] if is_test else given_to[1] != now[name][1]
        is_changed &= not (is_test and grade.manual_score == now[name][0])
        if is_changed:
            change = _change(given_to, now[name], is_test)
            found[name] = f"{name} was given {grade.manual_score:g} by hand, and {change}."
        basis[name] = [grade.manual_score, given_to, is_changed]
    record.basis = basis
    return found


def _change(then: list, now: list, is_test: bool) -> str:
    if is_test and then[0] != now[0]:
        return f"its automatic mark has since gone from {then[0] or 0:g} to {now[0] or 0:g}"
    if now[1] == BLANK:
        return "the answer is now blank"
    return f"the {'code' if is_test else 'answer'} has changed since"


def higher_elsewhere(record: Record, grades: Mapping[str, api.Grade]) -> dict[str, float]:
    """Automatic marks that we did not write, and that ours would lower."""
    found = {}
    for name, mark in record.result.marks.items():
        theirs, ours_before = grades[name].auto_score, record.published.get(name, [None])[0]
        if theirs is not None and theirs != ours_before and theirs > mark.points + 1e-9:
            found[name] = theirs
    return found
