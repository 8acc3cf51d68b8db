"""The walls, each tried on a file, listener or process that the test itself makes."""

import os
import socket
import subprocess
import sys
from contextlib import closing
from dataclasses import replace

import pytest

import nlpkit
from autograder.isolation.process import Stopped, StudentProcess
from autograder.lab import Limits
from autograder.records import Record
from autograder.report import Report
from autograder.roster import Roster
from autograder.score import grade
from nlpkit.core.materials import LAB_SOURCES
from tests.support.small_lab import work

linux = pytest.mark.skipif(sys.platform != "linux", reason="only Linux is confined")


def attempt(source):
    """ "done", or the name of the error."""
    with closing(StudentProcess(Limits())) as process:
        assert process.gaps == []
        reply, _ = process.ask("run", "import os, socket\n" + source, "<cell>")
    return reply[1][0] if reply[0] == "raised" else reply[0]


@linux
@pytest.mark.parametrize(
    "action",
    ["open(F)", "open(F, 'a')", "os.remove(F)", "os.truncate(F, 0)", "os.chmod(F, 0)",
     "os.utime(F)", "os.rename(F, 'mine')", "os.link(F, 'mine')", "os.listdir(os.path.dirname(F))"],
)  # fmt: skip
def test_other_files_are_out_of_reach(tmp_path, action):
    (path := tmp_path / "private").write_text("kept")
    assert attempt(f"F = {str(path)!r}\n{action}") == "PermissionError"
    assert path.read_text() == "kept"


@linux
@pytest.mark.parametrize(
    "path",
    [nlpkit.__file__, LAB_SOURCES / "cky" / "cases.py", f"/proc/{os.getpid()}/cmdline"],
    ids=["library", "cases", "proc"],
)
def test_the_library_and_the_grader_cannot_be_read(path):
    assert attempt(f"open({str(path)!r})") == "PermissionError"


@linux
@pytest.mark.parametrize("kind", ["SOCK_STREAM", "SOCK_DGRAM", "unix"])
def test_no_socket_of_any_kind(tmp_path_factory, kind):
    unix = kind == "unix"
    arguments = (
        (socket.AF_UNIX, socket.SOCK_STREAM) if unix else (socket.AF_INET, getattr(socket, kind))
    )
    with socket.socket(*arguments) as listener:
        listener.bind(str(tmp_path_factory.mktemp("s") / "s") if unix else ("127.0.0.1", 0))
        source = f"socket.socket{tuple(map(int, arguments))}.connect({listener.getsockname()!r})"
        assert attempt(source) == "PermissionError"


@linux
def test_no_other_process_is_started_or_signalled():
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as bystander:
        assert attempt(f"os.kill({bystander.pid}, 9)") == "PermissionError"
        bystander.communicate(b"\n")
    assert bystander.returncode == 0
    assert (
        attempt("import subprocess, sys\nsubprocess.run([sys.executable, '-V'])")
        == "PermissionError"
    )


@linux
def test_limits_cannot_be_lifted_and_the_environment_is_clean(monkeypatch):
    assert attempt("import resource as r\nr.setrlimit(r.RLIMIT_AS, (-1, -1))") == "ValueError"
    assert attempt("open('big', 'wb').write(bytes(2**25))") == "OSError"
    assert (
        attempt("assert 'PYTEST_CURRENT_TEST' not in os.environ and 'PATH' not in os.environ")
        == "done"
    )
    with pytest.raises(Stopped, match="disk"):
        attempt("for n in range(9): open(str(n), 'wb').write(bytes(2**23))\nwhile True: pass")


@linux
def test_honest_code_has_what_it_needs():
    source = """
import decimal, fractions, hashlib, json, statistics, tempfile, threading, unicodedata
import numpy as np, numpy.random
np.linalg.svd(np.random.default_rng(0).random((50, 50)))
with tempfile.TemporaryDirectory() as folder, open(folder + "/f", "w") as file:
    file.write("mine")
thread = threading.Thread(target=print); thread.start(); thread.join()
"""
    assert attempt(source) == "done"


def test_a_student_never_holds_a_test_or_an_expected_value(lab):
    spy = """import gc
marks = ['checks.' + 'hidden', 'TAS' + 'KS', 'BEGIN ' + 'SOLUTION']
texts = [x for o in gc.get_objects() for x in gc.get_referents(o) if type(x) is str]
assert not [text for text in texts if len(text) > 20 and any(mark in text for mark in marks)]
return max(words, key=len, default='')"""
    patient = replace(lab, limits=Limits(call_seconds=20))
    assert grade(patient, {"a.ipynb": work(lab, spy)}).score == 8


def test_without_confinement_time_limits_hold_and_the_report_says_what_is_open(lab, tmp_path):
    portable = replace(lab, limits=Limits(call_seconds=0.5, confined=False))
    result = grade(portable, {"a.ipynb": work(lab, "while True: pass")})
    assert (result.score, result.gaps) == (4, ["files", "network", "processes", "memory"])
    report = Report(lab, tmp_path, Roster([]))
    report.add(Record("a", result), None)
    report.write()
    assert "can use the network" in (tmp_path / "index.html").read_text("utf-8")


@linux
def test_time_spent_waiting_for_a_core_is_not_counted():
    """The student gets about a seventieth of a core, so its work takes many times its limit."""
    core, spin = {min(os.sched_getaffinity(0))}, [sys.executable, "-c", "while True: pass"]
    work = "import time\nend = time.process_time() + 0.03\nwhile time.process_time() < end: pass"
    with (
        closing(StudentProcess(Limits(call_seconds=0.1))) as process,
        subprocess.Popen(spin) as busy,
    ):
        try:
            for pid in process._pid, busy.pid:
                os.sched_setaffinity(pid, core)
            os.setpriority(os.PRIO_PROCESS, process._pid, 19)
            assert process.ask("run", work, "<Cell 1>")[0] == ("done",)
        finally:
            busy.kill()


def test_a_submission_that_uses_up_its_time_goes_to_a_person(lab):
    hurried = replace(lab, limits=Limits(submission_seconds=1))
    result = grade(hurried, {"a.ipynb": work(lab, "import time\ntime.sleep(0.6)\nreturn 'bb'")})
    assert result.status == "review"
    assert "stopped after 1 seconds" in result.remarks[0]
