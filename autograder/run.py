"""Run a student's statements in a confined process, and reach what they define through proxies."""

import builtins
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np

from autograder.isolation.process import Stopped, StudentProcess
from autograder.lab import Lab
from autograder.statements import Statement, split_cell
from autograder.work import Work
from nlpkit.checks import outcomes, plain
from nlpkit.checks.outcomes import Outcome

MAX_PRINTED = 2000
STOPPED = {
    "exit": "ended the Python process (an exit, a crash, or too much memory)",
    "disk": "wrote too much to disk",
    "budget": "was not run, because the time for the whole notebook was used up",
}


@dataclass
class Line:
    """A statement, the number of its cell (None if the lab supplied it), and how it went."""

    statement: Statement
    cell: int | None
    problem: str = ""
    lethal: bool = False  # It ended the process, so it is left out from now on.


class Student:
    """A loaded submission. When a call ends its process, the next call loads it afresh."""

    def __init__(self, lab: Lab, work: Work) -> None:
        self.lab, self.work = lab, work
        self.deadline = time.monotonic() + lab.limits.submission_seconds
        self.lines = _program(lab, work)
        self.printed: dict[int, str] = {}
        self._loaded = len(self.lines)  # How many of the lines are in force.
        self.gaps: list[str] = []
        self.ran_out_of_time = self.was_denied = False
        self.last_call: tuple[str, Sequence[object], Outcome] | None = None
        self._process: StudentProcess | None = None

    def load(self) -> None:
        """Run the statements in order, starting again without any that ends the process."""
        while self._process is None and not self._is_late():
            self._process = StudentProcess(self.lab.limits, self.work.files_with(self.lab))
            self.gaps, self.printed = self._process.gaps, {}
            self._run_all()

    def _run_all(self) -> None:
        lines = self.lines[: self._loaded]
        for index, line in enumerate(lines):
            self._run(index, line)
        for index, line in enumerate(lines):  # In case the cells were out of order.
            later = (other.statement.binds for other in lines[index + 1 :])
            early = line.problem.startswith("raised NameError") and line.statement.binds
            if early and all(map(line.statement.binds.isdisjoint, later)):
                self._run(index, line)

    def _lines_before(self, cell: int) -> int:
        return sum(line.cell is None or line.cell < cell for line in self.lines)

    def may_change_after(self, cell: int) -> bool:
        """Do the statements from this cell on do more than define new names?"""
        split = self._lines_before(cell)
        earlier = {line.statement for line in self.lines[:split]}
        known = {name for statement in earlier for name in statement.binds}
        later = {line.statement for line in self.lines[split:]}
        later -= {
            *self.lab.released_statements("given", "test"),
            *(s for s in earlier if s.is_import),
        }
        return any(not statement.is_definition or known & statement.binds for statement in later)

    def run_up_to(self, cell: int) -> None:
        """Be as a notebook is when it has been run from the top down to this cell."""
        done, self._loaded = self._loaded, self._lines_before(cell)
        if self._loaded < done:
            self.close()
        for index in range(done, self._loaded):
            self._run(index, self.lines[index])

    def _run(self, index: int, line: Line) -> None:
        if self._process and not line.lethal and not line.statement.error:
            place = f"<Set-up {index}>" if line.cell is None else f"<Cell {line.cell + 1}>"
            reply, printed = self._ask("run", line.statement.written, place, line.statement.line)
            line.problem = self._outcome(reply).problem if reply != ("done",) else ""
            line.lethal = self._process is None
            if line.cell is not None and printed:
                self.printed[line.cell] = (self.printed.get(line.cell, "") + printed)[:MAX_PRINTED]

    def add(self, cell: str) -> None:
        """Run one more cell, with a fresh allowance of time. It is lost if the process ends."""
        self.deadline = time.monotonic() + self.lab.limits.submission_seconds
        self._ask("run", cell, "<Cell>", 1)

    def _is_late(self) -> bool:
        queuing = self._process.queuing if self._process else 0
        self.ran_out_of_time |= time.monotonic() > self.deadline + queuing
        return self.ran_out_of_time

    def _ask(self, *request: object) -> tuple[Any, str]:
        self.load()
        try:
            if self._process is None or self._is_late():
                raise Stopped("budget")
            match self._process.ask(*request):
                case [reply, str(printed)]:
                    return reply, printed
            raise Stopped("exit")
        except Stopped as stop:
            self.close()
            return ("stopped", stop.args[0]), ""

    def _outcome(self, reply: Any, printed: str = "") -> Outcome:
        match reply:
            case ("attempted", dict(report)):
                with suppress(LookupError, TypeError, ValueError, ArithmeticError):
                    outcome = outcomes.from_report(report, self.lab.limits.call_seconds, printed)
                    self.was_denied |= outcome.error == "PermissionError"
                    return outcome
            case ("returned", value, _):
                return Outcome(value)
            case ("raised", [str(kind), *_], str(message), str(line)):
                self.was_denied |= kind == "PermissionError"
                return outcomes.raised(kind[:100], message[:300], line[:200])
            case ("library", "nlpkit" | "nltk" as library):
                return outcomes.used_library(library)
            case ("not plain", str(what)):
                return outcomes.not_plain(what[:200])
            case ("stopped", "time"):
                return outcomes.out_of_time(self.lab.limits.call_seconds)
            case ("stopped", "disk" | "budget" as why):
                return Outcome(None, STOPPED[why], True)
        return Outcome(None, STOPPED["exit"], True)

    def look(self, name: str) -> Any:
        """A proxy for the student's function, or a copy of their value."""
        match reply := self._ask("look", name)[0]:
            case ("function", list(parameters), str(doc)):
                return Function(self, name, [str(each)[:50] for each in parameters], doc)
            case ("value", value):
                return value
            case ("not plain", str(what)):
                raise Unanswered(f"{name} is {what[:200]}.")
            case ("missing",):
                raise Unanswered(f"{name} is not defined{self._why_missing(name)}.")
        raise Unanswered(f"{name} {self._outcome(reply).problem}.")

    def _why_missing(self, name: str) -> str:
        for line in reversed(self.lines):
            if name in line.statement.binds and line.statement.error:
                return f": it has {line.statement.error}"
            if name in line.statement.binds and line.problem:
                return f": the code that defines it {line.problem}"
        return ". Was it renamed, or its cell deleted"

    def bind(self, name: str, *value: object) -> None:
        """A test has replaced one of the student's names or, with no value, deleted it."""
        match value:
            case ():
                self._ask("bind", name, "nothing", None)
            case (Function() as function,):
                self._ask("bind", name, "function", function.__name__)
            case (other,):
                with suppress(plain.NotPlain):
                    self._ask("bind", name, "value", other)

    def attempt(self, name: str, request: str, afresh: bool) -> Outcome:
        seconds = self.lab.limits.call_seconds
        return self._outcome(*self._ask("attempt", name, request, seconds, afresh))

    def attempt_several(self, name: str, requests: list[str]) -> list[Outcome]:
        """The outcomes of the first few. There are none if the process ended on the way."""
        match self._ask("attempt_several", name, requests, self.lab.limits.call_seconds)[0]:
            case ("several", list(replies)):
                with suppress(TypeError, ValueError):
                    answers = map(plain.loads, replies[: len(requests)])
                    return [self._outcome(reply, str(printed)) for reply, printed in answers]
        return []

    def call(self, name: str, args: Sequence[object], keywords: dict) -> tuple[Outcome, Any]:
        """What came of a plain test's call, and the reply that it was read from."""
        reply, _ = self._ask("call", name, list(args), keywords)
        self.last_call = name, args, (outcome := self._outcome(reply))
        return outcome, reply

    def close(self) -> None:
        if self._process:
            self._process.close()
            self.deadline += self._process.queuing
            self._process = None


