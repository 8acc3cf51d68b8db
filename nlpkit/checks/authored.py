"""A lab's checks as its author wrote them: cases.py, mistakes.py, public.py and the solution."""

import ast
import builtins
import io
import json
import sys
import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import redirect_stdout, suppress
from dataclasses import replace
from functools import cache
from pathlib import Path
from types import ModuleType, SimpleNamespace
from typing import Any, NamedTuple

from nlpkit.checks import plain
from nlpkit.checks.calling import OutOfTime
from nlpkit.checks.outcomes import Answer, Outcome, out_of_time, raised
from nlpkit.checks.suites import KnownMistake, Suite, hidden_cases, practice_cases, try_out
from nlpkit.checks.tasks import Mistake, Task
from nlpkit.checks.timing import time_limit
from nlpkit.core.decoding import read_text
from nlpkit.core.errors import NlpkitError

COURSE_FILE = "nlpkit-course.json"  # Marks the root of a course, and holds its secret.
CHECKS_FOLDER = "checks"  # Outside source/, all of which nbgrader copies into the release.
CALL_SECONDS = 3
MISTAKE_SECONDS = 0.3  # A mistake that takes longer on one case counts as endless or too slow.


class Texts(NamedTuple):
    """The content of each file. Only `public` may reach students."""

    notebook: str
    cases: str = ""
    mistakes: str = ""
    public: str = ""


class AuthoredChecks:
    """Each task's two suites, with their expected answers worked out once and kept."""

    def __init__(self, texts: Texts, secret: str, seconds: float = CALL_SECONDS) -> None:
        self.texts, self.secret, self.seconds = texts, secret, seconds
        self.public = run_module("public.py", texts.public)
        cases = run_module("cases.py", texts.cases, self.public)
        self.tasks: dict[str, Task] = cases.get("TASKS", {})
        listed = run_module("mistakes.py", texts.mistakes)
        self.mistakes: list[Mistake] = listed.get("MISTAKES", [])
        self.harmless: dict[str, str] = listed.get("HARMLESS", {})
        self._cells = [
            ("".join(cell["source"]), cell["metadata"].get("nbgrader", {}))
            for cell in json.loads(texts.notebook)["cells"]
            if cell["cell_type"] == "code"
        ]
        self.hidden, self.practice = cache(self._hidden), cache(self._practice)

    def _hidden(self, name: str) -> Suite:
        return self._suite(name, lambda task: hidden_cases(name, task, self.secret))

    def _practice(self, name: str) -> Suite:
        return self._suite(name, lambda task: practice_cases(name, task))

    def _suite(self, name: str, draw: Callable[[Task], list[tuple[str, tuple]]]) -> Suite:
        if name not in self.tasks:
            raise NlpkitError(f"TASKS in cases.py has no entry for {name!r}.")
        suite = Suite.of(name, self.tasks[name], draw(self.tasks[name]))
        suite.mistakes = cache(lambda: list(self._known_mistakes(suite)))
        return suite

    def _known_mistakes(self, suite: Suite) -> Iterator[KnownMistake]:
        """Large cases take long, so only a mistake that nothing else shows is tried on them."""
        small = replace(suite, cases=[case for case in suite.cases if not suite.is_large(case)])
        for mistake in self.mistakes:
            if mistake.task != suite.name:
                continue
            try:
                names = self.defined_by(mistake.applied_to(self.solution_of(suite.name)))
            except NlpkitError:  # The solution was edited. That costs a hint, and `verify` says so.
                continue
            with warnings.catch_warnings(action="ignore"), redirect_stdout(io.StringIO()):
                trial = try_out(small, _Mistaken(names[suite.name]))
                trial = trial if trial.wrong else try_out(suite, trial.answer)
            wrong = {number: trial.outcomes[number] for number in trial.wrong}
            yield KnownMistake(
                mistake.hint, wrong, set(range(len(suite.cases))) - {*trial.outcomes}
            )

    def solution_of(self, name: str) -> str:
        """The text of the solution cell that defines a task's function."""
        for text, role in self._cells:
            if role.get("solution") and not role.get("grade") and f"def {name}(" in text:
                return text
        raise NlpkitError(f"No solution cell defines a function called {name}.")

    def defined_by(self, cell: str) -> dict[str, Any]:
        """The names of the solved lab, after one more cell has run."""
        names: dict[str, Any] = {}
        for text, role in self._cells:
            for definition in () if role.get("grade") else _definitions(text):
                with suppress(NameError):  # A constant may rest on something we left out.
                    exec(definition, names)
        exec(compile(cell, "<mistake>", "exec"), names)
        return names

    def points_of(self, name: str) -> float | None:
        """The points of the test cell that ends in this task's hidden checks, if there is one.

        nbgrader reads partial credit from the value of a cell's last line, and from nowhere else.
        """
        found = []
        for text, role in self._cells:
            code = [line for line in text.splitlines() if line.strip() and line[0] != "#"]
            if role.get("grade") and code and not code[-1].rstrip().endswith(";"):
                found += [float(role["points"])] if _ends_in_hidden(text, name) else []
        return found[0] if len(found) == 1 else None


