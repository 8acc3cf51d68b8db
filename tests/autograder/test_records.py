"""Regrading, resuming and interrupting."""

import os
import random
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress

import psutil
import pytest

from autograder.batch import Options, current_report, grade_class
from autograder.course import Course
from autograder.deadlines import set_due
from nlpkit import NlpkitError
from tests.support.courses import automatic_marks, grades, hand_in
from tests.support.small_lab import NAME, cell, edit_source, index_of, work

posix = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")


def grade(course, path=None):
    return grade_class(course, course.lab(NAME), path or course.submitted, Options(workers=1))


def start(course, *words):
    command = [sys.executable, "-m", "nlpkit", "grade", NAME, "--course", course.root, *words]
    return subprocess.Popen(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, start_new_session=True
    )


def wait_until(condition):
    deadline = time.monotonic() + 300
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.005)


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def files_in(folder, pattern):
    return len(list(folder.glob(pattern)))


def a_class(course, lab, size):
    bodies = [None, "return 'bb'", "return 0"]
    hand_in(course.submitted, NAME, {f"s{n:02}": work(lab, bodies[n % 3]) for n in range(size)})


def mark_by_hand(course, student, name, points):
    with course.gradebook() as book:
        book.find_grade(name, NAME, NAME, student).manual_score = points
        book.find_comment("written-answer", NAME, NAME, student).manual_comment = "Well <put>."
        book.db.commit()


def test_only_changed_work_runs_and_changed_tests_regrade_everyone(course, lab, tmp_path):
    a_class(course, lab, 3)
    assert [grade(course).ran, grade(course).ran] == [3, 0]
    mark_by_hand(course, "s01", "written-answer", 1.5)
    hand_in(tmp_path / "late", NAME, {"s02": work(lab), "s03": work(lab)})
    assert grade(course, tmp_path / "late").ran == 2
    assert [row["score"] for row in grades(course.root, NAME).values()] == ["8", "5", "8", "8"]

    def mend(cells):
        cells[index_of(cells, "longest-hidden")].metadata.nbgrader.points = 5
        cells.append(cell("assert longest(['a', 'bb']) == 'bb'", "extra", 1))
        del cells[index_of(cells, "word_counts-visible")]

    edit_source(course, mend)
    with pytest.raises(NlpkitError, match="has changed since it was graded"):
        current_report(course, NAME)
    assert grade(course, tmp_path / "late").ran == 4
    row = grades(course.root, NAME)["s01"]
    assert (row["score"], row["max_score"], row["manual"], row["total"]) == (
        "5",
        "10",
        "1.5",
        "6.5",
    )
    assert "Well &lt;put&gt;." in (course.reports(NAME) / "feedback" / "s01.html").read_text(
        "utf-8"
    )
    with course.gradebook() as book:
        submission = book.find_submission(NAME, "s01")
        assert (submission.score, submission.max_score) == (6.5, 12)
    edit_source(course, lambda cells: cells.pop(index_of(cells, "written-answer")))
    with pytest.raises(NlpkitError, match="has manual marks"):
        grade(course)


def test_late_penalties_and_extensions_are_nbgraders(course, lab):
    stamps = {"early": "2027-03-01 11:00:00 UTC", "late": "2027-03-01 13:30:00 UTC", "odd": "soon"}
    hand_in(
        course.submitted,
        NAME,
        {s: {"small.ipynb": work(lab), "timestamp.txt": t} for s, t in stamps.items()},
    )
    with (course.root / "nbgrader_config.py").open("a") as config:
        config.write('c.LateSubmissionPlugin.penalty_method = "zero"\n')
    course = Course(course.root)
    set_due(course, NAME, "2027-03-01T17:00+05:30", None)
    grade(course)
    rows = grades(course.root, NAME)
    assert [(r["late"], r["score"], r["total"]) for r in rows.values()] == [
        ("", "8", "8"),
        ("2", "8", "0"),
        ("", "8", "8"),
    ]
    assert "lateness is unknown" in rows["odd"]["note"]
    set_due(course, NAME, "2027-03-02 12:00", "late")
    assert grade(course).ran == 0
    assert grades(course.root, NAME)["late"]["total"] == "8"
    with pytest.raises(NlpkitError, match="not a time"):
        set_due(course, NAME, "01/03/2027", None)


