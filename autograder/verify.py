"""Is a lab sound? Grade its solution, its stubs, another right solution and each known mistake."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from autograder.lab import Lab
from autograder.score import Result, grade
from nlpkit.checks import Mistake

ENOUGH_MISTAKES = 3


class Finding(NamedTuple):
    is_sound: bool
    claim: str
    detail: str = ""


def filled_in(lab: Lab, answers: Mapping[str, str]) -> bytes:
    """The released notebook, with some cells, named by their ids, rewritten as a student would."""
    notebook = json.loads(lab.release)
    for cell, ours in zip(notebook["cells"], lab.cells):
        cell["source"] = answers.get(ours.id, ours.released)
    return json.dumps(notebook, indent=1, ensure_ascii=False).encode()


def solutions(lab: Lab) -> dict[str, str]:
    """The instructor's answer cells, without the markers around their solutions."""
    return {cell.id: unmarked(cell.source) for cell in lab.cells_with("solution", "manual")}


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

    def work(answers: Mapping[str, str]) -> dict[str, bytes]:
        return {f"{lab.notebook}.ipynb": filled_in(lab, answers)}

    right = solutions(lab)
    yield Finding(lab.max_score > 0, f"The tests are worth {lab.max_score:g} points")
    yield _full_marks(lab, "The solution", grade(lab, work(right)))
    if alternative:
        yield _full_marks(
            lab, "The alternative solution", grade(lab, {"other.py": alternative.encode()})
        )
    earned = [name for name, mark in grade(lab, work({})).marks.items() if mark.points]
    yield Finding(not earned, "The untouched release gets 0", f"It passes {', '.join(earned)}.")
    for mistake, cell, code in mistaken(lab):
        result = grade(_testing_only(lab, cell), work({**right, cell: code}))
        is_caught = (result.score or 0) < lab.tasks.get(cell, 0)
        hints = [mark.hint for mark in result.marks.values() if mark.hint]
        claim = f"{mistake.task} is caught and told: {mistake.hint}"
        detail = f"It got the hints {hints}." if is_caught else "It loses no points: add a case."
        yield Finding(is_caught and mistake.hint in hints, claim, detail)
    for task in lab.hidden_checks.tasks:
        count = sum(mistake.task == task for mistake in lab.hidden_checks.mistakes)
        claim = f"{task} lists at least {ENOUGH_MISTAKES} mistakes"
        yield Finding(count >= ENOUGH_MISTAKES, claim, f"It lists {count}.")


@lru_cache(maxsize=1)
def _testing_only(lab: Lab, task: str) -> Lab:
    """The lab without the other tasks' tests, which a mistake in this one need not wait for."""
    kept = [cell.role != "test" or cell.task == task for cell in lab.cells]
    source, release = (json.loads(text) for text in (lab.source, lab.release))
    for notebook in source, release:
        notebook["cells"] = list(compress(notebook["cells"], kept))
    return replace(lab, source=json.dumps(source), release=json.dumps(release))


def _full_marks(lab: Lab, who: str, result: Result) -> Finding:
    failures = [f"{name}: {mark.message}" for name, mark in result.marks.items() if mark.message]
    detail = "\n".join([*result.remarks, *failures])
    return Finding(result.score == lab.max_score, f"{who} gets full marks", detail)
