"""Wall time and memory of `nlpkit grade` beside stock nbgrader, on both kinds of lab."""

import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from random import Random

import psutil

from autograder.course import Course
from autograder.demo import make_class
from autograder.labs import init_course
from autograder.verify import notebooks_with, solutions
from benchmarks.timing import Row
from tests.support.courses import automatic_marks, hand_in, nbgrader
from tests.support.ordinary_labs import GUIDE

LAB = "cky"
STOCK_STEPS = ("autograde", "generate_feedback")


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as scratch:
        small, large = (_class_of(size, Path(scratch, str(size))) for size in (100, 1000))
        yield from _beside_stock(small, LAB, f"the `{LAB}` lab")
        many, peak = _run(large, "nlpkit", "grade", LAB)
        yield f"1,000 submissions of the `{LAB}` lab", f"{many:.0f} s, {peak:.0f} MB", "", ""
        ordinary = _ordinary_class(Path(scratch, "ordinary"))
        yield from _beside_stock(ordinary, "ps1", "an ordinary nbgrader lab")


def _beside_stock(course: Course, lab: str, what: str) -> Iterator[Row]:
    stock = Course(shutil.copytree(course.root, course.root.with_name(f"stock-{lab}")))
    ours, memory = _run(course, "nlpkit", "grade", lab)
    marking, feedback = (_run(stock, "nbgrader", step, lab)[0] for step in STOCK_STEPS)
    our_marks, their_marks = automatic_marks(course, lab), automatic_marks(stock, lab)
    same = sum(our_marks[student] == marks for student, marks in their_marks.items())
    peer = f"nbgrader `autograde` {marking:.0f} s, `generate_feedback` {feedback:.0f} s"
    ratio = f"{(marking + feedback) / ours:.1f}×"
    yield f"100 submissions of {what}", f"{ours:.1f} s, {memory:.0f} MB", peer, ratio
    yield "Of those, marked as nbgrader marks them", f"{same} of 100", "", ""


def _ordinary_class(root: Path) -> Course:
    """The first notebook of nbgrader's sample course. Each student leaves some answers blank."""
    course, rng = Course.create(root), Random(0)
    course.folder("source", "ps1").mkdir(parents=True)
    shutil.copy(GUIDE / "source/ps1/problem1.ipynb", course.folder("source", "ps1"))
    nbgrader("generate_assignment", "ps1", cwd=root)
    lab = course.lab("ps1")
    for number in range(100):
        answers = {cell: code for cell, code in solutions(lab).items() if rng.random() < 0.8}
        hand_in(course.submitted, "ps1", {f"s{number}": notebooks_with(lab, answers)})
    return course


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