class _Mistaken(Answer):
    """The author's own code. Only its answers matter, so it is called in the quickest way."""

    def __init__(self, function: Callable[..., object]) -> None:
        self.function = function

    def outcome(self, request: str, large: bool = False, afresh: bool = False) -> Outcome:
        args = plain.loads(request, trusted=True)
        try:
            with time_limit(MISTAKE_SECONDS, time.process_time):
                value = self.function(*args)
            return Outcome(plain.copy(value))
        except OutOfTime:
            return out_of_time(MISTAKE_SECONDS)
        except Exception as error:
            return raised(type(error).__name__, "", "")


def _ends_in_hidden(cell: str, task: str) -> bool:
    match _statements(cell):
        case [*_, ast.Expr(ast.Call(function, [_, ast.Constant(name), _]))]:
            return name == task and ast.unparse(function).endswith("hidden")
    return False


def _statements(cell: str) -> list[ast.stmt]:
    try:
        return ast.parse(cell).body
    except SyntaxError:  # A cell of IPython magic.
        return []


@cache
def _definitions(cell: str) -> list[Any]:
    """A cell's imports, functions and constants, compiled, without anything that does work."""
    return [
        compile(ast.Module([node], []), "<string>", "exec")
        for node in _statements(cell)
        if isinstance(node, ast.Import | ast.ImportFrom | ast.FunctionDef | ast.ClassDef)
        or (isinstance(node, ast.Assign) and ast.unparse(node.targets[0]).isupper())
    ]


def run_module(filename: str, text: str, public: dict[str, Any] | None = None) -> dict[str, Any]:
    """The names that a lab's file defines. It can import from `public`, the lab's public.py."""
    module = ModuleType(f"_lab_{filename.removesuffix('.py')}")
    sys.modules[module.__name__] = module  # Dataclasses look their module up.

    def importer(name: str, *args: Any, **keywords: Any) -> object:
        if name == "public" and public is not None:
            return SimpleNamespace(**public)
        return builtins.__import__(name, *args, **keywords)

    vars(module)["__builtins__"] = vars(builtins) | {"__import__": importer}
    try:
        exec(compile(text, filename, "exec"), vars(module))
    except Exception as error:
        raise NlpkitError(
            f"{filename} cannot be loaded: {type(error).__name__}: {error}"
        ) from error
    return vars(module)


def read_texts(notebook: str, folder: Path) -> Texts:
    """With the files that lie in a lab's folder of checks."""
    files = [folder / f"{name}.py" for name in Texts._fields[1:]]
    return Texts(notebook, *(read_text(file) if file.exists() else "" for file in files))


def found_on_disk(lab: str) -> AuthoredChecks | None:
    """Stock nbgrader runs a notebook somewhere inside the course, so look upwards for its root."""
    here = Path.cwd()
    roots = [folder for folder in [here, *here.parents] if (folder / COURSE_FILE).exists()]
    if not roots:
        return in_folders(here, here, "")
    secret = json.loads(read_text(roots[0] / COURSE_FILE))["secret"]
    return in_folders(roots[0] / "source" / lab, roots[0] / CHECKS_FOLDER / lab, secret)


def in_folders(source: Path, checks: Path, secret: str) -> AuthoredChecks | None:
    if not (checks / "cases.py").exists():
        return None
    notebooks = (json.loads(read_text(path)) for path in sorted(source.glob("*.ipynb")))
    text = json.dumps({"cells": [cell for notebook in notebooks for cell in notebook["cells"]]})
    limits = checks / "limits.json"
    settings = json.loads(read_text(limits)) if limits.exists() else {}
    return _remembered(read_texts(text, checks), secret, settings.get("call_seconds", CALL_SECONDS))


_remembered = cache(AuthoredChecks)
