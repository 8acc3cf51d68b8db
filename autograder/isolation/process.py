"""The grader's handle on a student's process: start it, ask it something, and end it."""

import os
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any

from autograder.isolation.meter import Meter
from autograder.isolation.starting import start
from autograder.lab import Limits
from nlpkit.checks import plain

PATIENCE = 4  # A call may sleep for this many times its allowance of processor time.
SPARE_SECONDS = 2  # More than the process allows itself, so that it can report where it was.
MAX_SCRATCH_BYTES, MAX_SCRATCH_FILES = 64 * 2**20, 2000
GAPS = {
    "files": "students’ code can read and write your files",
    "truncation": "students’ code can empty the Python files that it may read",
    "network": "students’ code can use the network",
    "processes": "students’ code can start and signal other programs",
    "memory": "memory and file size are not limited",
}


class Stopped(Exception):
    """The process is gone. The one argument is "time", "disk" or "exit"."""


class StudentProcess:
    """One process with a scratch folder of its own. `gaps` names the walls that it lacks.

    `queuing` is the time that it has spent waiting for a free core.
    """

    def __init__(
        self,
        limits: Limits,
        files: Iterable[tuple[str, bytes]] = (),
        packages: tuple[str, ...] | None = None,
        folder: Path | None = None,
    ) -> None:
        """With `packages` to load first, it runs whole cells in IPython. A `folder` is kept."""
        self.limits, self._is_ours = limits, folder is None
        self.scratch = folder or Path(tempfile.mkdtemp(prefix="nlpkit-student-"))
        self._patience = PATIENCE if packages is None else 1
        self._room = MAX_SCRATCH_BYTES + place_files(self.scratch, files)
        self._requests, self._replies, self._end = start(self.scratch, limits, packages)
        self._courier = ThreadPoolExecutor(1)
        self._status: int | None = None
        self._next_inspection = time.monotonic()
        self._pid, self.queuing = os.getpid(), 0.0  # The process says which it is, once it starts.
        try:
            self.gaps, self._pid = self._exchange(b"", seconds=120)
        except Stopped:
            raise RuntimeError("The process that runs students' code did not start.") from None

    def ask(self, *request: object, seconds: float | None = None) -> Any:
        """Send a request and return the reply, which is plain data but otherwise untrusted."""
        seconds = seconds or self.limits.call_seconds
        return self._exchange(plain.dumps([seconds, *request]).encode() + b"\n", seconds)

    def _exchange(self, request: bytes, seconds: float) -> Any:
        """The process times itself. The meter is for one that sleeps, or has stopped its timer."""

        def deliver() -> bytes:  # In a thread, since even writing can block for ever.
            self._requests.write(request)
            self._requests.flush()
            return self._replies.readline(plain.MAX_BYTES + 1)

        pending, meter, reason = self._courier.submit(deliver), Meter(self._pid), "time"
        most_work = seconds if sys.platform == "win32" else seconds + SPARE_SECONDS
        try:
            while meter.working < most_work and meter.idle < self._patience * seconds:
                if self._is_hoarding():
                    reason = "disk"
                    break
                with suppress(TimeoutError):
                    return plain.loads(pending.result(timeout=0.05))
                meter.read()
        except (OSError, plain.NotPlain):
            timed_out = sys.platform != "win32" and self.close() == -signal.SIGPROF
            reason = "time" if timed_out else "exit"
        finally:
            self.queuing += meter.queuing
        self.close()
        raise Stopped(reason)

    def _is_hoarding(self) -> bool:
        if time.monotonic() < self._next_inspection:
            return False
        self._next_inspection, size, count = time.monotonic() + 0.04, 0, 0
        with suppress(OSError):
            for folder, folders, files in os.walk(self.scratch):
                size += sum(os.lstat(os.path.join(folder, name)).st_size for name in files)
                count += len(files) + 20 * len(folders)  # Folders cost more: they can nest.
                if size > self._room or count > MAX_SCRATCH_FILES:
                    return True
        return False

    def close(self) -> int:
        """End the process if it has not ended, remove its folder, and return its exit status."""
        if self._status is None:
            self._status = self._end()
            for pipe in self._requests, self._replies:  # Once the courier has let go of them.
                self._courier.submit(pipe.close)
            self._courier.shutdown(wait=False)
            if self._is_ours:
                remove_folder(self.scratch)
        return self._status


def remove_folder(folder: Path) -> None:
    with suppress(RecursionError):
        shutil.rmtree(folder, ignore_errors=True)


def place_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> int:
    """Write the files that lie beside a lab, and return their size."""
    size = 0
    for name, content in files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        size += (folder / name).write_bytes(content)
    return size