@posix
@pytest.mark.thorough
def test_killed_at_random_points_then_run_twice_at_once_ends_as_an_unbroken_run(
    course, lab, tmp_path
):
    a_class(course, lab, 24)
    unbroken = Course(shutil.copytree(course.root, tmp_path / "unbroken"))
    grade(unbroken)
    rng = random.Random(0)
    points = [(f"records/{NAME}/s*.json", rng.randint(*span)) for span in [(1, 8), (12, 18)]]
    for pattern, count in [*points, (f"autograded/*/{NAME}", rng.randint(2, 12))]:
        with start(course) as run:
            wait_until(lambda: files_in(course.root, pattern) >= count)  # noqa: B023
            family = psutil.Process(run.pid).children(recursive=True)
            run.kill()
        wait_until(lambda: all(map(is_gone, family)))  # noqa: B023
    for run in [start(course), start(course)]:
        assert b"(0 run now)" in run.communicate()[0]
    assert automatic_marks(course, NAME) == automatic_marks(unbroken, NAME)
    assert grades(course.root, NAME) == grades(unbroken.root, NAME)


def at_work(run):
    """Wait until a student's code is running, and return all the run's processes."""
    parent = psutil.Process(run.pid)

    def is_at_work():
        with suppress(psutil.NoSuchProcess):  # The trial of the solution starts and ends others.
            return any(p.children() for w in parent.children() for p in w.children())

    wait_until(is_at_work)
    return parent.children(recursive=True)


@pytest.mark.skipif(sys.platform != "linux", reason="looks for the forked student's process")
def test_ctrl_c_leaves_no_process_behind(course, lab, request):
    # A shell's background job ignores SIGINT, and the grader would inherit that from us.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, inherited))
    hand_in(course.submitted, NAME, {"a": work(lab, "while True: pass")})
    with start(course, "--call-seconds", "1000") as run:
        family = at_work(run)
        os.killpg(run.pid, signal.SIGINT)
        printed = run.communicate()[0].decode()
    assert (run.returncode, "Traceback" in printed, "run the same command" in printed) == (
        130,
        False,
        True,
    )
    wait_until(lambda: all(map(is_gone, family)))


@pytest.mark.skipif(sys.platform != "linux", reason="looks for the forked student's process")
def test_a_worker_that_dies_costs_nobody_their_mark(course, lab):
    slow = "import time\ntime.sleep(0.2)\nreturn max(words, key=len, default='')"
    hand_in(course.submitted, NAME, {"a": work(lab, slow), "b": work(lab)})
    with start(course, "--workers", "1") as run:
        at_work(run)
        next(
            p for p in psutil.Process(run.pid).children() if "spawn_main" in str(p.cmdline())
        ).kill()
        run.communicate()
    assert [row["score"] for row in grades(course.root, NAME).values()] == ["8", "8"]


def test_a_dask_cluster_that_loses_a_worker_gives_the_same_marks(course, lab, tmp_path):
    from distributed import Client, LocalCluster

    a_class(course, lab, 18)
    local = Course(shutil.copytree(course.root, tmp_path / "local"))
    grade(local)
    loopback = {
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
        "local_directory": tmp_path,
    }
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, **loopback) as cluster,
        Client(cluster) as client,
    ):
        pids = list(client.run(os.getpid).values())

        def kill_one_midway(done, total):
            if done == 4:
                psutil.Process(pids.pop()).kill()

        options = Options(scheduler=cluster.scheduler_address, progress=kill_one_midway)
        assert grade_class(course, course.lab(NAME), course.submitted, options).ran == 18
    assert len(pids) == 1
    assert grades(course.root, NAME) == grades(local.root, NAME)
