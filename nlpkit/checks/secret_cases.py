"""The hidden checks of a lab. Their cases and mistakes stay in the instructor's course folder."""

import ast
import json
import sys
from collections.abc import Callable
from contextlib import suppress
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from types import ModuleType
from typing import Any

from nlpkit.checks import plain
from nlpkit.checks.outcomes import Outcome, attempt, call
from nlpkit.checks.tasks import Mistake, Task
from nlpkit.checks.verdicts import CheckFailed, describe_failure, equal, is_right, parameters_of
from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError

COURSE_FILE = "nlpkit-course.json"  # Marks the root of a course, and holds its secret.
CHECKS_FOLDER = "checks"  # Outside source/, all of which nbgrader copies into the release.


class HiddenChecks:
    """A lab's cases, with their expected answers worked out once and kept."""

    def __init__(self, notebook: str, cases: str, mistakes: str, secret: str) -> None:
        self.tasks: dict[str, Task] = _run_module("cases.py", cases).get("TASKS", {})
        self.mistakes: list[Mistake] = _run_module("mistakes.py", mistakes).get("MISTAKES", [])
        self.secret = secret
        cells = [cell for cell in json.loads(notebook)["cells"] if cell["cell_type"] == "code"]
        marked = [("".join(c["source"]), c["metadata"].get("nbgrader", {})) for c in cells]
        self._code = [
            (text, bool(role.get("solution"))) for text, role in marked if not role.get("grade")
        ]
        self.cases, self.outcomes_of = cache(self._cases), cache(self._mistaken_outcomes)

    def _cases(self, name: str) -> list[tuple[tuple, Any]]:
        """The arguments and expected answers of a task, smallest first."""
        if name not in self.tasks:
            raise NlpkitError(f"TASKS in cases.py has no entry for {name!r}.")
        task = self.tasks[name]
        cases = sorted(task.cases(f"{self.secret}/{name}"), key=lambda args: len(repr(args)))
        return [(args, plain.copy(task.oracle(*plain.copy(args)))) for args in cases]

    def check(self, name: str, function: Callable[..., object]) -> None:
        """Try every case, and fail with the smallest input that goes wrong."""
        cases, task = self.cases(name), self.tasks[name]
        outcomes: list[Outcome] = []
        for args, _ in cases:
            outcomes.append(call(function, args, quiet=True))
            if outcomes[-1].fatal:
                break
        for (args, expected), outcome in zip(cases, outcomes):
            if not is_right(outcome, expected, args, task.judge):
                names = parameters_of(function)
                message = describe_failure(name, names, args, expected, outcome, task.judge)
                raise CheckFailed(message, self._diagnose(name, outcomes))

    def passes(self, name: str, outcomes: list[Outcome]) -> bool:
        pairs, judge = zip(self.cases(name), outcomes), self.tasks[name].judge
        return all(is_right(outcome, expected, args, judge) for (args, expected), outcome in pairs)

    def _diagnose(self, name: str, outcomes: list[Outcome]) -> str:
        """The hint of a mistake that behaves as the student's code does on every case."""
        cases, judge = self.cases(name), self.tasks[name].judge

        def alike(case: tuple[tuple, Any], theirs: Outcome, known: Outcome) -> bool:
            args, expected = case
            if theirs.problem or known.problem:
                return bool(theirs.error) and theirs.error == known.error
            if is_right(known, expected, args, judge) != is_right(theirs, expected, args, judge):
                return False
            answers = [(expected, judge), (known.value, judge), (known.value, equal)]
            return any(is_right(theirs, value, args, rule) for value, rule in answers)

        for index, mistake in enumerate(self.mistakes):
            relevant = mistake.task == name and len(outcomes) == len(cases)
            if relevant and all(map(alike, cases, outcomes, self.outcomes_of(index))):
                return mistake.hint
        return ""

    def solution_of(self, name: str) -> str:
        """The text of the solution cell that defines a task's function."""
        for text, is_solution in self._code:
            if is_solution and f"def {name}(" in text:
                return text
        raise NlpkitError(f"No solution cell defines a function called {name}.")

    def _mistaken_outcomes(self, index: int) -> list[Outcome]:
        mistake, namespace = self.mistakes[index], dict[str, Any]()
        for text, _ in self._code:
            for definition in _definitions(text):
                with suppress(NameError):  # A constant may rest on something we left out.
                    exec(definition, namespace)
        exec(mistake.applied_to(self.solution_of(mistake.task)), namespace)
        return [attempt(namespace[mistake.task], args) for args, _ in self.cases(mistake.task)]


def _definitions(cell: str) -> list[str]:
    """A cell's imports, functions and constants, without anything that does work."""
    try:
        body = ast.parse(cell).body
    except SyntaxError:  # A cell of IPython magic.
        body = []
    return [
        ast.unparse(node)
        for node in body
        if isinstance(node, ast.Import | ast.ImportFrom | ast.FunctionDef | ast.ClassDef)
        or (isinstance(node, ast.Assign) and ast.unparse(node.targets[0]).isupper())
    ]


def _run_module(filename: str, text: str) -> dict[str, Any]:
    module = ModuleType(f"_lab_{filename.removesuffix('.py')}")
    sys.modules[module.__name__] = module  # Dataclasses look their module up.
    try:
        exec(compile(text, filename, "exec"), vars(module))
    except Exception as error:
        raise NlpkitError(
            f"{filename} cannot be loaded: {type(error).__name__}: {error}"
        ) from error
    return vars(module)


in_use: ContextVar[HiddenChecks | None] = ContextVar("in_use", default=None)  # Set by the grader.


def hidden(lab: str, task: str, function: Callable[..., object]) -> None:
    """Run the hidden cases of a task. This belongs between a test cell's hidden-test markers."""
    (in_use.get() or _found_on_disk(lab)).check(task, function)


def _found_on_disk(lab: str) -> HiddenChecks:
    """Stock nbgrader runs a notebook somewhere inside the course, so look upwards for its root."""
    here = Path.cwd()
    root = next(
        (folder for folder in [here, *here.parents] if (folder / COURSE_FILE).exists()), None
    )
    checks, source = (root / CHECKS_FOLDER / lab, root / "source" / lab) if root else (here, here)
    if not (checks / "cases.py").exists():
        raise NlpkitError(
            f"The hidden cases of {lab} are not here: only its course folder has them."
        )
    secret = json.loads(read_text(root / COURSE_FILE))["secret"] if root else ""
    files = [source / f"{lab}.ipynb", checks / "cases.py", checks / "mistakes.py"]
    notebook, cases, mistakes = (read_text(file) if file.exists() else "" for file in files)
    return HiddenChecks(notebook or '{"cells": []}', cases, mistakes, secret)
