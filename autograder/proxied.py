"""Grade a lab written with nlpkit.checks: its tests run here, on proxies for the student's code."""

import ast
import contextlib
import io
import os
import sys
import tempfile
import time
import traceback
from collections.abc import Iterator
from functools import lru_cache
from numbers import Real
from pathlib import Path
from types import CodeType
from typing import Any
from unittest import mock

from autograder.isolation.process import place_files
from autograder.lab import Cell, Lab
from autograder.placing import placed
from autograder.results import Mark, Result
from autograder.run import Student, Unanswered
from autograder.statements import parse, split_cell
from autograder.work import Work
from nlpkit.checks import secret_cases
from nlpkit.checks.calling import OutOfTime
from nlpkit.checks.timing import time_limit
from nlpkit.checks.verdicts import CheckFailed, shown
from nlpkit.core.errors import NlpkitError


def grade(lab: Lab, work: Work) -> Result:
    student = Student(lab, work)
    with _workplace(lab), contextlib.closing(student):
        student.load()
        result = Result(work, printed=sorted(student.printed.items()))
        result.marks = _run_tests(student, result, places={})
        result.notes += _notes(student)
        ran_out_of_time = student.ran_out_of_time
        _try_from_the_top(student, result)
    result.gaps = student.gaps
    if ran_out_of_time:
        seconds = lab.limits.submission_seconds
        result.concerns.append(
            f"Grading stopped after {seconds:g} seconds, so the mark may be low."
        )
    return result


@contextlib.contextmanager
def _workplace(lab: Lab) -> Iterator[None]:
    """A folder with the lab's files, its hidden checks in force, and nothing shown."""
    os.environ.setdefault("MPLBACKEND", "Agg")
    with tempfile.TemporaryDirectory(prefix="nlpkit-tests-") as folder, contextlib.chdir(folder):
        place_files(Path(folder), lab.files)
        token = secret_cases.in_use.set(lab.hidden_checks)
        sys.path.append(folder)
        try:
            with (
                contextlib.redirect_stdout(io.StringIO()),
                contextlib.redirect_stderr(io.StringIO()),
            ):
                yield
        finally:
            sys.path.remove(folder)
            secret_cases.in_use.reset(token)


class Names(dict[str, Any]):
    """The tests' global names. Those that students define are looked up in their process."""

    def __init__(self, student: Student) -> None:
        super().__init__(__name__="__main__", get_ipython=mock.Mock, display=print)
        self.student, self.test = student, ""

    def __missing__(self, name: str) -> Any:
        if name not in self.student.lab.answers:
            raise KeyError(name)
        return self.setdefault(name, self.student.look(name))

    def __setitem__(self, name: str, value: Any) -> None:
        super().__setitem__(name, value)
        if self.test and name in self.student.lab.answers:
            self.student.bind(name, value)

    def __delitem__(self, name: str) -> None:
        if name in self.student.lab.answers:
            self.__missing__(name)
            self.student.bind(name)
        super().__delitem__(name)


def _try_from_the_top(student: Student, result: Result) -> None:
    """Give failed tests a second chance, each at its own place in the notebook.

    Stock nbgrader runs them there, so a scratch cell further down must not cost a mark.
    """
    cells, work = student.lab.cells, student.work
    places = {
        cells[i].id: n for i, n in placed(student.lab, work).items() if cells[i].role == "test"
    }
    failed = [c.id for c in cells if c.id in places and result.marks[c.id].points < c.points]
    if any(student.may_change_after(places[test]) for test in failed):
        student.close()
        again = _run_tests(student, Result(work), places)
        result.marks |= {t: again[t] for t in failed if again[t].points > result.marks[t].points}


