"""What can come of calling a student's function.

In a notebook the function is called here. In the grader it is a proxy for one in another
process. Both give the same kind of report, so the marks and the messages agree.
"""

import contextlib
import io
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import PurePath
from types import FrameType
from typing import Any, NamedTuple

from nlpkit.checks import calling, plain
from nlpkit.checks.timing import time_limit

FORBIDDEN = ("nlpkit", "nltk")
NOTEBOOK_SECONDS = 10
MAX_PRINTED = 2000


class Outcome(NamedTuple):
    """A returned `value`, or a `problem` that completes the sentence "Your function …"."""

    value: Any = None
    problem: str = ""
    fatal: bool = False  # There was neither an answer nor an ordinary exception.
    error: str = ""  # The name of the exception, if one was raised.
    trace: tuple[str, ...] = ()  # The student's lines that led to the problem, outermost first.
    recursive: bool = False  # Those lines were calling themselves.
    changed: tuple[int, ...] = ()  # The positions of the arguments that the call changed.
    shared: tuple[int, ...] = ()  # And of those that the answer is, or is a part of.
    kept: tuple[str, ...] = ()  # What had to be forgotten, if the call was made afresh.
    seconds: float = 0
    printed: str = ""

    @property
    def is_out_of_time(self) -> bool:
        return self.error == "OutOfTime"

    @property
    def is_unwritten(self) -> bool:
        return self.error == "NotImplementedError"

    @property
    def used_library(self) -> bool:
        return self.error == "UsedLibrary"


def raised(error: str, message: str, line: str) -> Outcome:
    if error == "NotImplementedError":
        return Outcome(None, "is not written yet", True, error)
    where = f", at `{line}`" if line else ""
    return Outcome(None, f"raised {error}{': ' * bool(message)}{message}{where}", False, error)


def used_library(name: str) -> Outcome:
    rule = "A graded function may use only the standard library, numpy and your own code"
    return Outcome(None, f"calls {name}. {rule}", True, "UsedLibrary")


def out_of_time(seconds: float) -> Outcome:
    return Outcome(None, f"was stopped after {seconds:g} seconds", True, "OutOfTime")


def not_plain(what: str) -> Outcome:
    return Outcome(None, f"returned {what}", True)


def from_report(report: calling.Report, seconds: float, printed: str) -> Outcome:
    """The report may come from a student's process, so every part of it is cut to size."""
    lines = report.get("trace", [])[: calling.MAX_FRAMES]
    if "error" not in report:
        outcome = Outcome(report["value"])
    elif report["error"] == "OutOfTime":
        outcome = out_of_time(seconds)
    else:
        last = str(lines[-1][3])[:200] if lines else ""
        message = str(report["message"])[: calling.MAX_MESSAGE]
        outcome = raised(str(report["error"])[:100], message, last)
    trace = [
        f"{_place(str(file))}, line {int(number)}, in {function}:  {text}"[:300]
        for file, number, function, text in lines
    ]
    if report.get("values") and not outcome.fatal:
        trace.append(f"At that moment, {', '.join(report['values'])}"[:600])
    return outcome._replace(
        trace=() if outcome.is_unwritten else tuple(trace),
        recursive=bool(report.get("recursive")),
        changed=tuple(map(int, report["changed"][:20])),
        shared=tuple(map(int, report.get("shared", [])[:20])),
        kept=tuple(str(name)[:100] for name in report.get("kept", [])[:12]),
        seconds=float(report["seconds"]),
        printed=printed,
    )


def _place(filename: str) -> str:
    """A cell by the number that the student sees beside it, or else the name of a file."""
    shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
    if shell and (name := shell.compile.format_code_name(filename)):
        return f"Cell {name[1].removeprefix('In')}"
    return PurePath(filename).name.strip("<>")


class Answer:
    """A student's function. A `request` is a tuple of arguments, as `plain.dumps` writes it."""

    parameters: list[str]

    def outcome(self, request: str, large: bool = False, afresh: bool = False) -> Outcome:
        raise NotImplementedError

    def first_outcomes(self, requests: list[str]) -> list[Outcome]:
        """The outcome of the first request, and of as many more as are cheap to get with it."""
        return [self.outcome(requests[0])]


class LocalAnswer(Answer):
    """One in this process. What it prints is caught, so its warnings cost nothing."""

    def __init__(self, function: Callable[..., object], seconds: float) -> None:
        self.function, self.seconds = function, seconds
        self.parameters = calling.parameters_of(function)

    def outcome(self, request: str, large: bool = False, afresh: bool = False) -> Outcome:
        attempt = calling.attempt_afresh if afresh else calling.attempt
        printed, libraries = _Head(), list[str]()
        limit = partial(_watching, None if large else libraries)  # Watching slows a call down.
        try:
            with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
                report = plain.copy(attempt(self.function, request, self.seconds, limit))
        except plain.NotPlain as error:
            return used_library(libraries[0]) if libraries else not_plain(str(error))
        if libraries:
            return used_library(libraries[0])
        return from_report(report, self.seconds, printed.getvalue())


def as_answer(function: Callable[..., object] | Answer, seconds: float) -> Answer:
    return function if isinstance(function, Answer) else LocalAnswer(function, seconds)


@contextlib.contextmanager
def _watching(libraries: list[str] | None, seconds: float) -> Iterator[None]:
    """Limit the processor time, and note each forbidden library whose code runs."""

    def notice(frame: FrameType, event: str, _: object) -> None:
        module = str(frame.f_globals.get("__name__"))
        if module.partition(".")[0] in FORBIDDEN and not module.startswith("nlpkit.checks"):
            assert libraries is not None
            libraries.append(module.partition(".")[0])

    previous = sys.gettrace()
    with time_limit(seconds, time.process_time):
        sys.settrace(previous if libraries is None else notice)
        try:
            yield
        finally:
            sys.settrace(previous)


class _Head(io.StringIO):
    """Keeps only the beginning of what is written."""

    def write(self, text: str) -> int:
        room = MAX_PRINTED - self.tell()
        if room > 0:
            super().write(text if len(text) < room else text[:room] + "\n[output cut short]\n")
        return len(text)
