"""Calling a student's function, and what can come of it.

In a notebook the function is called here. In the grader it is a proxy for one in another
process, and reports its own outcome. The two must agree, or the marks would not.
"""

import contextlib
import ctypes
import io
import sys
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from types import FrameType
from typing import Any, NamedTuple

from nlpkit.checks import plain

FORBIDDEN = ("nlpkit", "nltk")
NOTEBOOK_SECONDS = 10
MAX_PRINTED = 2000


class Outcome(NamedTuple):
    """A returned `value`, or a `problem` that completes the sentence "Your function …"."""

    value: Any = None
    problem: str = ""
    fatal: bool = False  # There is no point in trying more inputs.
    error: str = ""  # The name of the exception, if one was raised.


def raised(error: str, message: str, line: str) -> Outcome:
    if error == "NotImplementedError":
        return Outcome(None, "is not written yet", True, error)
    where = f", at `{line}`" if line else ""
    return Outcome(None, f"raised {error}{': ' * bool(message)}{message}{where}", False, error)


def used_library(name: str) -> Outcome:
    rule = "A graded function may use only the standard library, numpy and your own code"
    return Outcome(None, f"calls {name}. {rule}", True)


def out_of_time(seconds: float) -> Outcome:
    return Outcome(None, f"was stopped after {seconds:g} seconds. Is there an endless loop?", True)


def not_plain(what: str) -> Outcome:
    return Outcome(None, f"returned {what}", True)


class Proxy:
    """Stands for a function that runs in another process."""

    def outcome(self, args: Sequence[object]) -> Outcome:
        raise NotImplementedError


def call(function: Callable[..., object] | Proxy, args: Sequence[object], quiet: bool) -> Outcome:
    """Call it on a copy of the arguments. Its warnings become ordinary output, and cost nothing."""
    if isinstance(function, Proxy):
        return function.outcome(args)
    libraries: list[str] = []
    printed = _Head()
    with contextlib.redirect_stdout(printed), contextlib.redirect_stderr(printed):
        outcome = attempt(_watched(function, libraries), args)
    if not quiet:
        print(printed.getvalue(), end="")
    return used_library(libraries[0]) if libraries else outcome


def attempt(function: Callable[..., object], args: Sequence[object]) -> Outcome:
    """The outcome of a call in this process."""
    try:
        with time_limit(NOTEBOOK_SECONDS):
            return Outcome(plain.copy(function(*plain.copy(args))))
    except OutOfTime:
        return out_of_time(NOTEBOOK_SECONDS)
    except plain.NotPlain as error:
        return not_plain(str(error))
    except (Exception, SystemExit) as error:
        frames = traceback.extract_tb(error.__traceback__)[1:]
        own = [
            f for f in frames if not f.filename.startswith((sys.prefix, sys.base_prefix, __file__))
        ]
        return raised(type(error).__name__, str(error)[:300], (own[-1].line or "") if own else "")


def _watched(function: Callable[..., object], libraries: list[str]) -> Callable[..., object]:
    """The function, noting each forbidden library whose code runs while it does."""

    def notice(frame: FrameType, event: str, _: object) -> None:
        library = str(frame.f_globals.get("__name__")).partition(".")[0]
        if library in FORBIDDEN and frame.f_globals is not globals():
            libraries.append(library)

    def watched(*args: object) -> object:
        previous = sys.gettrace()
        sys.settrace(notice)
        try:
            return function(*args)
        finally:
            sys.settrace(previous)

    return watched


class _Head(io.StringIO):
    """Keeps only the beginning of what is written."""

    def write(self, text: str) -> int:
        room = MAX_PRINTED - self.tell()
        if room > 0:
            super().write(text if len(text) < room else text[:room] + "\n[output cut short]\n")
        return len(text)


class OutOfTime(BaseException):
    """Not an Exception, so that `except Exception` does not swallow it."""


@contextlib.contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Raise OutOfTime in this thread, again and again until it leaves. Works on every system."""
    thread, done = ctypes.c_ulong(threading.get_ident()), threading.Event()
    interrupt = ctypes.pythonapi.PyThreadState_SetAsyncExc

    def watch() -> None:
        wait = seconds
        while not done.wait(wait):
            interrupt(thread, ctypes.py_object(OutOfTime))
            wait = 0.05

    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        done.set()