def _run_tests(student: Student, result: Result, places: dict[str, int]) -> dict[str, Mark]:
    """Go through the lab's cells. A test with a place sees only the student's cells above it."""
    names, marks = Names(student), {}
    if places:
        student.run_up_to(min(places.values()))
    for cell in student.lab.cells:
        names.test = cell.id if cell.role == "test" else ""
        if cell.id in places:
            student.run_up_to(places[cell.id])
        if cell.role == "test":
            for name in student.lab.answers:  # Each test looks them up afresh.
                names.pop(name, None)
            marks[cell.id] = _test(cell, names, result)
        elif cell.is_code and cell.role != "ungraded":
            _prepare(cell, names)
    return marks


def _prepare(cell: Cell, names: Names) -> None:
    """Run what the tests may rely on: the cells that students were given, and every import."""
    for statement in split_cell(cell.source):
        if cell.role == "given" or statement.is_import:
            with contextlib.suppress(Exception, Unanswered):  # A test that needs it will say.
                exec(statement.code, names)


def _test(cell: Cell, names: Names, result: Result) -> Mark:
    student, limits = names.student, names.student.lab.limits
    student.last_call = None
    try:
        body, last = _compiled(cell.source)
        with time_limit(limits.submission_seconds, time.process_time):
            exec(body, names)
            value = eval(last, names)
    except secret_cases.HiddenFailure as failure:
        return _reviewed(failure)
    except CheckFailed as failure:
        return Mark(0, failure.message, failure.hint, in_hidden_code=_is_hidden(failure, cell))
    except Unanswered as failure:
        return Mark(0, str(failure), in_hidden_code=False)
    except (OutOfTime, NlpkitError) as error:
        result.concerns.append(
            f"The test {cell.id} could not finish: {str(error) or 'out of time'}"
        )
        return Mark(0, "This check could not finish. Your instructor has been told.")
    except (Exception, SystemExit) as error:
        return Mark(0, _explain(error, cell, student), in_hidden_code=_is_hidden(error, cell))
    if isinstance(value, secret_cases.PartialCredit):
        return _reviewed(value.failure)
    partial = isinstance(value, Real) and not isinstance(value, bool) and float(value) >= 0
    return Mark(min(float(value), cell.points) if partial else cell.points)  # As nbgrader has it.


def _reviewed(failure: secret_cases.HiddenFailure) -> Mark:
    groups = [list(group) for group in failure.review.groups]
    picture = str(failure.review.picture())
    return Mark(failure.points, failure.message, failure.hint, groups, picture, True)


@lru_cache(maxsize=256)
def _compiled(source: str) -> tuple[CodeType, CodeType]:
    """A test cell's statements, and apart from them its last expression, if it ends in one."""
    module = parse(source)
    last: ast.expr = ast.Constant(None, lineno=1, col_offset=0)
    if module.body and isinstance(final := module.body[-1], ast.Expr):
        module.body.pop()
        last = final.value
    return compile(module, "<test>", "exec"), compile(ast.Expression(last), "<test>", "eval")


def _line_of(error: BaseException) -> int:
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename == "<test>"]
    return (frames[0].lineno or 1) if frames else 1


def _is_hidden(error: BaseException, cell: Cell) -> bool:
    return cell.is_hidden(_line_of(error))


def _explain(error: BaseException, cell: Cell, student: Student) -> str:
    """Why a plain test failed, without a line of hidden code."""
    number = _line_of(error)
    text = cell.source.split("\n")[number - 1].strip()
    lines = ["A hidden check failed." if cell.is_hidden(number) else f"This check failed: {text}"]
    if str(error) or not isinstance(error, AssertionError):
        lines.append(f"{type(error).__name__}: {str(error)[:500]}")
    if student.last_call:
        name, args, outcome = student.last_call
        ending = outcome.problem or f"returned {shown(outcome.value)}"
        lines.append(f"The last call, {name}({', '.join(map(shown, args))}), {ending}")
    return "\n".join(lines)


def _notes(student: Student) -> list[str]:
    notes = [
        f"Left out of cell {line.cell + 1}: a statement that {line.problem.partition('.')[0]}."
        for line in student.lines
        if line.lethal and line.cell is not None
    ]
    if student.was_denied:
        notes.append("The code tried to use a file, a program or the network, and was denied.")
    return list(dict.fromkeys(notes))
