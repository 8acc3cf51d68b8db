"""One call of a student's function, and what can be seen of it from inside its own process.

A notebook and the grader's confined process both use this file, so they report alike. That
process loads it by its path, so it must not import the rest of nlpkit.
"""

import dis
import inspect
import linecache
import os
import pickle
import re
import reprlib
import time
import traceback
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, suppress
from pathlib import Path
from types import CodeType, FrameType, FunctionType
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING or __package__:
    from nlpkit.checks import plain
else:
    import plain

ROOT = Path(__file__).parents[2]
OURS = (ROOT / "nlpkit" / "checks", ROOT / "autograder" / "isolation")
NOT_THEIRS = (*map(str, [Path(os.__file__).parent, Path(np.__file__).parents[1], *OURS]), "<frozen")
CONTAINERS = (dict, list, set, deque)
MAX_FRAMES, MAX_MESSAGE = 6, 1000
Limit = Callable[[float], AbstractContextManager[object]]  # Raises OutOfTime after these seconds.
Report = dict[str, Any]


class OutOfTime(BaseException):
    """Not an Exception, so that `except Exception` does not swallow it."""


def attempt(function: Callable[..., object], request: str, seconds: float, limit: Limit) -> Report:
    """Call the function on the arguments that `request` encodes. The report is plain data."""
    args = plain.loads(request, trusted=True)
    before, started = _snapshot(args), time.process_time()
    report: Report
    try:
        with limit(seconds):
            value = function(*args)
            if isinstance(value, plain.LAZY):  # A generator does its work only when it is read.
                value = plain.copy(value)
        report = {"value": value, "shared": _shared(value, args)}
    except (plain.NotPlain, KeyboardInterrupt):
        raise
    except BaseException as error:
        report = described(error)
    used = time.process_time() - started
    if used > seconds and report.get("error") != "OutOfTime":  # A bare `except` swallowed it.
        report = {"error": "OutOfTime"}
    return report | {"seconds": used, "changed": _changed(args, before, request)}


def _snapshot(args: tuple) -> bytes:
    """It is empty if they cannot be pickled. It is only compared, and never loaded."""
    try:
        return pickle.dumps(args)
    except Exception:
        return b""


def _changed(args: tuple, before: bytes, request: str) -> list[int]:
    """The positions of the arguments that the call has changed."""
    if before and _snapshot(args) == before:  # The usual case, and much the quickest.
        return []
    pairs = zip(args, plain.loads(request, trusted=True))
    return [position for position, (now, then) in enumerate(pairs) if not _is_same(now, then)]


def _shared(value: object, args: tuple) -> list[int]:
    """The positions of the arguments that the answer is, or that it was taken straight out of."""
    answers = value if isinstance(value, tuple) else [value]
    places = {id(each) for each in answers if isinstance(each, (*CONTAINERS, np.ndarray))}

    def holds(argument: Any) -> bool:
        inside = argument.values() if isinstance(argument, dict) else ()
        return not places.isdisjoint(map(id, [argument, *inside]))

    return [position for position, argument in enumerate(args) if places and holds(argument)]


def _is_same(now: Any, then: Any) -> bool:
    with suppress(Exception):
        if (now == then) is True:  # So a dict may have its keys in another order.
            return True
    try:
        return bool(plain.dumps(now) == plain.dumps(then))
    except plain.NotPlain:
        return False


def described(error: BaseException) -> Report:
    """An exception, the student's own lines that led to it, and the values on the last of them."""
    frames = [
        (frame, number or frame.f_code.co_firstlineno)
        for frame, number in traceback.walk_tb(error.__traceback__)
        if not frame.f_code.co_filename.startswith(NOT_THEIRS)
    ]
    lines = [_line(frame, number) for frame, number in frames]
    distinct = list(dict.fromkeys(reversed(lines)))[::-1]  # Recursion repeats its lines.
    return {
        "error": type(error).__name__,
        "message": str(error).strip()[:MAX_MESSAGE],
        "trace": [*distinct[:1], *distinct[1:][1 - MAX_FRAMES :]],
        "values": _values(frames[-1][0], lines[-1][-1]) if frames else [],
        "recursive": len(lines) - len(distinct) >= 2,
    }


def _line(frame: FrameType, number: int) -> tuple[str, int, str, str]:
    code = frame.f_code
    function = code.co_qualname.replace(".<locals>", "").split(".<")[0].rpartition(".")[2]
    text = linecache.getline(code.co_filename, number).strip()
    return code.co_filename, number, function, text[:200]


