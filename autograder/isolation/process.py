"""The grader's handle on a student's process: start it, ask it something, and end it."""

import json
import os
import shutil
import signal
import site
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import IO, Any

import numpy

from autograder.isolation.meter import Meter
from autograder.lab import Limits
from nlpkit.checks import plain
from nlpkit.core.materials import LAB_SOURCES

HERE = Path(__file__).parent
PATIENCE = 4  # A call may sleep for this many times its allowance of processor time.
SPARE_SECONDS = 2  # More than the process allows itself, so that it can report where it was.
MAX_SCRATCH_BYTES, MAX_SCRATCH_FILES = 64 * 2**20, 2000
ENVIRONMENT = {
    "PYTHONHASHSEED": "0",  # The same order of sets, and so the same marks, on every run.
    "PYTHONUTF8": "1",
    "OPENBLAS_NUM_THREADS": "1",
    "OMP_NUM_THREADS": "1",
    "MPLBACKEND": "Agg",
}
INHERITED = ("SYSTEMROOT", "LD_LIBRARY_PATH", "OPENBLAS_CORETYPE")  # Python may not start without.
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

    def __init__(self, limits: Limits, files: Iterable[tuple[str, bytes]] = ()) -> None:
        self.limits, self.scratch = limits, Path(tempfile.mkdtemp(prefix="nlpkit-student-"))
        self._room = MAX_SCRATCH_BYTES + place_files(self.scratch, files)
        start = _fork if limits.confined and sys.platform == "linux" else _spawn
        self._requests, self._replies, self._end = start(self.scratch, limits)
        self._courier = ThreadPoolExecutor(1)
        self._status: int | None = None
        self._next_inspection = time.monotonic()
        self._pid, self.queuing = os.getpid(), 0.0  # The process says which it is, once it starts.
        try:
            self.gaps, self._pid = self._exchange(b"", seconds=120)
        except Stopped:
            raise RuntimeError("The process that runs students' code did not start.") from None

    def ask(self, *request: object) -> Any:
        """Send a request and return the reply, which is plain data but otherwise untrusted."""
        seconds = self.limits.call_seconds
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
            while meter.working < most_work and meter.idle < PATIENCE * seconds:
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
            with suppress(RecursionError):
                shutil.rmtree(self.scratch, ignore_errors=True)
        return self._status


def place_files(folder: Path, files: Iterable[tuple[str, bytes]]) -> int:
    """Write the files that lie beside a lab, and return their size."""
    size = 0
    for name, content in files:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        size += (folder / name).write_bytes(content)
    return size


Started = tuple[IO[bytes], IO[bytes], Callable[[], int]]  # Two pipes, and a way to end it.


def _fork(scratch: Path, limits: Limits) -> Started:
    nursery, control = _nursery()
    if nursery.poll() is not None:
        _nursery.cache_clear()
        nursery, control = _nursery()
    (child_reads, we_write), (we_read, child_writes) = os.pipe(), os.pipe()
    message = json.dumps([str(scratch), limits.memory_mb]).encode()
    socket.send_fds(control, [message], [child_reads, child_writes])
    os.close(child_reads)
    os.close(child_writes)

    def end() -> int:
        with suppress(OSError, ValueError):
            control.send(b"!")
            return int(control.recv(16))
        return 1

    return os.fdopen(we_write, "wb"), os.fdopen(we_read, "rb"), end


@cache
def _nursery() -> tuple[subprocess.Popen[bytes], socket.socket]:
    ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
    with theirs:
        streams = dict.fromkeys(["stdin", "stdout"], subprocess.DEVNULL)
        return _python({"control": theirs.fileno()}, pass_fds=[theirs.fileno()], **streams), ours


def _spawn(scratch: Path, limits: Limits) -> Started:
    child = _python({"scratch": str(scratch)}, stdin=subprocess.PIPE, stdout=subprocess.PIPE)

    def end() -> int:
        if sys.platform != "win32":
            with suppress(OSError):
                os.killpg(child.pid, signal.SIGKILL)
        child.kill()
        return child.wait()

    assert child.stdin and child.stdout
    return child.stdin, child.stdout, end


def _python(settings: dict[str, object], **options: Any) -> subprocess.Popen[bytes]:
    """Start nursery.py in a clean environment, with only Python and its packages on its path."""
    checks = Path(plain.__file__).parent
    packages = [
        *site.getsitepackages(),
        site.getusersitepackages(),
        str(Path(numpy.__file__).parents[1]),
    ]
    homes = [Path(os.__file__).parent, Path(sys.base_prefix, "DLLs"), *map(Path, packages)]
    secret = [HERE.parent, checks.parent, LAB_SOURCES]
    settings = {
        **settings,
        "own_code": [str(HERE), str(checks)],
        "path": [entry for entry in sys.path if any(map(Path(entry).is_relative_to, homes))],
        "secret": [str(path) for path in secret],
    }
    environment = ENVIRONMENT | {name: os.environ[name] for name in INHERITED if name in os.environ}
    command = [sys.executable, "-P", "-B", str(HERE / "nursery.py"), json.dumps(settings)]
    return subprocess.Popen(command, env=environment, start_new_session=True, **options)
