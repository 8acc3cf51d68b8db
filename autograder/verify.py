"""Is a lab sound? Grade its solution, its stubs, another solution, known mistakes and mutants."""

import json
import re
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import replace
from typing import NamedTuple

from autograder.lab import Lab
from autograder.mutants import mutants
from autograder.results import Result
from autograder.run import Function, Student, Unanswered
from autograder.score import grade
from autograder.statements import split_cell
from autograder.work import Work, WorkCell
from nlpkit.checks import Mistake
from nlpkit.checks.marking import MOSTLY, group_marks
from nlpkit.checks.practice import from_author, public_name
from nlpkit.checks.reviews import review
from nlpkit.checks.suites import Suite, try_out
from nlpkit.checks.tasks import ORDINARY

MUTANT_SECONDS = 0.5  # Many mutants loop for ever, so they get less time than a student does.
ENOUGH_MISTAKES = 3


class Finding(NamedTuple):
    """A warning is worth a look, but the lab may be sound all the same."""

    is_sound: bool
    claim: str
    detail: str = ""
    is_warning: bool = False


def filled_in(lab: Lab, answers: Mapping[str, str]) -> bytes:
    """The released notebook, with some cells, named by their ids, rewritten as a student would."""
    notebook = json.loads(lab.release)
    for cell, ours in zip(notebook["cells"], lab.cells):
        cell["source"] = answers.get(ours.id, ours.released)
    return json.dumps(notebook, indent=1, ensure_ascii=False).encode()


def notebooks_with(lab: Lab, answers: Mapping[str, str]) -> dict[str, bytes]:
    """All that a student hands in, with those answers."""
    files = {name: content for name, content in lab.files if name in lab.editable}
    for part in lab.parts:
        prefix = lab.prefix_of(part)
        own = {
            name.removeprefix(prefix): it for name, it in answers.items() if name.startswith(prefix)
        }
        files[f"{part.notebook}.ipynb"] = filled_in(part, own)
    return files


def solutions(lab: Lab) -> dict[str, str]:
    """The instructor's answer cells, without the markers around their solutions."""
    return {cell.id: unmarked(cell.source) for cell in lab.cells if cell.is_answer}


def unmarked(source: str) -> str:
    source = re.sub(r"(?m)^.*BEGIN MARK SCHEME(?s:.*?)END MARK SCHEME.*\n?", "", source)
    return re.sub(r"(?m)^.*(BEGIN|END) SOLUTION.*\n?", "", source)


def mistaken(lab: Lab) -> Iterator[tuple[Mistake, str, str]]:
    """Each known mistake, the id of the cell it goes in, and that cell's text with it."""
    for mistake in lab.hidden_checks.mistakes:
        solution = lab.hidden_checks.solution_of(mistake.task)
        cell = next(cell for cell in lab.cells if cell.source == solution)
        yield mistake, cell.id, unmarked(mistake.applied_to(solution))


def verify(lab: Lab, alternative: str = "") -> Iterator[Finding]:
    """`alternative` is a script that solves every task in a different way."""
    yield from graded_whole(lab, alternative)
    for task in lab.hidden_checks.tasks:
        yield from known_mistakes(lab, task)
        yield from coach_and_groups(lab, task)
        yield surviving_mutants(lab, task)


def graded_whole(lab: Lab, alternative: str) -> Iterator[Finding]:
    right = solutions(lab)
    yield Finding(lab.max_score > 0, f"The tests are worth {lab.max_score:g} points")
    yield _full_marks(lab, "The solution", grade(lab, notebooks_with(lab, right)))
    if alternative:
        yield _full_marks(
            lab, "The alternative solution", grade(lab, {"other.py": alternative.encode()})
        )
    blank = grade(lab, notebooks_with(lab, {}))
    earned = [name for name, mark in blank.marks.items() if mark.points]
    yield Finding(not earned, "The untouched release gets 0", f"It passes {', '.join(earned)}.")


@contextmanager
def _loaded(lab: Lab, task: str, cell: str) -> Iterator[Function]:
    """A task's function in a confined process, where one more cell follows the solved lab."""
    texts = [each.source for each in lab.cells_with("given", "solution") if each.is_code]
    script = "\n".join(statement.code for text in texts for statement in split_cell(text))
    work = Work("solved.py", [WorkCell(True, script), WorkCell(True, cell)])
    with closing(Student(lab, work)) as student:
        yield student.look(task)


