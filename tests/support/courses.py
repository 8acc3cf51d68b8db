"""Run commands, and make and read small classes."""

import csv
import os
import subprocess
import sys
from functools import cache
from pathlib import Path

from nbgrader import api

from nlpkit.core.files import write_whole
from nlpkit.core.materials import LESSONS, put_own_programs_on_path

# For each new gradebook nbgrader starts a slow program, which always gives the same answer.
api.get_alembic_version = cache(api.get_alembic_version)

LESSON_PATHS = sorted(
    path.relative_to(LESSONS).as_posix() for path in LESSONS.glob("[0m]*/*.ipynb")
)
LESSON_PATHS.insert(0, "00_start_here.ipynb")


def run(*command, cwd=None, env=None, fails=False):
    """All that a command prints. It must end as expected."""
    environment = {**os.environ, "COLUMNS": "200", **(env or {})}
    done = subprocess.run(
        [*map(str, command)], cwd=cwd, env=environment, capture_output=True, text=True, timeout=900
    )
    printed = done.stdout + done.stderr
    assert bool(done.returncode) == fails, printed
    return printed


def nlpkit(*words, **options):
    printed = run(sys.executable, "-m", "nlpkit", *words, **options)
    assert "Traceback" not in printed, printed
    return printed


def nbgrader(*words, cwd):
    """Stock nbgrader, as in an active virtual environment."""
    put_own_programs_on_path()
    return run(sys.executable, "-m", "nbgrader", *words, cwd=cwd)


def hand_in(folder, lab, students):
    """Write a submitted/ tree. Each student has a notebook, or a dict of files."""
    for student, work in students.items():
        for name, content in (work if isinstance(work, dict) else {f"{lab}.ipynb": work}).items():
            write_whole(Path(folder, student, lab, name), content)


def grades(course_root, lab):
    """grades.csv, by student."""
    with Path(course_root, "reports", lab, "grades.csv").open(encoding="utf-8", newline="") as file:
        return {row["student"]: row for row in csv.DictReader(file)}


def automatic_marks(course, lab):
    """The gradebook's automatic mark for each student, by the id that a cell has in the lab."""
    with course.gradebook() as book:
        return {
            submission.student_id: {
                f"{notebook.name}/" * (len(submission.notebooks) > 1) + grade.name: grade.auto_score
                for notebook in submission.notebooks
                for grade in notebook.grades
            }
            for submission in book.assignment_submissions(lab)
        }
