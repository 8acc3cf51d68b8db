"""Inside the student's process: run the statements we are sent, and call the functions they define.

Nothing here is trusted by the grader, and nothing here knows a test or an expected answer.
"""

from __future__ import annotations

import builtins
import importlib
import inspect
import io
import linecache
import os
import signal
import sys
import time
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import IO, Any

import calling
import plain

FORBIDDEN = ("nlpkit", "nltk")
MAX_PRINTED = 2000
BATCH_SECONDS, BATCH_BYTES = 0.2, 500_000
GRACE = 1  # Seconds in which code that is out of time can still be stopped by an exception.


class Absent(ModuleType):
    """Stands for a forbidden library and all within it. Using it inside a call is noted."""

    calling = False
    used = ""

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return self

    def __call__(self, *args: object, **kwargs: object) -> Any:
        if Absent.calling:
            Absent.used = self.__name__.partition(".")[0]
            raise ImportError(f"{Absent.used} is not available to graded functions")
        return self

    def __iter__(self) -> Any:
        return iter([self()][:0])

    def __eq__(self, other: object) -> bool:
        return self() is other

    def __hash__(self) -> int:
        return id(self())

    __getitem__ = __call__


class AbsentFinder:
    """Makes importing a forbidden library succeed, so that only using it costs anything."""

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        forbidden = name.partition(".")[0] in FORBIDDEN
        return ModuleSpec(name, self, is_package=True) if forbidden else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        return Absent(spec.name)

    def exec_module(self, module: ModuleType) -> None:
        """There is nothing to run."""


class IdleShell:
    """What get_ipython() returns. Shell commands and most magics do nothing at all."""

    def run_cell_magic(self, magic: str, line: str, body: str) -> None:
        if magic in ("writefile", "file"):  # A student's own module, perhaps.
            with open(line.split()[-1], "a" if "-a" in line.split() else "w") as file:
                file.write(body)
            importlib.invalidate_caches()

    def __getattr__(self, name: str) -> Callable[..., None]:
        return lambda *args, **kwargs: None


class Printed(io.StringIO):
    def write(self, text: str) -> int:
        super().write(text[: max(0, MAX_PRINTED - self.tell())])
        return len(text)


class Host:
    """Each public method answers one kind of request."""

    def __init__(self) -> None:
        sys.meta_path.insert(0, AbsentFinder())
        sys.modules["__main__"] = main = ModuleType("__main__")
        self.names, self.functions = vars(main), dict[str, Any]()
        self.has_returned = False  # The last attempt ended in a value.
        vars(builtins).update(get_ipython=IdleShell, display=print, exit=sys.exit, quit=sys.exit)

    def run(self, code: str, filename: str, line: int = 1) -> tuple:
        """Run a statement that begins at this line of its cell."""
        own, lines = code.split("\n"), linecache.getlines(filename)
        lines = lines + [""] * (line - 1 - len(lines))
        lines[line - 1 : line - 1 + len(own)] = own
        linecache.cache[filename] = (0, None, lines, filename)
        placed = "\n" * (line - 1) + code
        exec(compile(placed, filename, "exec"), self.names)  # Inherits our lazy annotations.
        return ("done",)

    def look(self, name: str) -> tuple:
        if name not in self.names:
            return ("missing",)
        value = self.names[name]
        if not callable(value):
            return "value", value
        self.functions[name] = value  # Still there if a test deletes or replaces the name.
        return (
            "function",
            calling.parameters_of(value),
            str(inspect.getdoc(value) or "")[:MAX_PRINTED],
        )

    def bind(self, name: str, kind: str, value: Any) -> tuple:
        self.names.pop(name, None)
        if kind != "nothing":
            self.names[name] = self.functions[value] if kind == "function" else value
        return ("done",)

    def call(self, name: str, args: list, keywords: dict) -> tuple:
        function = self.functions.get(name) or self.names[name]
        Absent.calling = True
        return "returned", function(*args, **keywords), args

    def attempt(self, name: str, request: str, seconds: float, afresh: bool) -> tuple:
        function = self.functions.get(name) or self.names[name]
        Absent.calling = True
        attempt = calling.attempt_afresh if afresh else calling.attempt
        report = attempt(function, request, seconds, interrupted_after)
        self.has_returned = "value" in report
        return "attempted", report

    def attempt_several(self, name: str, requests: list[str], seconds: float) -> tuple:
        """The replies to as many as are quickly done. A message costs more than most calls."""
        replies, size, deadline = [], 0, time.monotonic() + BATCH_SECONDS
        for request in requests:
            self.has_returned = False
            replies.append(_answer(self.attempt, [name, request, seconds, False]))
            size += len(replies[-1])
            if not self.has_returned or size > BATCH_BYTES or time.monotonic() > deadline:
                break
        Absent.used = ""  # It belongs to the last reply, which says so.
        return "several", replies


def serve(requests: IO[bytes], replies: IO[bytes], gaps: list[str], host: object) -> None:
    """Say who we are and which walls are missing, then answer each line with a line."""
    sys.setrecursionlimit(3000)
    sys.stdin = io.StringIO()
    reply = plain.dumps([gaps, os.getpid()])
    while True:
        replies.write(reply.encode() + b"\n")
        replies.flush()
        if not (line := requests.readline()):
            return
        seconds, kind, *details = plain.loads(line)
        _allow(seconds)
        reply = _answer(getattr(host, kind), details)
        _allow(0)


def _answer(method: Callable[..., tuple], details: list) -> str:
    sys.stdout = sys.stderr = printed = Printed()
    Absent.calling, Absent.used = False, ""
    answer: tuple
    try:
        answer = method(*details)
        if not Absent.used:
            return plain.dumps([answer, "" if printed.closed else printed.getvalue()])
    except plain.NotPlain as error:
        answer = "not plain", str(error)
    except BaseException as error:
        frames = traceback.extract_tb(error.__traceback__, limit=100)
        lines = [frame.line for frame in frames if frame.filename.startswith(("<Cell", "<Set"))]
        kinds = [kind.__name__ for kind in type(error).__mro__]
        answer = "raised", kinds, str(error)[:300], (lines[-1] or "")[:200] if lines else ""
    return plain.dumps([("library", Absent.used) if Absent.used else answer, ""])


@contextmanager
def interrupted_after(seconds: float) -> Iterator[None]:
    """An exception shows where the code had got to, which ending the process would not."""

    def interrupt(*_: object) -> None:
        raise calling.OutOfTime

    if sys.platform == "win32":
        yield
        return
    _allow(seconds + GRACE)
    signal.signal(signal.SIGVTALRM, interrupt)
    signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def _allow(seconds: float) -> None:
    """After this much processor time the system ends the process, whatever it catches."""
    if sys.platform != "win32":
        signal.setitimer(signal.ITIMER_PROF, seconds)
