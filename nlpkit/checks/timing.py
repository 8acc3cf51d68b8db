"""A time limit for code that runs in this process. It works on every system."""

import ctypes
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple

from nlpkit.checks.calling import OutOfTime

INTERVAL = 0.05  # Seconds between two looks at the clock.


class _Limit(NamedTuple):
    thread: int
    clock: Callable[[], float]
    deadline: float


_in_force: list[_Limit] = []


@contextmanager
def time_limit(seconds: float, clock: Callable[[], float] = time.monotonic) -> Iterator[None]:
    """Raise OutOfTime in this thread, again and again until it leaves."""
    limit, alarm = _Limit(threading.get_ident(), clock, clock() + seconds), _watcher()
    _in_force.append(limit)
    try:
        if not alarm.is_set():
            alarm.set()
        yield
    finally:
        _in_force.remove(limit)


@cache
def _watcher() -> threading.Event:
    """One thread watches all limits, since starting one takes longer than most calls do."""
    alarm = threading.Event()

    def watch() -> None:
        while alarm.wait():
            alarm.clear()
            time.sleep(INTERVAL)
            for limit in _in_force.copy():
                alarm.set()
                if limit.clock() >= limit.deadline and limit in _in_force:
                    thread, error = ctypes.c_ulong(limit.thread), ctypes.py_object(OutOfTime)
                    ctypes.pythonapi.PyThreadState_SetAsyncExc(thread, error)

    threading.Thread(target=watch, daemon=True).start()
    return alarm
