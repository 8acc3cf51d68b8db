"""A course graded with each released format opens whole. Never remake a zip here: add another.

Each has the lab edit_distance, and four synthetic students: right but late, partly right with a
manual mark and comment, unreadable, and missing.
"""

import shutil
from pathlib import Path

import pytest

from autograder.course import Course
from tests.support.courses import grades, nlpkit

LAB = "edit_distance"


@pytest.fixture(params=sorted(Path(__file__).parent.glob("course-*.zip")), ids=lambda p: p.stem)
def root(request, tmp_path):
    shutil.unpack_archive(request.param, tmp_path)
    return tmp_path / "course"


@pytest.mark.parametrize("from_originals", [False, True])
def test_its_marks_and_comments_survive_a_regrade(root, from_originals):
    stored = grades(root, LAB)
    assert [row["total"] for row in stored.values()] == ["20", "19", "", ""]
    shutil.rmtree(root / "reports")
    words = [root / "submitted", "--force"] * from_originals
    printed = nlpkit("grade", LAB, *words, "--course", root)
    assert from_originals or "(0 run now)" in printed
    now = grades(root, LAB)
    assert {student: {k: now[student][k] for k in row} for student, row in stored.items()} == stored
    assert "Say why" in (root / "reports" / LAB / "feedback/002.html").read_text("utf-8")


def test_it_takes_new_labs_and_its_notebooks_still_check(root):
    secret = Course(root).secret
    nlpkit("course", "init", root, "--lab", "cky")
    assert Course(root).secret == secret
    assert "cky, edit_distance" in nlpkit(
        "course", "bundle", "--course", root, "--out", root / "b.zip"
    )
    assert "5 of 5" in nlpkit("check", root / "submitted/001" / LAB / f"{LAB}.ipynb")