class Function(outcomes.Answer):
    """Behaves in a test as the student's function would, as far as plain data allows."""

    def __init__(self, student: Student, name: str, parameters: list[str], doc: str) -> None:
        self.student, self.parameters = student, parameters
        self.__name__, self.__doc__ = name, doc or None
        self._batches = True

    def outcome(self, request: str, large: bool = False, afresh: bool = False) -> Outcome:
        return self.student.attempt(self.__name__, request, afresh)

    def first_outcomes(self, requests: list[str]) -> list[Outcome]:
        """If a batch ends the process, we cannot tell which call did. So there are no more."""
        found = self.student.attempt_several(self.__name__, requests) if self._batches else []
        self._batches = bool(found)
        return found or super().first_outcomes(requests)

    def __call__(self, *args: Any, **keywords: object) -> Any:
        outcome, reply = self.student.call(self.__name__, args, keywords)
        if outcome.fatal:
            question = " Is there an endless loop?" * outcome.is_out_of_time
            raise Unanswered(f"{self.__name__} {outcome.problem}.{question}")
        if outcome.problem:
            raise _rebuilt(reply[1], reply[2][:300])
        for ours, theirs in zip(args, reply[2] if isinstance(reply[2], list) else ()):
            _copy_back(ours, theirs)
        return outcome.value


class Unanswered(BaseException):
    """The call gave no answer at all. A test that expects an error must not catch this one."""


def _rebuilt(kinds: list[object], message: str) -> Exception:
    """The nearest built-in exception to the one that was raised."""
    for name in kinds:
        kind = getattr(builtins, str(name), None)
        if isinstance(kind, type) and issubclass(kind, Exception):
            with suppress(TypeError):
                return kind(message)
    return RuntimeError(message)


def _copy_back(ours: Any, theirs: Any) -> None:
    """Repeat on our argument whatever the function did to its copy."""
    if type(ours) is not type(theirs) or plain.dumps(ours) == plain.dumps(theirs):
        return
    if isinstance(ours, list | np.ndarray):
        ours[:] = theirs
    elif isinstance(ours, dict | set):
        ours.clear()
        ours.update(theirs)


def _program(lab: Lab, work: Work) -> list[Line]:
    """The student's statements, less the lab's own tests and pictures, plus any set-up they lost.

    Statements are told apart by their code, so it does not matter what became of the metadata.
    """
    setup = lab.released_statements("given")
    idle = {s.code for s in lab.released_statements("ungraded") if not s.is_import}
    idle |= {s.code for s in lab.released_statements("test") if not s.binds}
    idle -= {s.code for s in lab.released_statements("given", "solution")}
    theirs = [
        Line(statement, number)
        for number, cell in enumerate(work.cells)
        for statement in (split_cell(cell.source) if cell.is_code else ())
        if statement.code not in idle
    ]
    present = {line.statement.code for line in theirs}
    return [Line(statement, None) for statement in setup if statement.code not in present] + theirs
