"""A student's check before handing in: the real grader, with the visible tests and the coach."""

import re
from contextlib import closing
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from autograder.archives import check_size
from autograder.lab import Cell, Lab, Limits
from autograder.repair import repair
from autograder.results import Result
from autograder.run import Function, Student, Unanswered
from autograder.score import grade
from autograder.statements import split_cell
from autograder.trial import LEAST_CELL_SECONDS, with_patience
from autograder.work import read_cells
from nlpkit.checks.coaching import advise
from nlpkit.checks.practice import PRACTICE_FILE, Practice, find_practice
from nlpkit.core.errors import NlpkitError


class Verdict(NamedTuple):
    task: str
    passed: bool
    message: str
    hint: str = ""


def likeliest(path: Path, notebooks: list[Path]) -> Path | None:
    """The one that shares most cells with the file. Two labs may ask for a function of one name."""
    if not path.is_file():
        raise NlpkitError(f"There is no file called {path}.")
    check_size(path.name, path.stat().st_size)

    def traits(file: Path) -> set[str]:
        try:
            cells = read_cells(file.name, file.read_bytes())
        except NlpkitError:
            return set()
        statements = [each for cell in cells if cell.is_code for each in split_cell(cell.source)]
        functions = [each for each in statements if each.code.startswith("def ")]
        return {cell.source for cell in cells} | {name for each in functions for name in each.binds}

    own = traits(path)
    ranked = [(len(own & traits(each)), each.stem in path.name, each) for each in notebooks]
    return max(ranked)[-1] if ranked else None


def check_notebook(
    path: Path, released: dict[str, dict[str, bytes]], notebook: str
) -> tuple[Lab | None, Result]:
    """Which lab the file is for, and how it does on the visible tests of that lab's notebook."""
    files = {path.name: path.read_bytes()}
    labs = [_as_lab(name, content, notebook) for name, content in released.items()]
    for own in _from_itself(path, files[path.name]):
        is_installed = any(lab.tasks.keys() & own.tasks.keys() for lab in labs)
        labs.insert(len(labs) if is_installed else 0, own)
    for lab in labs:
        work = repair(lab, files)
        if work.unreadable:
            return None, Result(work)
        if work.cells:
            return lab, grade(with_patience(lab, LEAST_CELL_SECONDS), work)
    raise NlpkitError(f"{path} does not answer a task of any lab that is installed here.")


def _as_lab(name: str, files: dict[str, bytes], notebook: str) -> Lab:
    others = tuple(it for it in files.items() if not it[0].endswith((".ipynb", PRACTICE_FILE)))
    text = files[notebook].decode()
    return Lab(name, text, text, notebook.removesuffix(".ipynb"), files=others)


def _from_itself(path: Path, content: bytes) -> list[Lab]:
    """A lab that came some other way than with nlpkit carries its own visible tests."""
    try:
        named = re.search(r'checks\.coach\(\\"([\w-]+)', content.decode())
        lab = _as_lab(named[1] if named else path.stem, {path.name: content}, path.name)
        return [lab] if lab.tasks else []
    except (ValueError, LookupError, TypeError, AttributeError):
        return []


def visible_tests(lab: Lab) -> list[Cell]:
    return [cell for cell in lab.cells_with("test") if cell.has_visible_code]


def verdicts(lab: Lab, result: Result, folder: Path) -> list[Verdict]:
    """For each task, what the coach says. If it finds nothing, what the visible tests say."""
    practice, found = find_practice(lab.name, folder), []
    lab = replace(lab, limits=Limits(practice.seconds or lab.limits.call_seconds))
    for task in lab.tasks:
        marks = [result.marks[cell.id] for cell in visible_tests(lab) if cell.task == task]
        failed = [Verdict(task, False, mark.message, mark.hint) for mark in marks if mark.message]
        with closing(Student(lab, result.work)) as student:
            coached = _coached(practice, student, task)
        if coached and not (coached.passed and failed):
            found.append(coached)
        else:
            said = "passes its visible checks" if marks else "has no visible checks"
            found.append(failed[0] if failed else Verdict(task, True, f"{task} {said}."))
    return found


def _coached(practice: Practice, student: Student, task: str) -> Verdict | None:
    if practice.suite(task) is None:
        return None
    try:
        function = student.look(task)
    except Unanswered as missing:
        return Verdict(task, False, str(missing))
    if not isinstance(function, Function):
        return Verdict(task, False, f"{task} is not a function. Was its name used again?")
    advice = advise(practice, student.lab.name, task, function)
    return Verdict(task, advice.passed, advice.message, advice.hint)
