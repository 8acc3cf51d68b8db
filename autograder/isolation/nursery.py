"""A warm, clean Python that has never seen a test. It forks a confined child for each student.

Run as a script, with its settings as one JSON argument. Without a control socket it forks
nothing and hosts one student itself, unconfined: that is the way on macOS and Windows.
"""

import json
import os
import shutil
import signal
import socket
import sys
from contextlib import suppress
from importlib import import_module
from typing import Any

WARM = [
    "numpy",
    "collections",
    "dataclasses",
    "heapq",
    "itertools",
    "math",
    "random",
    "re",
    "typing",
]
UNCONFINED = ["files", "network", "processes", "memory"]


def main(settings: dict[str, Any]) -> None:
    sys.path[:] = [*settings["own_code"], *settings["path"]]
    host = import_module("host")
    confine = import_module("confine") if "control" in settings else None
    del sys.path[: len(settings["own_code"])]
    if confine is None:
        become_student(host, os.dup(0), os.dup(1), settings["scratch"], UNCONFINED)
    else:
        for name in WARM:
            import_module(name)
        control = socket.socket(fileno=settings["control"])
        raise_children(control, host, confine, confine.readable_paths(settings["secret"]))


def raise_children(control: socket.socket, host: Any, confine: Any, readable: list) -> None:
    """Each request brings two pipes. The next message, or the grader's death, ends the child."""
    while True:
        message, pipes, _, _ = socket.recv_fds(control, 65536, 2)
        if not message:
            return
        scratch, memory_mb = json.loads(message)
        if (child := os.fork()) == 0:
            try:
                control.close()
                os.setsid()
                confine.die_with_parent()
                gaps = confine.confine(scratch, readable, memory_mb)
                become_student(host, pipes[0], pipes[1], scratch, gaps)
            finally:
                os._exit(0)
        for pipe in pipes:
            os.close(pipe)
        try:
            grader_lives = control.recv(1)
        except OSError:
            grader_lives = b""
        os.kill(child, signal.SIGKILL)
        with suppress(ProcessLookupError):
            os.killpg(child, signal.SIGKILL)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if not grader_lives:
            shutil.rmtree(scratch, ignore_errors=True)
            return
        control.send(str(status).encode())


def become_student(host: Any, requests: int, replies: int, scratch: str, gaps: list[str]) -> None:
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in 0, 1, 2:
        os.dup2(nowhere, stream)
    os.chdir(scratch)
    os.environ.update(dict.fromkeys(["HOME", "TMPDIR", "TEMP"], scratch))
    sys.path.append(scratch)
    sys.argv[:] = [""]
    host.serve(os.fdopen(requests, "rb"), os.fdopen(replies, "wb"), gaps)


if __name__ == "__main__":
    main(json.loads(sys.argv[1]))