def _suites(lab: Lab, task: str) -> dict[str, Suite]:
    practice = from_author(lab.hidden_checks).suite(task) if lab.has_coach else None
    coached = {"practice cases": practice} if practice else {}
    return {"hidden cases": lab.hidden_checks.hidden(task), **coached}


def known_mistakes(lab: Lab, task: str) -> Iterator[Finding]:
    own = [(mistake, code) for mistake, _, code in mistaken(lab) if mistake.task == task]
    for mistake, code in own:
        faults = []
        for name, suite in _suites(lab, task).items():
            try:
                with _loaded(lab, task, code) as function:
                    found = review(try_out(suite, function))
            except Unanswered as error:
                faults.append(str(error))
                continue
            if not found.failure:
                faults.append(f"It passes the {name}: add a case.")
            elif mistake.hint not in found.hint:
                faults.append(f"On the {name} it got the hint {found.hint!r}.")
        yield Finding(not faults, f"{task} is caught and told: {mistake.hint}", " ".join(faults))
    claim = f"{task} lists at least {ENOUGH_MISTAKES} mistakes"
    yield Finding(len(own) >= ENOUGH_MISTAKES, claim, f"It lists {len(own)}.")


def coach_and_groups(lab: Lab, task: str) -> Iterator[Finding]:
    checks, suites = lab.hidden_checks, _suites(lab, task)
    hidden = suites["hidden cases"]
    if len(hidden.parts) > 1:
        claim = f"{task} can earn part of its points"
        detail = "Make its checks.hidden(…) the last line of one test cell."
        yield Finding(checks.points_of(task) is not None, claim, detail)
        answers = Counter(repr(case.expected) for case in hidden.cases if case.kinds[0] == ORDINARY)
        ((answer, times),) = answers.most_common(1) or [("nothing", 0)]
        detail = f"{times} of its {answers.total()} ordinary cases expect {answer[:100]}."
        yield Finding(times < MOSTLY * answers.total(), f"{task}: a fixed answer gets 0", detail)
    if not lab.has_coach:
        return
    hooks = [hook for hook in (hidden.explain, hidden.show_input, hidden.show_answer) if hook]
    if "practice cases" not in suites or not all(public_name(it, checks.public) for it in hooks):
        detail = "The coach needs `generate`, and each of its functions must be named in public.py."
        yield Finding(True, f"{task} is not fully coached", detail, is_warning=True)
    if "practice cases" in suites:
        with _loaded(lab, task, "") as function:
            failure = review(try_out(suites["practice cases"], function)).failure
        claim = f"{task}: the coach passes the solution"
        yield Finding(not failure, claim, failure.text if failure else "")


def survivors(lab: Lab, task: str) -> tuple[list[str], int]:
    """The changes that lose no points, and the number of mutants that were tried."""
    suite, survived = lab.hidden_checks.hidden(task), []
    hurried = replace(lab, limits=replace(lab.limits, call_seconds=MUTANT_SECONDS))
    made = list(mutants(lab.hidden_checks.solution_of(task)))
    with _loaded(hurried, task, "") as function:
        student = function.student
        for change, code in made:
            student.add(code)
            trial = try_out(suite, student.look(task), until_wrong=True)
            if all(group.earned for group in group_marks(trial)):
                survived.append(f"{task}: {change}")
    return survived, len(made)


def surviving_mutants(lab: Lab, task: str) -> Finding:
    survived, tried = survivors(lab, task)
    if unexplained := [change for change in survived if change not in lab.hidden_checks.harmless]:
        claim = f"{task}: {len(unexplained)} of {tried} mutants lose no points"
        advice = "Add a case that catches each, or list it under HARMLESS in mistakes.py."
        return Finding(True, claim, "\n".join([*unexplained, advice]), is_warning=True)
    harmless = f", and the other {len(survived)} are listed as harmless" if survived else ""
    return Finding(True, f"{task}: {tried - len(survived)} of {tried} mutants are caught{harmless}")


def _full_marks(lab: Lab, who: str, result: Result) -> Finding:
    failures = [f"{name}: {mark.message}" for name, mark in result.marks.items() if mark.message]
    detail = "\n".join([*result.remarks, *failures])
    return Finding(result.score == lab.max_score, f"{who} gets full marks", detail)
