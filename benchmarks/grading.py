"""Wall time and memory of `nlpkit grade` on the cky lab, beside stock nbgrader."""

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import psutil

from autograder.course import Course
from autograder.demo import make_class
from autograder.labs import init_course
from benchmarks.timing import Row
from tests.support.courses import automatic_marks

LAB = "cky"


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (_class_of(size, Path(scratch, str(size))) for size in (100, 1000))
        stock = Course(shutil.copytree(small.root, Path(scratch, "stock")))
        ours, memory = _run(small, "nlpkit", "grade", LAB)
        many, peak = _run(large, "nlpkit", "grade", LAB)
        theirs = sum(
            _run(stock, "nbgrader", step, LAB)[0] for step in ("autograde", "generate_feedback")
        )
        our_marks, their_marks = automatic_marks(small, LAB), automatic_marks(stock, LAB)
        same = sum(our_marks[student] == marks for student, marks in their_marks.items())
    peer = f"nbgrader `autograde` and `generate_feedback` {theirs:.0f} s"
    yield "100 submissions", f"{ours:.1f} s, {memory:.0f} MB", peer, f"{theirs / ours:.1f}×"
    yield "Of those, marked as nbgrader marks them", f"{same} of 100", "", ""
    yield (
        "1,000 submissions",
        f"{many:.0f} s, {peak:.0f} MB",
        "",
        f"{many / ours:.1f}× the time of 100",
    )


def _class_of(size: int, root: Path) -> Course:
    course, _ = init_course(root, [LAB])
    make_class(course, course.lab(LAB), course.submitted, size, mishaps=False)
    return course


def _run(course: Course, *words: str) -> tuple[float, float]:
    """Seconds by the clock, and the peak of resident MB summed over all the command's processes."""
    start, peak = time.monotonic(), 0
    quiet = dict.fromkeys(["stdout", "stderr"], subprocess.DEVNULL)
    command = psutil.Popen([sys.executable, "-m", *words], cwd=course.root, **quiet)
    while command.poll() is None:
        with suppress(psutil.NoSuchProcess):
            family = [command, *command.children(recursive=True)]
            peak = max(peak, sum(process.memory_info().rss for process in family))
        time.sleep(0.2)
    if command.returncode:
        raise RuntimeError(f"{' '.join(words)} failed")
    return time.monotonic() - start, peak / 2**20
