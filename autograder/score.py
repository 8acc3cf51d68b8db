"""Score one submission: each of the lab's notebooks, in the way that suits how it was written."""

import tempfile
import threading
from functools import lru_cache
from pathlib import Path

from autograder import in_order, proxied
from autograder.isolation.process import remove_folder
from autograder.lab import Lab
from autograder.repair import Files, repair
from autograder.results import Mark, Result
from autograder.work import Work

_one_at_a_time = threading.Lock()  # We change folder and output streams, which threads share.


def grade(lab: Lab, submission: Files | Work) -> Result:
    """One lab run, from bytes to a result. It may be called in any process, on any machine."""
    lab = _remembered(lab)
    work = submission if isinstance(submission, Work) else repair(lab, submission)
    if not work.cells:
        return Result(work)
    whole = Result(work, ran=True)
    folder = Path(
        tempfile.mkdtemp(prefix="nlpkit-student-")
    )  # One notebook may write for the next.
    try:
        with _one_at_a_time:
            for part in lab.parts:
                first, own = work.part(lab.prefix_of(part))
                _add(whole, _grade_part(part, own, folder), lab.prefix_of(part), first)
    finally:
        remove_folder(folder)
    return whole


@lru_cache(maxsize=4)
def _remembered(lab: Lab) -> Lab:
    """The first copy of this lab to arrive, which has its expected answers worked out already."""
    return lab


def _grade_part(lab: Lab, work: Work, folder: Path) -> Result:
    if not work.cells:
        absent = Mark(0, f"{lab.notebook}.ipynb was not handed in.", in_hidden_code=False)
        return Result(work, {cell.id: absent for cell in lab.cells_with("test")})
    return proxied.grade(lab, work) if lab.uses_checks else in_order.grade(lab, work, folder)


def _add(whole: Result, part: Result, prefix: str, first_cell: int) -> None:
    where = f"{prefix.removesuffix('/')}: " if prefix else ""
    whole.marks |= {prefix + name: mark for name, mark in part.marks.items()}
    whole.concerns += [where + concern for concern in part.concerns]
    whole.notes += [where + note for note in part.notes]
    whole.printed += [(first_cell + number, text) for number, text in part.printed]
    whole.shown += [(first_cell + number, data) for number, data in part.shown]
    whole.gaps += [gap for gap in part.gaps if gap not in whole.gaps]
    whole.seconds += part.seconds