def _values(frame: FrameType, line: str) -> list[str]:
    """`name = value` for the variables that a line uses."""
    names = [name for name in dict.fromkeys(re.findall(r"\w+", line)) if name in frame.f_locals]
    values = {name: frame.f_locals[name] for name in names[:6]}
    data = {n: it for n, it in values.items() if not (callable(it) or inspect.ismodule(it))}
    return [f"{name} = {reprlib.repr(value)[:100]}" for name, value in data.items()]


def attempt_afresh(
    function: Callable[..., object], request: str, seconds: float, limit: Limit
) -> Report:
    """Call it as if for the first time. "kept" names what it remembers from call to call."""

    def call_without(stores: list[_Store]) -> tuple[Report, bool]:
        for store in stores:
            store.empty()
        try:
            report = plain.copy(attempt(function, request, seconds, limit))  # It may be a store.
            return report, not all(store.is_empty() for store in stores)
        finally:
            for store in stores:
                store.restore()

    candidates = list({store.name: store for store in _stores(function, set())}.values())[:12]
    written = [store for store in candidates if call_without([store])[1]]
    return call_without(written)[0] | {"kept": [store.name for store in written]}


class _Store:
    """A list, dict or set that outlives a call. It can be emptied for a moment."""

    def __init__(self, name: str, container: Any) -> None:
        self.name, self.container = name, container

    def empty(self) -> None:
        self.saved = self.container.copy()
        self.container.clear()

    def is_empty(self) -> bool:
        return not self.container

    def restore(self) -> None:
        self.container.clear()
        if isinstance(self.container, list | deque):
            self.container.extend(self.saved)
        else:
            self.container.update(self.saved)


class _Cache(_Store):
    """A function under `functools.cache`."""

    def empty(self) -> None:
        self.container.cache_clear()

    def is_empty(self) -> bool:
        return not self.container.cache_info().currsize

    restore = empty


class _Variable(_Store):
    """A variable that a `global` statement names. Its first value is taken to be 0 or None."""

    def __init__(self, variable: str, names: dict[str, Any]) -> None:
        super().__init__(f"`{variable}`", names)
        self.variable = variable

    def empty(self) -> None:
        self.saved = value = self.container[self.variable]
        is_simple = type(value) in (int, float, str, tuple, *CONTAINERS)
        self.container[self.variable] = type(value)() if is_simple else None

    def is_empty(self) -> bool:
        return False

    def restore(self) -> None:
        self.container[self.variable] = self.saved


def _stores(function: Any, seen: set[int]) -> Iterator[_Store]:
    """Wherever a function, or one of the student's that it calls, could keep something."""
    if hasattr(function, "cache_clear"):
        yield _Cache(f"the cache of `{function.__name__}`", function)
    function = inspect.unwrap(function)
    if not isinstance(function, FunctionType) or id(function) in seen:
        return
    seen.add(id(function))
    if function.__code__.co_filename.startswith(NOT_THEIRS):
        return
    names, uses = function.__globals__, list(_instructions(function.__code__))
    assigned = {use.argval for use in uses if use.opname == "STORE_GLOBAL"} & names.keys()
    yield from (_Variable(name, names) for name in sorted(assigned))
    read = {use.argval for use in uses if use.opname == "LOAD_GLOBAL"} & names.keys()
    reachable = {f"`{name}`": names[name] for name in sorted(read - assigned)}
    reachable |= {f"`{function.__name__}.{name}`": it for name, it in vars(function).items()}
    for parameter in inspect.signature(function).parameters.values():
        reachable[f"the default value of `{parameter.name}`"] = parameter.default
    with suppress(ValueError):  # A variable of an outer function may have no value yet.
        outer = inspect.getclosurevars(function).nonlocals
        reachable |= {f"`{name}`": value for name, value in outer.items()}
    for name, value in reachable.items():
        if isinstance(value, CONTAINERS):
            yield _Store(name, value)
        elif callable(value):
            yield from _stores(value, seen)


def _instructions(code: CodeType) -> Iterator[dis.Instruction]:
    yield from dis.get_instructions(code)
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _instructions(constant)


def parameters_of(function: Callable[..., object]) -> list[str]:
    try:
        return list(inspect.signature(function).parameters)
    except (TypeError, ValueError):
        return []
