"""How much time a student's process has really had. Waiting for a free core is not counted."""

import sys
import time
from contextlib import suppress

import psutil


class Meter:
    """Of the time since it was made, `working` is processor time and `idle` is time asleep.

    Call `read` now and then. What is left over is `queuing`: the machine was busy.
    """

    def __init__(self, pid: int) -> None:
        self.working = self.idle = self.queuing = 0.0
        self._pid, self._when, self._used = pid, time.monotonic(), float("nan")

    def read(self) -> None:
        now, used, is_ready = time.monotonic(), self._used, False
        with suppress(psutil.Error):
            process = psutil.Process(self._pid)
            used = sum(process.cpu_times()[:2])
            # Other systems call every live process "running".
            is_ready = sys.platform == "linux" and process.status() in ("running", "disk-sleep")
        worked = used - self._used if used > self._used else 0
        rest = max(now - self._when - worked, 0)
        self.working += worked
        if is_ready or worked:
            self.queuing += rest
        else:
            self.idle += rest
        self._when, self._used = now, used
